import pytest
from django.test import Client
from django.urls import reverse

from project.refusals import Refused
from training.questions import urls
from training.questions.models import Category, Question
from training.questions.services import bank, categories, generators

NEW = "/questions/new/{}/"


def rows(*answers):
    return {f"rows-{n}-{k}": v for n, answer in enumerate(answers) for k, v in answer.items()}


def edit_url(question):
    return reverse("questions:edit", args=[question.pk])


def test_a_choice_question_is_written_and_tried(submit, teacher):
    typed = rows({"text": "Stop", "feedback": "Well done"}, {}, {"text": "<Clear>"})
    typed |= {"text": "A level arm?", "category": "Signals / Main", "points": "2,5"}
    url = submit(NEW.format("single_choice"), typed).url
    question = Question.objects.get()
    assert (question.category.names, str(question)) == (("Signals", "Main"), "A level arm?")
    assert "&lt;Clear&gt;" in teacher.get(url).text
    assert "Well done" not in teacher.get(url).text
    tried = teacher.post(url, {"fill": ""}).text
    assert "Well done" in tried
    assert "Mark: 2.50 out of 2.50" in tried


def test_ticking_every_option_earns_nothing(submit):
    typed = rows({"text": "a"}, {"text": "b", "weight": "100"}, {"text": "c"}, {"text": "d"})
    submit(NEW.format("multiple_choice"), {"text": "Which?", **typed})
    answers = Question.objects.get().version.item.wording.answers
    assert [answer.weight for answer in answers] == [0.5, 0.5, -0.5, -0.5]


@pytest.mark.parametrize(
    ("kind", "typed", "message"),
    [
        ("single_choice", rows({"text": "a", "weight": "0"}, {"text": "b"}), "marked as right"),
        ("single_choice", rows({"text": "a"}, {"feedback": "lost?"}), "Fill this in"),
        ("numerical", rows({"text": "many"}), "is not a number"),
        ("numerical", rows({"text": "7", "tolerance": "-1"}), "not negative"),
        ("numerical", {**rows({"text": "7"}), "units": "km = 0"}, "above zero"),
        ("matching", rows({"text": "a", "match": "1"}, {"text": "b"}), "needs a match"),
        ("ordering", {**rows({"text": "a"}), "order_grading": "all_or_nothing"}, "at least two"),
        ("true_false", {}, "required"),
    ],
)
def test_a_mistake_is_named_and_nothing_typed_is_lost(submit, kind, typed, message):
    response = submit(NEW.format(kind), {"text": "My long question", **typed})
    assert message in response.text
    assert "My long question" in response.text
    assert not Question.objects.exists()


def test_saving_any_question_unchanged_makes_no_version(submit, instructor, items, library):
    edition = library["westwoud"]
    for item in items.values():
        bank.add(instructor, item, item.wording.category)
    for kind in generators.KINDS:
        bank.add(instructor, generators.generate(edition.compiled(), [kind])[0], (), edition)
    for question in Question.objects.all():
        assert submit(edit_url(question)).status_code == 302
        assert question.versions.count() == 1, question
        assert Question.objects.get(pk=question.pk).category == question.category


def test_an_edit_adds_a_version_and_an_old_one_can_return(submit, teacher, instructor, items):
    question = bank.add(instructor, items["numerical"])
    submit(edit_url(question), {"rows-0-text": "650", "units": "m; km = 0,001"})
    assert "Correct</span>" in teacher.post(question.get_absolute_url(), {"answer": "0,65 km"}).text
    teacher.post(f"{question.get_absolute_url()}revert/?version=1")
    keys = [version.item.wording.answers[0].text for version in question.versions.all()]
    assert keys == ["700", "650", "700"]
    with pytest.raises(ValueError, match="never changes"):
        question.versions.first().save()


def test_two_edits_at_once_conflict(submit, instructor, items):
    question = bank.add(instructor, items["essay"])
    submit(edit_url(question), {"text": "First tab"})
    late = submit(edit_url(question), {"text": "Second tab", "based_on": 1})
    assert "has been changed since you opened it" in late.text
    assert 'name="based_on" value="2"' in late.text
    assert question.versions.count() == 2


def test_the_list_is_searched_and_tidied(teacher, instructor, items):
    added = {kind: bank.add(instructor, item, ["Old"]) for kind, item in items.items()}

    def listed(**query):
        return list(teacher.get("/questions/", query).context["page"])

    assert listed(q="VOOR vertrek") == [added["multiple_choice"]]
    for kind, action in [("essay", "archive"), ("matching", "delete"), ("ordering", "move")]:
        teacher.post("/questions/", {"action": action, "chosen": added[kind].pk, "category": "New"})
    assert listed(show="archived") == [added["essay"]]
    assert listed(category=Category.objects.get(path="New").pk) == [added["ordering"]]
    assert len(listed()) == len(items) - 2


def test_a_category_takes_those_below_it_along(teacher, instructor, items):
    below = bank.add(instructor, items["essay"], ["A", "B"])
    bank.add(instructor, items["description"], ["A"])
    for lookalike in (["A/B"], ["Apparatus"], ["a"]):
        bank.add(instructor, items["essay"], lookalike)
    top = Category.objects.get(path="A")
    assert list(top.pool()) == [below]
    assert (top, 2) in teacher.get("/questions/categories/").context["rows"]
    with pytest.raises(Refused, match="no other category"):
        categories.rename(instructor, top.pk, ["Apparatus"])
    categories.rename(instructor, top.pk, ["X", "Y"])
    assert Question.objects.get(pk=below.pk).category.names == ("X", "Y", "B")
    with pytest.raises(Refused, match="holds questions"):
        categories.delete(instructor, top.pk)


def test_a_bundled_question_is_copied_rather_than_changed(teacher, instructor, items):
    item = items["essay"].model_copy(update={"key": "why"})
    question = bank.add_bundled(item, ["Ready-made"])
    assert bank.add_bundled(item, ["Ready-made"]).version == question.version
    assert bank.add_bundled(item.worth(3), ["Ready-made"]).version.number == 2
    assert teacher.get(edit_url(question)).status_code == 403
    assert teacher.post(f"{question.get_absolute_url()}copy/", follow=True).status_code == 200
    assert Question.objects.get(category__owner=instructor).version.points == 3


def test_a_bank_is_its_owners_alone(instructor, other_instructor, trainee, client_of, items):
    question = bank.add(instructor, items["single_choice"], ["Secret"])
    stranger, learner = client_of(other_instructor), client_of(trainee)
    for pattern in urls.urlpatterns:
        known = {"question_id": question.pk, "kind": "essay"}
        arguments = [known[name] for name in pattern.pattern.converters]
        url = reverse(f"questions:{pattern.name}", args=arguments)
        method = "post" if pattern.name in ("copy", "revert", "repin") else "get"
        assert getattr(Client(), method)(url).status_code == 302
        assert getattr(learner, method)(url).status_code == 403, url
        response = getattr(stranger, method)(url)
        assert "Armsein" not in response.text
        assert "Secret" not in response.text
        assert response.status_code == 404 or question.pk not in arguments
    assert (
        stranger.post("/questions/", {"action": "delete", "chosen": question.pk}).status_code == 404
    )
    assert stranger.get("/questions/export/", {"category": question.category_id}).status_code == 404
