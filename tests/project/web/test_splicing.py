import pytest
from django.utils.safestring import mark_safe

from project.web import cached_markup


@pytest.fixture
def page(settings):
    templates = {"page": "é{% for piece in pieces %}[{{ piece }}]{% endfor %}{{ typed }}"}
    settings.TEMPLATES = [
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "OPTIONS": {"loaders": [("django.template.loaders.locmem.Loader", templates)]},
        }
    ]
    return "page"


def test_pieces_land_where_their_tags_stood(rf, page):
    pieces = (
        cached_markup.placeholder_for(mark_safe(each))
        for each in ("<b>→</b>", "<i></i>", "<b>→</b>")
    )
    response = cached_markup.render(rf.get("/"), page, {"pieces": pieces, "typed": "<!--x-->"})
    assert response.text == "é[<b>→</b>][<i></i>][<b>→</b>]&lt;!--x--&gt;"
    assert cached_markup.placeholder_for("<b>") == "<b>"
