"""A practice shift may end part-way."""

import pytest

from tests.support.runs import Hands
from training.runs.modes import EXAM
from training.runs.services import grades, starting
from training.runs.services.passes import Passes
from training.runs.services.turn import states
from training.simulation.hints.advice import advise


def work_for(hands, seconds):
    while True:
        simulation = states.simulation_of(hands.run)
        if command := advise(simulation, "T")[0].command:
            hands.do(command)
        elif simulation.now < seconds * 1000:
            hands.post("clock", skip=True)
        else:
            return


@pytest.mark.one_database
def test_twenty_faultless_minutes_pass_but_are_not_the_whole_scenario(library, trainee, client_of):
    edition = library["westwoud"]
    hands = Hands(client_of(trainee), starting.start(trainee, edition, "dienst"))
    work_for(hands, 1200)
    seat = hands.finish()
    assert (seat.grade.passed, seat.grade.score) == (True, 100)
    assert grades.assess(seat, replay=True).score == 100
    page = hands.client.get(hands.url("result")).text
    assert "handed over part-way" in page and "from start to finish" not in page
    assert Passes(trainee).posts(edition.station_id, "dienst", hands.run.spec) == set()


def test_one_click_is_too_little_of_a_shift(library, trainee, client_of):
    hands = Hands(client_of(trainee), starting.start(trainee, library["westwoud"], "dienst"))
    hands.do("T check venster 8")
    grade = hands.finish().grade
    assert (grade.passed, grade.too_little_work) == (False, True)


def test_a_short_scenario_and_an_exam_must_be_seen_through(library, trainee, client_of):
    hands = Hands(client_of(trainee), starting.start(trainee, library["westwoud"], "kerende-trein"))
    work_for(hands, 300)
    assert not hands.finish().grade.passed
    assert not EXAM.hands_over
