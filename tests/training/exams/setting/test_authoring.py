from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest
from django.urls import reverse

from project.refusals import Refused
from tests.support import amending, exams
from training.exams.models import Attempt, Exam, Slot
from training.exams.services import sitting
from training.exams.services.rules import random_selection
from training.exams.services.setting import authoring, composing
from training.questions.services import bank

AMSTERDAM = ZoneInfo("Europe/Amsterdam")
SETTINGS = {
    "title": "Signals",
    "wait_minutes": 0,
    "pass_mark": 60,
    "counting": "highest",
    "show_marks": "submitted",
    "show_key": "closed",
}


@pytest.fixture
def draft(instructor, classroom):
    return authoring.create(instructor, classroom.pk, title="Draft")


@pytest.fixture
def pool(instructor):
    def filled(size, *path):
        items = (exams.written(f"{path[-1]} {number}?{{T}}") for number in range(size))
        return [bank.add(instructor, item, path) for item in items]

    return filled


def asked(responses):
    return [response.version.question for response in responses]


def test_an_exam_is_set_through_its_pages(teacher, candidate, classroom, pool):
    first, second, _third = pool(3, "Signals")
    page = teacher.post(reverse("exams:new", args=[classroom.pk]), SETTINGS).url
    exam = Exam.objects.get()
    refused = teacher.post(reverse("exams:publish", args=[exam.pk]), follow=True)
    assert "Add a question that is worth points first." in refused.text

    add = reverse("exams:add", args=[exam.pk, exam.sections.get().pk])
    teacher.post(add, {"question": [first.pk, second.pk]})
    teacher.post(add, {"pool": first.category_id, "count": 1, "points": "2,5"})
    teacher.post(reverse("exams:slot", args=[exam.pk, Slot.objects.first().pk]), {"step": 1})
    assert "Questions: 3 · points: 4.50" in teacher.get(page).text
    assert [str(slot) for slot in Slot.objects.all()] == ["Signals 1?", "Signals 0?", "Signals"]

    assert candidate.get(exam.get_absolute_url()).status_code == 404
    teacher.post(reverse("exams:publish", args=[exam.pk]))
    assert "Start the exam" in candidate.get(exam.get_absolute_url()).text


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"opens_at": "2031-05-02T09:00", "closes_at": "2031-05-01T09:00"}, "close after it opens"),
        ({"closes_at": "9999-12-31T23:59"}, "Choose a year"),
        ({"closes_at": "2031-03-30T02:30"}, "may not exist"),
        ({"pass_mark": "101"}, "less than or equal to 100"),
        ({"minutes": "0"}, "greater than or equal to 1"),
    ],
)
def test_a_bad_setting_is_named_and_nothing_typed_is_lost(teacher, draft, typed, said):
    url = reverse("exams:settings", args=[draft.pk])
    page = teacher.post(url, {**SETTINGS, "intro": "Bring a pencil.", **typed}).text
    assert said in page
    assert "Bring a pencil." in page
    assert Exam.objects.get().title == "Draft"


def test_draws_differ_and_never_repeat_a_question(instructor, draft, pool):
    wide, narrow = pool(3, "Signals"), pool(2, "Signals", "Distant")
    composing.add_draw(instructor, draft.pk, wide[0].category_id, 2)
    composing.add_draw(instructor, draft.pk, narrow[0].category_id, 2)
    papers = [asked(random_selection.draw(draft)) for _ in range(20)]
    # The wide pool holds the narrow one, and has to leave that one's questions to it.
    assert all(len(set(paper)) == 4 and set(paper[2:]) == set(narrow) for paper in papers)
    assert len({tuple(paper) for paper in papers}) > 1
    with pytest.raises(Refused, match="too few different questions"):
        composing.add_draw(instructor, draft.pk, wide[0].category_id, 2)
    assert Slot.objects.count() == 2


def test_a_second_attempt_gets_new_questions_first(instructor, trainee, draft, pool):
    composing.add_draw(instructor, draft.pk, pool(6, "Signals")[0].category_id, 3)
    authoring.change(instructor, draft.pk, max_attempts=2)
    authoring.publish(instructor, draft.pk)
    first, second = (set(asked(exams.sit(trainee, draft).responses.all())) for _ in range(2))
    assert len(first | second) == 6


def test_shuffling_stays_within_a_section_and_after_its_text(instructor, draft, pool):
    text, (*mixed, last) = bank.add(instructor, exams.written("Read this.")), pool(5, "Signals")
    composing.add_questions(instructor, draft.pk, [each.pk for each in (text, *mixed)])
    composing.change_section(instructor, draft.pk, draft.sections.get().pk, shuffle=True)
    composing.add_section(instructor, draft.pk, "Finally")
    composing.add_questions(instructor, draft.pk, [last.pk])
    papers = {tuple(asked(random_selection.draw(draft))) for _ in range(20)}
    assert len(papers) > 1
    assert {(paper[0], paper[-1]) for paper in papers} == {(text, last)}
    assert [each.number for each in random_selection.draw(draft)] == [None, 1, 2, 3, 4, 5]


def test_an_exam_keeps_its_version_until_told_otherwise(set_exam, instructor, trainee, teacher):
    exam = set_exam(max_attempts=2)
    exams.revise(instructor, exam, 1, "What works the signal?{=handel}")
    assert exams.sit(trainee, exam).responses.last().version.number == 1
    assert "Use the newest" in teacher.get(reverse("exams:questions", args=[exam.pk])).text
    teacher.post(reverse("exams:slot", args=[exam.pk, Slot.objects.last().pk]), {"update": ""})
    assert exams.sit(trainee, exam).responses.last().version.number == 2


def test_an_amendment_flags_the_task_which_stays_on_its_edition(
    practical_exam, westwoud, teacher, at_the_frame
):
    exam = practical_exam(exams.task(westwoud, "stoptrein-oost", minutes=20))
    url = reverse("exams:questions", args=[exam.pk])
    assert "Touched by an amendment" not in teacher.get(url).text
    amending.amend(westwoud, "900", "2020-01-01", amending.NEW_LOCK)
    assert "T handel A1 or its locking has changed." in teacher.get(url).text
    assert at_the_frame(exam)[1].edition == westwoud != westwoud.station.current_edition()


def test_the_time_limit_must_hold_the_practical_tasks(practical_exam, instructor):
    exam = practical_exam(minutes=12)
    with pytest.raises(Refused, match="take 12 minutes"):
        authoring.change(instructor, exam.pk, minutes=11)
    assert Exam.objects.get().minutes == 12


def test_an_exam_with_attempts_keeps_its_questions(set_exam, instructor, trainee):
    exam = set_exam()
    exams.sit(trainee, exam)
    slot = Slot.objects.first()
    with pytest.raises(Refused, match="once there are attempts"):
        composing.remove_slot(instructor, exam.pk, slot.pk)
    with pytest.raises(Refused, match="has attempts"):
        authoring.delete(instructor, exam.pk)
    with pytest.raises(Refused, match="An exam uses"):
        bank.delete(instructor, [slot.versions[0].question_id])


def test_a_preview_is_marked_but_counts_nowhere(set_exam, instructor, teacher, wall):
    exam = set_exam(opens_at=datetime(2999, 1, 1, tzinfo=UTC), show_marks="never")
    sitting.preview(instructor, exam.pk)
    url = teacher.post(reverse("exams:preview", args=[exam.pk])).url
    exams.answer(Attempt.objects.get(), 1, "Stop")
    assert "50%" in teacher.post(f"{url}submit/", follow=True).text
    assert "Started: 0" in teacher.get(reverse("exams:gradebook", args=[exam.pk])).text
    authoring.delete(instructor, exam.pk)
    assert not Attempt.objects.exists()


@pytest.mark.parametrize("day", [(3, 27), (10, 23)], ids=["spring", "autumn"])
def test_a_deadline_moved_across_a_change_of_the_clocks_keeps_its_local_time(
    set_exam, instructor, trainee, teacher, classroom, day
):
    noon = datetime(2031, *day, 12, tzinfo=AMSTERDAM)
    exam = set_exam(closes_at=noon)
    authoring.allow(instructor, exam.pk, trainee.pk, closes_at=noon)
    copied = authoring.copy(instructor, exam.pk, classroom.pk, days=7)
    teacher.post(reverse("exams:postpone", args=[exam.pk]), {"days": 7})
    for terms in (exam, exam.allowances.get(), copied):
        terms.refresh_from_db()
        moved = terms.closes_at.astimezone(AMSTERDAM)
        assert (moved.hour, (moved.date() - noon.date()).days) == (12, 7)
        assert moved.utcoffset() != noon.utcoffset()


@pytest.mark.parametrize(("minutes", "said"), [(1, "1 minute<"), (2, "2 minutes<")])
def test_the_time_limit_is_counted_in_words(set_exam, teacher, minutes, said):
    assert said in teacher.get(reverse("exams:questions", args=[set_exam(minutes=minutes).pk])).text
