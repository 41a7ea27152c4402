import gzip

import pytest
from django.template import Context, Template
from django.utils import translation
from hypothesis import given
from hypothesis import strategies as st

from project.web.cached_markup import Piece
from project.web.compression import gzipped

GZIP = {"Accept-Encoding": "gzip, deflate"}
texts = st.sampled_from([b"", b"handel " * 50, b"<g>venster</g>" * 9]) | st.binary()


@given(st.lists(st.tuples(texts, st.booleans())))
def test_cached_pieces_can_stand_anywhere_in_a_stream(parts):
    segments = [Piece(text) if cached else text for text, cached in parts]
    assert gzip.decompress(gzipped(segments)) == b"".join(text for text, _cached in parts)


def test_a_static_file_is_compressed_and_still_revalidates(client):
    plain, packed = (client.get("/static/js/site.js", headers=each) for each in ({}, GZIP))
    sent = packed.getvalue()
    assert gzip.decompress(sent) == plain.getvalue()
    assert int(packed["Content-Length"]) == len(sent)
    assert "Accept-Encoding" in plain["Vary"]
    again = GZIP | {"If-Modified-Since": packed["Last-Modified"]}
    assert client.get("/static/js/site.js", headers=again).status_code == 304


@pytest.mark.parametrize(
    ("headers", "compressed"),
    [
        (GZIP, True),
        (GZIP | {"Sec-Fetch-Site": "same-origin"}, True),
        (GZIP | {"Sec-Fetch-Site": "cross-site"}, False),
        (GZIP | {"Sec-Fetch-Site": "same-site"}, False),
        ({"Accept-Encoding": "gzip;q=0.5"}, True),
        ({"Accept-Encoding": "br, gzip;q=0"}, False),
        ({}, False),
    ],
)
def test_no_other_site_can_have_a_page_compressed(client_of, trainee, headers, compressed):
    assert (
        "Content-Encoding" in client_of(trainee).get("/accounts/", headers=headers)
    ) is compressed


def test_a_page_with_a_token_is_never_compressed(client_of, trainee):
    page = client_of(trainee).post("/accounts/token/", headers=GZIP)
    assert trainee.auth_token.key in page.text


def test_the_length_of_a_page_varies():
    assert len({len(gzipped([b"the same"])) for _ in range(30)}) > 5


def test_a_cached_part_is_rendered_once_for_each_language_and_argument():
    page = Template("{% load cached_markup %}{% cached key %}{{ count }}{% endcached %}")
    shown = []
    for count, (key, language) in enumerate([(1, "en"), (2, "en"), (1, "nl"), (1, "en")]):
        with translation.override(language):
            shown.append(page.render(Context({"key": key, "count": count})))
    assert shown == ["0", "1", "2", "0"]


def test_the_schema_is_the_same_the_second_time(client, db):
    first, second, yaml = (client.get(f"/api/schema/?format={x}") for x in ("json", "json", "yaml"))
    assert (first.json(), first["Content-Type"]) == (second.json(), second["Content-Type"])
    assert yaml.text.startswith("openapi:")
