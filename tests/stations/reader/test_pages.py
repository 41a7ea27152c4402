import pytest


def test_a_visitor_finds_and_reads_an_instruction(client, library):
    assert 'href="/stations/westwoud/"' in client.get("/stations/").text
    page = client.get("/stations/westwoud/").text
    assert 'id="art-4"' in page
    assert 'data-part="T.trekker.8"' in page
    assert "Reconstructed" in page


def test_the_text_follows_the_language(client, library):
    page = client.get("/stations/westwoud/", headers={"accept-language": "nl"}).text
    assert "Vier personen werken samen" in page


@pytest.mark.parametrize("url", ["/stations/", "/stations/westwoud/", "/glossary/"])
def test_a_private_reader_needs_an_account(client, client_of, trainee, library, settings, url):
    settings.PUBLIC_READER = False
    assert client.get(url).status_code == 302
    assert client_of(trainee).get(url).status_code == 200
