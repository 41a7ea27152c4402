import re
from html import unescape

import pytest

from stations.editing.services import starting
from stations.models import Edition, Proof
from stations.proof import records
from stations.proof.search import prover
from stations.services import loading, proofs
from tests.support.editing import publish, replace


@pytest.fixture
def no_prover(monkeypatch):
    def forbid():
        monkeypatch.setattr(prover.Prover, "__init__", lambda *_: pytest.fail("the prover ran"))

    return forbid


def page_of(client, edition, **headers):
    return client.get(f"{edition.get_absolute_url()}proof/", headers=headers).text


def test_every_bundled_edition_shows_its_proof_without_proving(client, db, no_prover, monkeypatch):
    no_prover()
    loading.load_library()
    # A later library no longer has these records.
    monkeypatch.setattr(records, "bundled", lambda _: None)
    editions = Edition.objects.filter(content__isnull=False)
    assert len(editions) == 6
    for edition in editions:
        assert "Proved, as long as the staff keep to the rules" in page_of(client, edition)


def test_the_page_has_the_properties_and_the_assumptions_with_their_articles(client, library):
    edition = library["westwoud"]
    assert f"{edition.get_absolute_url()}proof/" in client.get(edition.get_absolute_url()).text
    page = page_of(client, edition)
    assert "single lines included" in page
    assert "Wissel 1 has no route lock" in page
    assert f'href="{edition.clause_url("art-7")}"' in page
    assert "Wissel 1 heeft geen" in page_of(client, edition, accept_language="nl")


def test_a_published_edition_keeps_the_proof_that_let_it_through(client, editor, no_prover):
    draft = starting.new_station(editor, "halte", "Halte")
    spare = "  sein X: {post: T, at: road-e, facing: left, shows: {clear: never}}\n  rail 1:"
    replace(editor, draft, "layout.yaml", "  rail 1:", spare)
    edition = publish(editor, draft)
    no_prover()
    page = page_of(client, edition)
    assert "Barriers are closed for a train" in page
    assert "Sein X can never be cleared." in page

    Proof.objects.all().delete()
    assert proofs.report_of(edition) is None
    assert "No proof is on record" in page_of(client, edition)


def test_a_proof_of_another_model_is_not_passed_off_and_is_made_again(client, editor):
    edition = publish(editor, starting.new_station(editor, "halte", "Halte"))
    assert proofs.renew() is None
    Proof.objects.update(fingerprint="of another model")
    page = page_of(client, edition)
    assert "made by an earlier release" in page
    assert "banner success" not in page
    assert proofs.renew() == edition
    page = page_of(client, edition)
    assert "made by an earlier release" not in page
    assert "banner success" in page


@pytest.mark.parametrize(("slug", "language"), [("westwoud", "en"), ("koog-zaandijk", "nl")])
def test_the_page_has_all_that_the_report_says(client, library, slug, language):
    edition = library[slug]
    report = proofs.report_of(edition)
    page = unescape(page_of(client, edition, accept_language=language)).casefold()
    safeguards = [each for route in report.routes for each in route.safeguards]
    told = [*report.promises, *report.routes, *safeguards, *report.untried, *report.needless]
    assert report.promises
    for text in (*report.not_covered, *(each.text for each in told)):
        assert text.get(language).casefold() in page
    rows = [re.findall(r"\d+", re.sub("<.*?>", " ", row, flags=re.S)) for row in page.split("<tr>")]
    for each, numbers in zip(report.properties, rows[2:], strict=True):
        unused = [each.on_unused_ways, each.by_apparatus] if each.on_unused_ways else []
        expected = [str(number) for number in (*unused, each.by_apparatus, each.by_staff)]
        assert numbers[: len(expected)] == expected
    bare = [r for r in report.routes if any(s.kind == "flank" and not s.held for s in r.safeguards)]
    assert bool(re.search(rf"(flank protection|ontbreekt): {len(bare)}\b", page)) is bool(bare)
    held = sum(each.held for each in safeguards)
    assert re.search(rf": {held} (of|van de) {len(safeguards)}\.", page)
