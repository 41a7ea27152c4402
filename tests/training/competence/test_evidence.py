"""What becomes of an award's exam results, and how its assessor hears of that."""

import pytest
from django.urls import reverse

from project.accounts.deletion import erase
from project.accounts.models import User
from tests.support import competence, exams
from training.competence import tasks
from training.competence.services import assessing
from training.exams.services import sitting
from training.exams.services.results import marking, reopening
from training.exams.services.setting import authoring
from training.todo import to_do


@pytest.fixture
def exam(instructor, classroom):
    return exams.set_exam(instructor, classroom, [exams.CHOICE, exams.WORD], max_attempts=None)


@pytest.fixture
def post_t(instructor, exam):
    return competence.qualification(instructor, exams=[exam.pk])


@pytest.fixture
def attempt(exam, post_t, instructor, trainee):
    passed = exams.sit(trainee, exam, "Stop", "handel")
    assessing.award(instructor, post_t.pk, trainee.pk)
    return passed


def told(assessor):
    return [line.note for line in to_do(assessor) if line.label == "Evidence undermined"]


def regrade(instructor, attempt):
    exams.revise(instructor, attempt.exam, 1, exams.WORD.replace("=handel", "=trekker"))
    exams.regrade(instructor, attempt.exam)


@pytest.mark.parametrize(
    ("undermine", "words"),
    [
        (regrade, "no longer a pass"),
        (lambda who, it: marking.override(who, it.pk, None, False, "Copied"), "no longer a pass"),
        (lambda who, it: marking.give_mark(who, it.pk, 1, 0, reason="Copied"), "no longer a pass"),
        (lambda who, it: marking.delete(who, it.pk, "Copied"), "has been deleted"),
        (lambda who, it: reopening.reopen(who, it.pk, 10, "More time"), "has been reopened"),
    ],
)
def test_the_assessor_is_told_without_a_mail_server(
    undermine, words, attempt, post_t, instructor, trainee, client_of
):
    assert told(instructor) == []
    undermine(instructor, attempt)
    tasks.send_due()
    (note,) = told(instructor)
    assert words in note
    assessor, record = client_of(instructor), post_t.record_url(trainee.pk)
    assert words in assessor.get(record).text
    assert words not in client_of(trainee).get(record).text
    assert "1 award is in doubt" in assessor.get(reverse("competence:register")).text
    assert competence.state(post_t, trainee) == "competent"


def test_what_leaves_the_pass_standing_tells_nobody(attempt, exam, instructor, trainee, wall):
    marking.override(instructor, attempt.pk, 80, None, "Generous")
    wall.jump(60)
    marking.delete(instructor, exams.sit(trainee, exam, "Slow", "no").pk, "For fun")
    assert told(instructor) == []
    reopening.reopen(instructor, attempt.pk, 10, "More time")
    sitting.submit(trainee, attempt.pk)
    assert told(instructor) == []


def test_an_average_is_judged_as_a_whole(exam, post_t, instructor, trainee):
    authoring.change(instructor, exam.pk, counting="average")
    weak, _strong = (exams.sit(trainee, exam, "Stop", word) for word in ("no", "handel"))
    assessing.award(instructor, post_t.pk, trainee.pk)
    assert (weak.passed, told(instructor)) == (False, [])
    marking.override(instructor, weak.pk, 10, None, "Copied")
    assert len(told(instructor)) == 1


def test_upholding_covers_only_what_was_seen(attempt, decide, instructor):
    marking.override(instructor, attempt.pk, None, False, "Copied")
    decide("suspension")
    assert told(instructor) == []
    decide("reinstatement")
    assert len(told(instructor)) == 1
    decide("upholding", "I have seen them work")
    assert told(instructor) == []
    marking.delete(instructor, attempt.pk, "Copied after all")
    assert len(told(instructor)) == 1


def test_one_mail_goes_to_the_assessor_or_else_to_the_administrator(attempt, instructor, mailbox):
    administrator = User.objects.create_superuser("administrator", "administrator@example.org")

    def mail():
        tasks.send_due()
        return [each.to for each in mailbox.deliver() if "undermined" in each.subject]

    marking.delete(instructor, attempt.pk, "Copied")
    assert (mail(), mail()) == ([instructor.email], [])
    erase(instructor)
    assert mail() == [administrator.email]
