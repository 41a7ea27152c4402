"""Results by mail."""

from datetime import timedelta

import pytest
from django.utils import timezone

from tests.support import exams
from training.classes.services import operations as classes
from training.exams import tasks
from training.exams.models import Attempt, Exam
from training.exams.services.results import marking
from training.exams.services.setting import authoring


@pytest.fixture
def sat(instructor, trainee):
    def sit(question=exams.WORD, **settings):
        classroom = classes.create(instructor, "A")
        classes.join(trainee, classroom.code)
        return exams.sit(
            trainee, exams.set_exam(instructor, classroom, [question], **settings), "x"
        )

    return sit


@pytest.fixture
def news(mailbox):
    def sent():
        tasks.announce_results()
        tasks.announce_results()
        return [
            " ".join(each.text.split("” has ")[-1].split("\n\n")[:2]) for each in mailbox.deliver()
        ]

    return sent


def test_a_result_is_told_again_only_when_it_changes(sat, news, instructor):
    attempt = sat()
    assert news() == ["been marked. You have not passed. Your score is 0%."]
    exams.regrade(instructor, attempt.exam)
    exams.revise(instructor, attempt.exam, 0, "::Lever::What works the points?{=handel =x}")
    exams.regrade(instructor, attempt.exam, dry_run=True)
    assert news() == []
    exams.regrade(instructor, attempt.exam)
    assert news() == ["changed. You have passed. Your score is 100%."]
    marking.override(instructor, attempt.pk, 0, None, "Copied")
    assert news() == ["changed. You have not passed. Your score is 0%."]
    marking.override(instructor, attempt.pk, 100, False, "Copied")
    assert "100%. Your instructor has decided the result" in news()[0]


@pytest.mark.parametrize("when", ["released", "closed"])
def test_a_result_waits_until_the_exam_shows_it(sat, news, instructor, when):
    attempt = sat(show_marks=when, closes_at=timezone.now() + timedelta(days=1))
    Attempt.objects.update(submitted_at=timezone.now() - timedelta(days=30))
    assert news() == []
    if when == "released":
        authoring.release(instructor, attempt.exam_id)
    else:
        Exam.objects.update(closes_at=timezone.now())
    assert news() == ["been marked. You have not passed. Your score is 0%."]


def test_an_essay_waits_for_its_mark(sat, news, instructor):
    attempt = sat(exams.ESSAY)
    assert news() == []
    marking.give_mark(instructor, attempt.pk, 1, 1)
    assert news() == ["been marked. You have passed. Your score is 100%."]


def test_the_past_and_what_is_never_shown_are_not_mailed(sat, news, instructor):
    sat()
    Attempt.objects.update(submitted_at=timezone.now() - timedelta(days=4))
    authoring.release(instructor, sat(show_marks="never").exam_id)
    assert news() == []
