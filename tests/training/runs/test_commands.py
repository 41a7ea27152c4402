import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from training.runs.models import Run
from training.runs.services import operations
from training.runs.services.turn import log, states
from training.simulation import snapshot


def test_a_command_answers_with_just_what_changed(hands):
    before = hands.state()
    answer = hands.send("T reverse handel 1").json()
    state = answer["state"]
    assert (answer["accepted"], answer["refusals"]) == (True, [])
    assert (state["full"], state["since"], state["version"]) == (False, 0, 1)
    assert 0 < len(state["parts"]) < 5
    assert {**before["parts"], **state["parts"]} == hands.state()["parts"] != before["parts"]


def test_a_refusal_names_the_part_and_links_the_clause(hands, library):
    answer = hands.send("T reverse handel A1").json()
    assert (answer["accepted"], answer["state"]["parts"]) == (False, {})
    refusal = next(each for each in answer["refusals"] if "trekker 2" in each["reason"].lower())
    assert refusal["parts"] and set(refusal["parts"]) <= set(hands.state()["parts"])
    assert refusal["clause_url"] == library["westwoud"].clause_url(refusal["clause"])


def test_a_refusal_is_worded_in_the_language_of_the_page(hands):
    english = hands.send("T reverse handel A1").json()["refusals"][0]["reason"]
    hands.client.post("/language/", {"language": "nl"})
    assert hands.send("T reverse handel A1").json()["refusals"][0]["reason"] != english


def test_a_repeated_id_repeats_only_the_answer(hands):
    hands.post("commands", id="once", text="T reverse handel 1")
    hands.do("T normal handel 1")
    before = hands.state()
    again = hands.post("commands", id="once", text="T reverse handel 1").json()
    assert (again["accepted"], again["state"]["parts"]) == (True, before["parts"])
    assert (hands.run.version, hands.run.commands.count()) == (2, 2)
    assert hands.post("commands", id="once", text="T close overweg").status_code == 409


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        ({"id": "a", "text": "T pul trekker 2"}, "did you mean 'pull'"),
        ({"id": "a", "text": "T pull trekker 99"}, "99"),
        ({"id": "a", "text": "Hn reverse handel uit"}, "a post that you work: T"),
        ({"id": "a", "text": "train 9 from Hn to Hks"}, "a post that you work: T"),
        ({"id": "a", "text": " "}, "one plain line"),
        ({"id": "a", "text": "T close overweg # now"}, "one plain line"),
        ({"id": "a", "text": "T close overweg\0"}, "one plain line"),
        ({"id": "a", "text": "T " * 200}, "one plain line"),
        ({"id": "", "text": "T close overweg"}, "needs an id"),
        ({"id": "a", "text": ["T"]}, "id, text"),
        ({}, "id, text"),
    ],
)
def test_nonsense_is_explained_and_leaves_no_trace(hands, body, complaint):
    response = hands.post("commands", **body)
    assert response.status_code == 400
    assert complaint in response.json()["error"]
    assert (hands.run.version, hands.run.commands.count()) == (0, 0)


def test_a_command_costs_the_same_queries_however_long_the_log(hands):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            hands.do("T check venster 8")
        return [query["sql"] for query in captured if "SAVEPOINT" not in query["sql"]]

    hands.do("T check venster 8")
    first = queries()
    hands.work("T")
    last = queries()
    assert len(first) == len(last) <= 5
    assert not [sql for sql in last if sql.startswith("SELECT") and "eventbatch" in sql]


def test_what_is_stored_is_what_a_replay_gives(hands, wall):
    wall.wait(3)
    hands.send("T reverse handel A1")
    hands.work("T")
    simulation, events = log.replayed(hands.run)
    assert events == hands.events()
    assert snapshot.snapshot(simulation) == snapshot.snapshot(states.simulation_of(hands.run))


def test_a_snapshot_of_another_release_is_rebuilt_from_the_log(hands):
    hands.do("T reverse handel 1")
    before = hands.state()["parts"]
    Run.objects.update(behaviour=snapshot.BEHAVIOUR + 1, snapshot={"unreadable": True})
    assert hands.state()["parts"] == before
    hands.do("T normal handel 1")
    assert hands.run.behaviour == snapshot.BEHAVIOUR


def test_a_full_or_finished_run_takes_no_commands(hands, monkeypatch):
    monkeypatch.setattr(operations, "MAX_COMMANDS", 1)
    hands.do("T close overweg")
    assert "cannot hold more" in hands.send("T open overweg").json()["error"]
    hands.finish()
    assert hands.send("T open overweg").json() == {"error": "This run is over."}
