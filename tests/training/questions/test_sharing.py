"""Sharing a category with a colleague, and what their exams do when it changes or is taken back."""

import pytest
from django.core.exceptions import PermissionDenied
from django.http import Http404

from project.accounts.deletion import erase
from project.refusals import Refused
from tests.support import exams
from training.classes.services import operations as classes
from training.exams.services import sitting
from training.exams.services.rules import soundness
from training.exams.services.setting import authoring, composing
from training.questions.permissions import usable_categories
from training.questions.services import bank, categories

WORD, CHOICE = exams.written(exams.WORD), exams.written(exams.CHOICE)
PAGE = "/questions/categories/"


@pytest.fixture
def question(instructor, other_instructor):
    """In Signals/Distant. The instructor shares Signals with the other instructor."""
    made = bank.add(instructor, WORD, ["Signals", "Distant"])
    categories.share(instructor, categories.add(instructor, ["Signals"]).pk, other_instructor.email)
    return made


@pytest.fixture
def draw(question, other_instructor, trainee):
    classroom = classes.create(other_instructor, "Theirs")
    classes.join(trainee, classroom.code)
    exam = authoring.create(other_instructor, classroom.pk, title="Signals")
    slot = composing.add_draw(other_instructor, exam.pk, question.category_id, 1)
    authoring.publish(other_instructor, exam.pk)
    return slot


def test_a_share_reaches_down_and_no_further(question, instructor, other_instructor):
    for names in (["Signals", "Later"], ["signals", "Other"], ["Signals/Odd"], ["Signalsmen"]):
        categories.add(instructor, names)
    shared = {each.path for each in usable_categories(other_instructor)}
    assert shared == {"Signals", "Signals/Distant", "Signals/Later"}


def test_a_colleague_uses_and_copies_but_does_not_change(question, other_instructor, client_of):
    colleague = client_of(other_instructor)
    listed = colleague.get("/questions/?show=shared").text
    assert "Signals / Distant (Instructor)" in listed and f"{question.pk}/edit/" not in listed
    assert 'name="rename"' not in colleague.get(PAGE).text
    assert bank.duplicate(other_instructor, question.pk).category.owner == other_instructor
    with pytest.raises(PermissionDenied):
        bank.revise(other_instructor, question.pk, CHOICE, None, based_on=1)
    with pytest.raises(PermissionDenied):
        bank.delete(other_instructor, [question.pk])
    with pytest.raises(Http404):
        categories.share(other_instructor, question.category_id, "instructor")


def test_their_exam_changes_only_when_they_say(draw, question, instructor, other_instructor):
    exam, old = draw.section.exam, question.version
    bank.revise(instructor, question.pk, CHOICE, None, based_on=1)
    bank.add(instructor, WORD, ["Signals", "Distant"])
    assert draw.versions == [old] and soundness.slot_statuses(exam)[0].behind
    with pytest.raises(Refused, match="An exam uses"):
        bank.delete(instructor, [question.pk])
    assert len(composing.update_slot(other_instructor, exam.pk, draw.pk).versions) == 2


def test_unsharing_leaves_their_exam_whole_and_adds_nothing_to_it(
    draw, question, instructor, other_instructor, trainee, client_of
):
    exam, top = draw.section.exam, other_instructor.shared_categories.get()
    client_of(instructor).post(PAGE, {"unshare": top.pk, "colleague": other_instructor.pk})
    secret = bank.add(instructor, CHOICE, ["Signals", "Distant"])
    assert not usable_categories(other_instructor).exists()
    assert composing.update_slot(other_instructor, exam.pk, draw.pk).versions == [question.version]
    assert client_of(other_instructor).get(secret.get_absolute_url()).status_code == 404
    assert sitting.start(trainee, exam.pk).responses.get().version == question.version
    assert composing.correctable(other_instructor, exam.pk, question.pk).origin == question


def test_sharing_by_page_and_api(question, instructor, other_instructor, trainee, client_of):
    owner, category = client_of(instructor), question.category
    for name, words in [
        ("trainee", "No instructor has"),
        ("no\0body", "No instructor has"),
        ("instructor", "your own"),
        ("other_instructor", "can now use"),
    ]:
        assert (
            words in owner.post(PAGE, {"share": category.pk, "colleague": name}, follow=True).text
        )
    path = f"/api/v1/questions/categories/{category.pk}/colleagues/"
    assert owner.post(path, {"account": "other_instructor"}).json()["name"] == "Other instructor"
    assert owner.get(path).json()["count"] == 1
    assert owner.delete(f"{path}{other_instructor.pk}/").status_code == 204
    assert not category.shared_with.exists()
    assert erase(other_instructor)
