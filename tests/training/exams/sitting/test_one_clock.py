"""The paper and its task follow one clock, which stops only while the candidate can do nothing."""

from datetime import timedelta

import pytest
from django.urls import reverse

from project import hooks
from project.refusals import Refused
from tests.support import exams
from tests.support.pages.forms import forms_of
from training.classes.services import operations as classes
from training.exams.models import Allowance
from training.exams.services import sitting
from training.exams.services.results import marking
from training.exams.services.rules import timing
from training.exams.services.setting import authoring
from training.runs.models import Run
from training.runs.services import operations, ticking


def fresh(row):
    row.refresh_from_db()
    return row


def only_the_web_server(wall, seconds):
    for _ in range(seconds):
        wall.jump(1)
        hooks.every_second.call()


def test_without_worker_or_broker_the_trains_run_and_the_time_runs_out(
    practical_exam, at_the_frame, wall
):
    attempt, run = at_the_frame(practical_exam(closes_at=wall.now + timedelta(seconds=90)))
    only_the_web_server(wall, 60)
    assert fresh(run).time == pytest.approx(60_000, abs=7000)
    only_the_web_server(wall, 41)
    with pytest.raises(Refused, match="time for this attempt is up"):
        exams.answer(attempt, 2, "trekker")
    assert (fresh(run).live, run.time) == (False, pytest.approx(90_000, abs=50))
    assert not fresh(attempt).credit


def test_a_candidate_who_is_heard_gets_no_time_back(set_exam, trainee, wall):
    attempt = sitting.start(trainee, set_exam(minutes=1).pk)
    for number in range(14):
        wall.jump(5)
        exams.answer(attempt, 2, f"try {number}")
    wall.jump(5)
    with pytest.raises(Refused, match="time for this attempt is up"):
        exams.answer(attempt, 2, "handel")


def test_an_outage_is_recorded_once_and_moves_both_ends_alike(
    practical_exam, at_the_frame, wall, teacher
):
    attempt, run = at_the_frame(practical_exam(closes_at=wall.now + timedelta(minutes=5)))
    closing_time = attempt.deadline
    exams.serve(wall, 20)
    wall.jump(600)
    ticking.advance_due()
    timing.write_pulse()
    exams.serve(wall, 10)
    assert fresh(run).deadline == fresh(attempt).deadline == closing_time + timedelta(seconds=600)
    assert (attempt.outages.count(), run.time) == (1, pytest.approx(30_000, abs=5000))
    assert "The server was down: 600 s" in teacher.get(attempt.get_absolute_url()).text


def test_a_pause_stops_the_paper_too_and_costs_no_time(
    practical_exam, at_the_frame, instructor, trainee, candidate, wall
):
    attempt, run = at_the_frame(practical_exam(minutes=15))
    exams.serve(wall, 60)
    operations.hold(instructor, run.pk, True)
    exams.serve(wall, 5)
    exams.answer(attempt, 2, "on its way")
    exams.serve(wall, 55)
    wall.jump(3540)  # An outage during the pause.
    for act in (
        lambda: exams.answer(attempt, 2, "looked up"),
        lambda: sitting.submit(trainee, attempt.pk),
    ):
        with pytest.raises(Refused, match="has paused this attempt"):
            act()
    state = candidate.get(reverse("exams:state", args=[attempt.pk])).json()
    assert (state["paused"], state["seconds_left"]) == (True, pytest.approx(840))
    operations.hold(instructor, run.pk, False)
    exams.answer(attempt, 2, "handel")
    exams.serve(wall, 10)
    assert timing.seconds_left(fresh(attempt)) == pytest.approx(830)
    assert attempt.credit.total_seconds() == pytest.approx(3600)


def test_a_task_that_is_ended_during_a_pause_lets_the_paper_go_on(
    practical_exam, at_the_frame, instructor, wall
):
    attempt, run = at_the_frame(practical_exam(minutes=15))
    operations.hold(instructor, run.pk, True)
    exams.serve(wall, 30)
    operations.finish(instructor, run.pk)
    exams.serve(wall, 30)
    exams.answer(attempt, 2, "trekker")
    assert timing.seconds_left(fresh(attempt)) == pytest.approx(870)


def test_a_task_that_breaks_does_not_keep_its_attempt_from_being_handed_in(
    practical_exam, at_the_frame, trainee, instructor
):
    attempt, run = at_the_frame(practical_exam())
    Run.objects.filter(pk=run.pk).update(snapshot={}, scenario={})
    assert sitting.submit(trainee, attempt.pk).percent is None
    marking.give_mark(instructor, attempt.pk, 3, 1)
    assert fresh(attempt).percent == 100


@pytest.fixture
def in_extra_time(set_exam, instructor, trainee, wall):
    """Twelve minutes into an exam of ten, with twenty more."""
    exam = set_exam(minutes=10)
    authoring.allow(instructor, exam.pk, trainee.pk, extra_minutes=20)
    attempt = sitting.start(trainee, exam.pk)
    exams.serve(wall, 12 * 60)
    return attempt


@pytest.mark.parametrize("route", ["function", "form", "form as shown", "api"])
def test_a_second_grant_keeps_the_first(in_extra_time, instructor, trainee, teacher, route):
    exam_id, second = in_extra_time.exam_id, {"trainee": trainee.pk, "extra_attempts": 1}
    shown = {"initial-extra_minutes": 0, "initial-extra_attempts": 0}
    if route == "function":
        authoring.allow(instructor, exam_id, trainee.pk, extra_attempts=1)
    elif route == "api":
        teacher.post(reverse("api-exam-allowances", args=[exam_id]), second)
    else:
        sent = {**second, "extra_minutes": 0, **(shown if route == "form as shown" else {})}
        teacher.post(reverse("exams:allowances", args=[exam_id]), sent)
    assert Allowance.objects.values_list("extra_minutes", "extra_attempts").get() == (20, 1)
    assert timing.seconds_left(fresh(in_extra_time)) == pytest.approx(18 * 60)


@pytest.mark.parametrize("change", ["remove", "lower", "close", "move"])
def test_what_would_end_an_attempt_asks_first(
    in_extra_time, instructor, trainee, teacher, wall, change
):
    exam = in_extra_time.exam
    authoring.change(instructor, exam.pk, closes_at=wall.now + timedelta(hours=1))
    none = {"trainee": trainee.pk, "extra_minutes": 0, "extra_attempts": 0}
    form = teacher.get(reverse("exams:settings", args=[exam.pk])).context["form"]
    settings = {name: value for name, value in form.initial.items() if value is not None}
    page, sent = {
        "remove": ("allowances", none),
        "lower": ("allowances", {**none, "extra_minutes": 1, "initial-extra_minutes": 20}),
        "close": ("settings", {**settings, "closes_at": "2020-01-01T09:00", "intro": "Read on"}),
        "move": ("postpone", {"days": -1}),
    }[change]
    address = reverse(f"exams:{page}", args=[exam.pk])
    asked = teacher.post(address, sent)
    assert f"The attempt of {trainee} would be handed in at once." in asked.text
    back = teacher.post(address, {**dict(asked.context["sent"]), "go_back": ""}, follow=True)
    name, typed = {
        "remove": ("extra_minutes", "0"),
        "lower": ("extra_minutes", "1"),
        "close": ("intro", "Read on"),
        "move": ("days", "-1"),
    }[change]
    shown = [form.fields for form in forms_of(back.text) if name in form.fields][-1]
    assert shown[name] == typed and "Nothing has been saved yet." in back.text
    if change in ("lower", "close"):
        assert "would be handed in at once" in teacher.post(address, shown).text
    assert timing.seconds_left(fresh(in_extra_time)) == pytest.approx(18 * 60)
    teacher.post(address, {**dict(asked.context["sent"]), "end_attempts": ""})
    assert not sitting.current(trainee, in_extra_time.pk).open


def test_the_api_can_ask_first(in_extra_time, trainee, teacher):
    address = reverse("api-exam-allowances", args=[in_extra_time.exam_id])
    sent = {"trainee": trainee.pk, "extra_minutes": 4, "end_attempts": False}
    refused = teacher.post(address, sent, "application/json")
    assert (refused.status_code, Allowance.objects.get().extra_minutes) == (409, 20)
    assert "would end within 2 min" in refused.json()["detail"]
    assert teacher.post(address, sent | {"extra_minutes": 10}).status_code == 200


def test_an_archived_class_starts_no_exam_but_hides_none(
    set_exam, classroom, instructor, trainee, other_trainee, teacher, client_of
):
    exam = set_exam()
    running = sitting.start(trainee, exam.pk)
    classes.change(instructor, classroom.pk, archived=True)
    with pytest.raises(Refused, match="no longer be sat"):
        sitting.start(other_trainee, exam.pk)
    assert "Block working" not in client_of(other_trainee).get("/exams/").text
    assert "Block working" in teacher.get("/exams/").text
    assert sitting.start(trainee, exam.pk) == running
    exams.answer(running, 1, "Stop")
    assert sitting.submit(trainee, running.pk).percent == 50


@pytest.mark.parametrize("step", [600, 7200])
def test_a_clock_that_is_set_back_gives_no_time_and_keeps_what_was_given(
    practical_exam, at_the_frame, wall, instructor, step
):
    attempt, run = at_the_frame(practical_exam(minutes=15))
    exams.serve(wall, 20)
    wall.jump(100)
    timing.write_pulse()
    operations.set_clock(instructor, run.pk, paused=True)
    exams.serve(wall, 30)
    written_at = sitting.milliseconds()
    wall.jump(-step)
    timing.write_pulse_if_due()
    exams.serve(wall, 30)
    operations.set_clock(instructor, run.pk, paused=False)
    exams.serve(wall, 40)
    assert (timing.seconds_left(fresh(attempt)), attempt.credit.total_seconds()) == (840, 160)
    assert fresh(run).time == pytest.approx(60_000, abs=5000)
    saved = sitting.save(attempt.user, attempt.pk, 2, "trekker", sequence=written_at)
    assert saved.answer == "trekker"


def test_an_attempt_that_starts_just_after_the_clock_was_set_back_has_its_whole_time(
    set_exam, trainee, other_trainee, wall
):
    exam = set_exam(minutes=30)
    earlier = sitting.start(trainee, exam.pk)
    exams.serve(wall, 60)
    wall.jump(-600)
    later = sitting.start(other_trainee, exam.pk)
    exams.serve(wall, 10)
    assert [timing.seconds_left(fresh(each)) for each in (earlier, later)] == [1730, 1790]


def test_a_clock_that_is_set_back_bars_no_second_attempt(set_exam, trainee, wall):
    exam = set_exam(max_attempts=2)
    sitting.submit(trainee, sitting.start(trainee, exam.pk).pk)
    wall.jump(-600)
    assert sitting.start(trainee, exam.pk).number == 2
