from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.utils import timezone

from project.refusals import Refused
from stations.editing import tasks
from stations.editing.services import changing, checking, contents, starting, submitting
from stations.models import Edition, Review
from tests.support.editing import publish, replace, submit, work
from training.drills.running import run_drill

LOCK = "      needs: overweg Dorpsweg closed\n"


def refused_at(review):
    assert review.status == "refused"
    return {each["stage"]: each for each in review.objections}


def test_what_was_checked_is_published_with_its_record(editor, draft):
    edition = publish(editor, draft, abv="12", sheet="3", date="1955")
    assert edition.files == draft.files == Review.objects.get().files
    assert (edition.abv, edition.sheet, edition.date) == ("12", "3", "1955")
    assert (edition.published_by, edition.station.current_edition()) == (editor, edition)
    assert Review.objects.get().progress == {
        "files": [1, 1],
        "drills": [1, 1],
        "procedures": [2, 2],
        "proof": [1, 1],
    }
    with pytest.raises(Refused, match="has been published"):
        replace(editor, draft, "layout.yaml", "1500", "1600")


def test_checking_alone_publishes_nothing(editor, draft):
    assert work(submitting.submit(editor, draft.pk, draft.version)).status == "passed"
    assert not Edition.objects.exists()


@pytest.mark.parametrize(
    ("file", "old", "new", "stage", "line", "words"),
    [
        ("apparatus.yaml", "needs:", "neds:", "files", 14, "did you mean 'needs'"),
        ("station.yaml", "slug: halte", "slug: other", "files", 2, "must stay 'halte'"),
        ("drills/locks.drill", "refused T open", "refused T check", "drills", 8, "check overweg"),
        ("procedures.yaml", "      - do: T close overweg\n", "", "procedures", 3, "to the end"),
    ],
)
def test_a_refusal_gives_the_reason_and_the_line(editor, draft, file, old, new, stage, line, words):
    replace(editor, draft, file, old, new)
    review = work(submit(editor, draft))
    assert list(refused_at(review)) == [stage]
    assert (review.objections[0]["file"], review.objections[0]["line"]) == (file, line)
    assert words in review.objections[0]["text"]
    assert not Edition.objects.exists()


def test_an_unsafe_draft_is_refused_though_all_else_passes(editor, draft, client_of):
    replace(editor, draft, "apparatus.yaml", LOCK, "      only_if: overweg Dorpsweg closed\n")
    replace(editor, draft, "drills/locks.drill", "refused T open overweg by handel A", "")
    review = work(submit(editor, draft))
    assert list(refused_at(review)) == ["proof"]
    drill = client_of(editor).get(draft.url("accident", review.pk)).text
    assert "T open overweg" in drill
    run_drill(drill, station=contents.read(draft.files, "halte").station)
    assert not Edition.objects.exists()


def test_a_proof_that_runs_out_of_time_does_not_pass(editor, draft, monkeypatch):
    verify = checking.verify
    monkeypatch.setattr(checking, "verify", lambda station: verify(station, seconds=0))
    review = work(submit(editor, draft))
    assert list(refused_at(review)) == ["proof"]
    assert review.proof["verdict"] == "undecided"


def test_a_change_during_the_checks_is_not_published_and_not_lost(editor, other_editor, draft):
    review = submit(editor, draft)
    replace(other_editor, draft, "apparatus.yaml", LOCK, "")
    assert "changed while it was being checked" in refused_at(work(review))[""]["text"]
    draft.refresh_from_db()
    assert LOCK not in draft.files["apparatus.yaml"]
    assert not Edition.objects.exists()


def test_nobody_publishes_a_version_that_they_have_not_seen(editor, other_editor, draft):
    seen = draft.version
    replace(other_editor, draft, "layout.yaml", "1500", "1600")
    with pytest.raises(Refused, match="changed after you opened"):
        submitting.submit(editor, draft.pk, seen)


def test_a_double_click_and_a_repeated_task_publish_once(editor, draft):
    review = submit(editor, draft)
    with pytest.raises(Refused, match="already being checked"):
        submit(editor, draft)
    tasks.review_draft(review.pk)
    tasks.review_draft(review.pk)
    assert Edition.objects.count() == 1


def test_stopping_in_the_last_check_still_publishes_nothing(editor, draft, monkeypatch):
    verify = checking.verify

    def stopped_meanwhile(station):
        submitting.stop(editor, draft.pk)
        return verify(station)

    monkeypatch.setattr(checking, "verify", stopped_meanwhile)
    assert work(submit(editor, draft)).status == "stopped"
    assert not Edition.objects.exists()


@pytest.mark.parametrize(
    ("attempts", "minutes", "status"), [(1, 1, "running"), (1, 9, "published"), (2, 9, "stopped")]
)
def test_a_job_whose_worker_died_is_tried_once_more(editor, draft, attempts, minutes, status):
    submit(editor, draft)
    heard = timezone.now() - timedelta(minutes=minutes)
    Review.objects.update(status="running", attempts=attempts, heard_at=heard)
    tasks.review_overdue()
    assert Review.objects.get().status == status


def test_only_an_editor_publishes(editor, instructor, draft):
    with pytest.raises(PermissionDenied):
        submit(instructor, draft)
    review = submit(editor, draft)
    editor.is_editor = False
    editor.save()
    assert "Only an editor" in refused_at(work(review))[""]["text"]


def test_a_later_date_waits_and_can_be_brought_forward(editor, draft):
    first = publish(editor, draft, date="2001-02-03")
    coming = publish(editor, starting.amend(editor, first), date="2999-01-01")
    assert first.station.current_edition() == first
    with pytest.raises(Refused, match="starts on 1 January 2999"):
        submit(editor, starting.amend(editor, coming), date="2005-01-01")
    sooner = publish(editor, starting.amend(editor, coming), date="2004", correction=True)
    assert list(first.station.editions.standing()) == [first, sooner]
    assert (first.station.current_edition(), Edition.objects.count()) == (sooner, 3)


def test_correcting_an_old_edition_leaves_the_current_one_in_force(editor, draft):
    first = publish(editor, draft, abv="1", date="2001")
    second = publish(editor, starting.amend(editor, first), abv="2", date="2002")
    again = starting.amend(editor, first)
    with pytest.raises(Refused, match="exists already"):
        submit(editor, again, abv="2")
    with pytest.raises(Refused, match="cannot start after"):
        submit(editor, again, date="2003", correction=True)
    mended = publish(editor, again, abv="1", date="2001", correction=True)
    assert list(first.station.editions.standing()) == [mended, second]


def test_a_revert_is_a_new_edition(editor, draft):
    first = publish(editor, draft)
    change = starting.amend(editor, first)
    replace(editor, change, "layout.yaml", "1500", "1600")
    publish(editor, change)
    third = publish(editor, starting.amend(editor, first))
    assert (third.number, third.files) == (3, first.files)
    assert first.station.current_edition() == third


def test_the_second_of_two_drafts_does_not_undo_the_first(editor, other_editor, draft):
    first = publish(editor, draft)
    mine, theirs = starting.amend(editor, first), starting.amend(other_editor, first)
    replace(editor, mine, "layout.yaml", "length: 1500", "length: 1600")
    replace(other_editor, theirs, "layout.yaml", "length: 200", "length: 900")
    queued = submit(editor, mine)
    publish(other_editor, theirs)
    assert "published after this draft began" in refused_at(work(queued))[""]["text"]
    assert changing.catch_up(editor, mine.pk) == []
    pieces = publish(editor, mine).compiled().spec.layout.pieces
    assert (pieces["approach"].length, pieces["onward"].length) == (1600, 900)


def test_a_clash_in_catching_up_is_named(editor, draft):
    first = publish(editor, draft)
    mine, theirs = starting.amend(editor, first), starting.amend(editor, first)
    replace(editor, mine, "layout.yaml", "1500", "1600")
    replace(editor, theirs, "layout.yaml", "1500", "1700")
    publish(editor, theirs)
    assert changing.catch_up(editor, mine.pk) == ["layout.yaml"]
    mine.refresh_from_db()
    assert "1600" in mine.files["layout.yaml"]
