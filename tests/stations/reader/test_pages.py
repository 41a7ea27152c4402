import re

import pytest
from django.utils.html import escape, strip_tags

from stations.interlocking.library import bundled_slugs


def test_a_visitor_finds_and_reads_an_instruction(client, library):
    assert 'href="/stations/westwoud/"' in client.get("/stations/").text
    page = client.get("/stations/westwoud/").text
    assert 'id="art-4"' in page
    assert 'data-part="T.trekker.8"' in page
    assert "Reconstructed" in page


def test_the_text_follows_the_language(client, library):
    page = client.get("/stations/westwoud/", headers={"accept-language": "nl"}).text
    assert "Vier personen werken samen" in page


@pytest.mark.parametrize(
    "url",
    [
        "/stations/",
        "/stations/westwoud/",
        "/glossary/",
        "/search/",
        "/stations/westwoud/history/",
        "/stations/westwoud/editions/1/frames/van-hoorn/I/",
    ],
)
def test_a_private_reader_needs_an_account(client, client_of, trainee, library, settings, url):
    settings.PUBLIC_READER = False
    assert client.get(url).status_code == 302
    assert client_of(trainee).get(url).status_code == 200


@pytest.mark.parametrize("slug", bundled_slugs())
@pytest.mark.one_database
def test_every_page_of_a_station_opens_and_its_anchors_exist(client, library, slug):
    edition = library[slug]
    station, here = edition.compiled(), edition.get_absolute_url()
    procedure = list(station.procedures.values())[-1]
    pages = ["", "procedures/", "signals/", "sources/", "sheet/", "booklet/", "locking/"]
    pages += [f"procedures/{procedure.family}/", f"play/{procedure.id}/"]
    pages += [f"parts/{part.id}/" for part in {p.kind: p for p in station.parts}.values()]
    for address in pages:
        page = client.get(here + address, headers={"HX-Request": "true"})
        assert page.status_code == 200, address
        wanted = set(re.findall(r'href="#([^"]+)"', page.text))
        assert wanted <= set(re.findall(r' id="([^"]+)"', page.text)), address


def test_a_part_lists_its_clauses_and_its_locks_both_ways(client, library):
    page = strip_tags(client.get("/stations/westwoud/editions/1/parts/T.trekker.8/").text)
    clauses, locked_by, locks = re.split("What locks it|What it locks", page)
    assert "Art. 7" in clauses
    assert "not while handel B is reversed" in locked_by
    assert "To reverse handel B, trekker 8 must be in" in locks


def test_doubts_are_shown_with_their_table_and_among_the_sources(client, library):
    edition = library["alkmaar"]
    doubt = next(d for d in edition.compiled().spec.doubts if d.clause == "t-van-hwd")
    for address in ("", "sources/", "procedures/van-heerhugowaard/"):
        assert escape(doubt.scan) in client.get(edition.get_absolute_url() + address).text


@pytest.mark.parametrize(
    "address",
    [
        "9/",
        f"{10**30}/",
        "1/parts/T.x/",
        "1/procedures/x/",
        "1/play/x/",
        "1/frames/x/",
        "2/locking/",
    ],
)
def test_what_does_not_exist_is_not_found(client, amended, address):
    assert client.get(f"/stations/westwoud/editions/{address}").status_code == 404
