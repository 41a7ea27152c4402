"""An amendment that loses a flank protection or an overlap needs its editor's word."""

import pytest

from project.refusals import Refused
from stations.editing.services import packing, safeguards, starting, submitting, unpacking
from stations.interlocking.schema.station import EditionSpec
from stations.models import Acknowledgement, Edition, Proof, Review
from tests.support.editing import publish, replace, submit, work, zip_of
from tests.support.published import REPORT_OF_1_0_0, unlock, with_sidings


@pytest.fixture
def first(editor):
    return publish(editor, with_sidings(editor), abv="1", date="2001")


def lost(review):
    return [
        (each.label, loss.safeguard.en.split(": ")[1])
        for each in safeguards.compared_in(review)
        for loss in each.losses
    ]


def accept(editor, review):
    keys = safeguards.keys_of(review)
    return work(submitting.acknowledge(editor, review.draft_id, review.pk, keys))


def test_it_is_published_once_exactly_the_losses_are_ticked(
    editor, other_editor, trainee, first, client_of
):
    draft = unlock(editor, starting.amend(editor, first), "St1", "St2")
    review = work(submit(editor, draft, abv="2"))
    assert review.status == "refused"
    assert lost(review) == [("", "wissel St1 on the rail"), ("", "wissel St2 on the rail")]
    keys, client = sorted(safeguards.keys_of(review)), client_of(other_editor)
    assert client.get(review.get_absolute_url()).text.count('name="loss"') == 2
    for ticked in ([], keys[:1], [*keys, "another"]):
        answer = client.post(draft.url("acknowledge", review.pk), {"loss": ticked}, follow=True)
        assert "Tick every loss" in answer.text
    assert Edition.objects.count() == 1

    client.post(draft.url("acknowledge", review.pk), {"loss": keys})
    assert work(draft.reviews.first()).status == "published"
    edition = first.station.current_edition()
    assert (edition.abv, edition.acknowledgements.count()) == ("2", 2)
    sheet = f"{edition.get_absolute_url()}sheet/"
    assert "Acknowledged by Other editor" in client_of(editor).get(sheet).text
    assert "Acknowledged by" not in client_of(trainee).get(sheet).text
    # What is lost already is not asked about again, and a correction keeps the record in sight.
    mended = publish(editor, starting.amend(editor, edition), correction=True)
    assert "St2 on the rail" in client.get(f"{mended.get_absolute_url()}sheet/").text


def test_an_acknowledgement_does_not_cover_a_later_edit(editor, first, client_of):
    draft = unlock(editor, starting.amend(editor, first), "St1")
    review = work(submit(editor, draft))
    unlock(editor, draft, "St2")
    assert 'name="loss"' not in client_of(editor).get(review.get_absolute_url()).text
    with pytest.raises(Refused, match="changed after you opened"):
        accept(editor, review)
    entry, keys = EditionSpec(summary="More."), safeguards.keys_of(review)
    again = work(submitting.submit(editor, draft.pk, draft.version, entry, acknowledged=keys))
    assert (again.status, len(lost(again))) == ("refused", 2)
    assert (Edition.objects.count(), Acknowledgement.objects.count()) == (1, 0)


@pytest.mark.one_database
def test_checking_alone_passes_and_says_what_will_be_asked(editor, first, client_of):
    draft = unlock(editor, starting.amend(editor, first), "St1")
    review = work(submitting.submit(editor, draft.pk, draft.version))
    page = client_of(editor).get(review.get_absolute_url()).text
    assert review.status == "passed"
    assert "You will be asked" in page
    assert "St1 on the rail" in page
    with pytest.raises(Refused, match="when you publish"):
        accept(editor, review)


@pytest.mark.one_database
def test_a_correction_is_compared_with_what_it_corrects(editor, first):
    second = unlock(editor, starting.amend(editor, first), "St1")
    accept(editor, work(submit(editor, second, abv="2", date="2002")))
    draft = unlock(editor, starting.amend(editor, first), "St1")
    review = work(submit(editor, draft, correction=True, abv=""))
    assert lost(review) == [("", "wissel St1 on the rail")]
    assert accept(editor, review).status == "published"
    assert (first.correction.abv, first.correction.date) == ("", "2001")


def test_a_loss_that_is_carried_into_a_scheduled_edition_is_asked_too(editor, first):
    coming = starting.amend(editor, first)
    replace(editor, coming, "layout.yaml", "1500", "1600")
    coming = publish(editor, coming, abv="9", date="2999-01-01")
    review = work(submit(editor, unlock(editor, starting.amend(editor, first), "St1"), date="2005"))
    assert [label for label, _ in lost(review)] == ["", "abv 9"]
    assert accept(editor, review).status == "published"
    assert coming.correction.acknowledgements.get().editor == editor


@pytest.mark.one_database
def test_the_amendments_of_an_imported_history_are_compared_too(editor, first):
    accept(editor, work(submit(editor, unlock(editor, starting.amend(editor, first), "St1"))))
    folder = packing.station_folder(first.station)
    folder = {name: text.replace("slug: halte", "slug: elders") for name, text in folder.items()}
    review = work(
        submit(editor, starting.import_station(editor, unpacking.from_zip(zip_of(folder))))
    )
    assert (review.status, lost(review)) == ("refused", [("", "wissel St1 on the rail")])


@pytest.mark.parametrize("left", [None, REPORT_OF_1_0_0])
def test_an_earlier_edition_without_a_good_report_is_proved_first(editor, first, left):
    Review.objects.update(fingerprint="")
    Proof.objects.update(report=left, fingerprint="older")
    review = work(submit(editor, unlock(editor, starting.amend(editor, first), "St2")))
    assert (review.status, lost(review)) == ("refused", [("", "wissel St2 on the rail")])
    assert Proof.objects.get().report["routes"]
