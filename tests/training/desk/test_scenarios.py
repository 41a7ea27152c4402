import pytest

from stations.services import editions
from tests.support.runs import Hands
from training.desk.models import Scenario
from training.desk.services import scenarios
from training.questions.models import Version
from training.runs.models import Run

NEW = "/desk/scenarios/new/westwoud/"
FORM = {
    "title": "Late evening",
    "posts": ["T"],
    "trains-TOTAL_FORMS": 2,
    "trains-INITIAL_FORMS": 0,
    "trains-0-number": "41",
    "trains-0-at": "1.5",
    "trains-0-origin": "Hn",
    "trains-0-destination": "Hks",
    "trains-0-stock": "goods",
    "trains-1-stock": "passenger",
    "faults-TOTAL_FORMS": 1,
    "faults-INITIAL_FORMS": 0,
}
SECOND = {"trains-1-number": "42", "trains-1-origin": "Hks", "trains-1-destination": "Hn"}


@pytest.fixture
def write(classroom, instructor, client_of):
    client = client_of(instructor)
    return lambda url=NEW, **changes: client.post(url, FORM | {"classes": classroom.pk} | changes)


@pytest.fixture
def scenario(write):
    assert write().status_code == 302
    return Scenario.objects.get()


def test_the_class_can_work_it_and_nobody_else(scenario, trainee, other_trainee, client_of):
    assert [(train.number, train.at) for train in scenario.spec.trains] == [("41", 90)]
    start = f"/scenarios/{scenario.pk}/start/"
    assert start not in client_of(other_trainee).get("/runs/new/westwoud/").text
    assert client_of(other_trainee).post(start).status_code == 404
    assert start in client_of(trainee).get("/runs/new/westwoud/").text
    client_of(trainee).post(start)
    hands = Hands(client_of(trainee), Run.objects.get())
    hands.work("T")
    assert hands.finish().grade.passed


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"faults-0-part": "wissel 1", "trains-0-via": "track I"}, "cannot complete"),
        ({"trains-0-origin": "track I", "trains-0-via": "track II"}, "No procedure takes"),
        (SECOND | {"trains-1-number": "41"}, "two trains numbered 41"),
        ({"trains-0-DELETE": "on"}, "needs a post, and a train"),
        ({"trains-0-at": "-1"}, "Correct what is marked"),
        ({"trains-0-number": "4 1"}, "without spaces"),
        ({"trains-0-number": "1²"}, "Use letters and digits"),
        ({"trains-0-number": "½"}, "Use letters and digits"),
        ({"trains-TOTAL_FORMS": "many"}, "Correct what is marked"),
    ],
)
def test_what_cannot_be_worked_is_refused_and_nothing_typed_is_lost(write, changes, told):
    page = write(**changes)
    assert (page.status_code, Scenario.objects.count()) == (400, 0)
    assert told in page.text
    assert 'value="Late evening"' in page.text


def test_a_failure_that_is_repaired_in_time_is_accepted(write):
    fault = {"faults-0-part": "wissel 1", "trains-0-via": "track I", "faults-0-lasts": 3}
    assert write(**fault).status_code == 302
    assert Scenario.objects.get().spec.faults[0].lasts == 180


def test_only_its_author_changes_it(scenario, write, instructor, other_instructor, client_of):
    url = f"/desk/scenarios/{scenario.pk}/"
    assert 'value="1.5"' in client_of(instructor).get(url).text
    for address in (url, f"{url}delete/"):
        assert client_of(other_instructor).post(address, FORM).status_code == 404
    run = scenarios.start(instructor, scenario.pk)
    write(url, **SECOND, **{"trains-INITIAL_FORMS": 1, "trains-0-DELETE": "on"})
    assert [train.number for train in Scenario.objects.get().spec.trains] == ["42"]
    client_of(instructor).post(f"{url}delete/")
    assert not Scenario.objects.exists()
    assert Run.objects.get(pk=run.pk).spec.trains[0].number == "41"


def test_a_trainee_writes_none(classroom, trainee, client_of):
    assert client_of(trainee).post(NEW, FORM).status_code == 403


def test_it_is_tried_again_after_an_amendment(scenario, library, trainee, client_of):
    old = library["westwoud"]
    files = {name: text.replace("Hks", "Hkl") for name, text in old.files.items()}
    editions.record(old.station, old.compiled().spec.editions[-1], files, starts=old.starts)
    answer = client_of(trainee).post(f"/scenarios/{scenario.pk}/start/")
    assert (answer.status_code, Run.objects.count()) == (409, 0)
    assert "An amendment has broken this scenario" in answer.text


def test_a_practical_question_takes_a_copy(scenario, instructor, other_instructor, client_of):
    url = f"/questions/new/practical/?edition={scenario.checked_on_id}"
    assert "Late evening" not in client_of(other_instructor).get(url).text
    form = client_of(instructor).get(url).context["form"]
    fields = {field.name: field.value() for field in form if field.value() is not None}
    chosen = {"text": "Work it.", "category": "Tasks", "scenario": scenario.key}
    assert client_of(instructor).post(url, fields | chosen).status_code == 302
    assert Version.objects.get().item.practical.scenario.trains == scenario.spec.trains


def test_a_pass_counts_only_for_the_work_that_was_passed(scenario, write, trainee, client_of):
    def shown_as_passed():
        page = hands.client.get("/runs/new/westwoud/").text
        return "Passed" in page[page.index("From your instructor") :].split("</ul>")[0]

    hands = Hands(client_of(trainee), scenarios.start(trainee, scenario.pk))
    hands.work("T")
    assert hands.finish().grade.passed
    edit = f"/desk/scenarios/{scenario.pk}/"
    for changes, counts in [
        ({"title": "Renamed", "brief": "Reworded"}, True),
        (SECOND, False),
        ({"trains-0-at": "2"}, False),
        ({"faults-0-part": "sein A1", "faults-0-lasts": 1}, False),
        ({}, True),
    ]:
        assert write(edit, **changes).status_code == 302
        assert shown_as_passed() == counts, changes


def test_a_start_just_after_a_change_gives_the_changed_scenario(scenario, write, wall, trainee):
    first = scenarios.start(trainee, scenario.pk)
    assert scenarios.start(trainee, scenario.pk) == first
    write(f"/desk/scenarios/{scenario.pk}/", **SECOND)
    assert len(scenarios.start(trainee, scenario.pk).spec.trains) == 2


def test_saving_a_change_twice_keeps_the_added_train(scenario, write):
    for _twice in range(2):
        write(f"/desk/scenarios/{scenario.pk}/", **SECOND, **{"trains-INITIAL_FORMS": 1})
        assert [train.number for train in Scenario.objects.get().spec.trains] == ["41", "42"]
