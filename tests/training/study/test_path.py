"""What comes next, and what counts as mastered."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from stations.services.editions import current_editions
from tests.support.amending import amend, next_year
from tests.support.runs import Hands
from training.grading.model_runs import scenario_for
from training.runs.models import Run
from training.runs.modes import EXAM, PRACTICE
from training.runs.services import starting
from training.study.models import Mastery, Stage
from training.study.services import recall
from training.study.services.path import Progress

ARRIVAL, DEPARTURE = "van-hoorn/I", "naar-hoogkarspel/I"
NEW_LOCK = ("apparatus.yaml", "needs: trekker 2 out\n", "needs: [trekker 2 out, trekker 14 in]\n")


def stages(user, post="T"):
    (edition,) = (each for each in current_editions() if each.slug == "westwoud")
    (path,) = (each for each in Progress(user).paths(edition) if each.post == post)
    return {s.best.id: s.stage for s in path.subjects if s.stage}


def next_of(user):
    step = Progress(user).next_step(current_editions())
    return step.edition.slug, step.procedure or step.scenario, step.mode.name


def see_through(hands):
    hands.work("T")
    return hands.finish()


def test_a_newcomer_is_sent_to_the_lesson_and_then_on(learner, press, trainee):
    assert "Start the first lesson" in learner.get("/").text
    see_through(press(mode="lesson"))
    assert stages(trainee) == {ARRIVAL: Stage.GUIDED, DEPARTURE: Stage.GUIDED}
    assert next_of(trainee) == ("westwoud", ARRIVAL, "practice")
    assert "Start the first lesson" not in learner.get("/").text


@pytest.mark.one_database
def test_a_procedure_goes_through_the_three_modes(press, trainee):
    hands = press(mode="watch", procedure=ARRIVAL)
    while not hands.state()["done"]:
        hands.post("clock", skip=True)
    hands.finish()
    assert next_of(trainee) == ("westwoud", ARRIVAL, "guided")
    see_through(press(mode="guided", procedure=ARRIVAL))
    assert next_of(trainee) == ("westwoud", ARRIVAL, "practice")
    see_through(press(mode="practice", procedure=ARRIVAL))
    assert next_of(trainee) == ("westwoud", DEPARTURE, "watch")
    see_through(press(mode="guided", procedure=ARRIVAL))
    assert stages(trainee) == {ARRIVAL: Stage.MASTERED}


@pytest.mark.one_database
def test_shifts_follow_the_procedures(begin, trainee):
    see_through(begin("stoptrein-oost"))
    see_through(begin("stoptrein-west"))
    assert next_of(trainee) == ("westwoud", "kruising", "practice")
    see_through(begin("kruising"))
    assert next_of(trainee)[1] != "kruising"


@pytest.mark.parametrize("blemish", ["hint", "refusal"])
@pytest.mark.one_database
def test_a_hint_or_a_finding_keeps_a_pass_short_of_mastery(press, trainee, blemish):
    hands = press(mode="practice", procedure=ARRIVAL)
    if blemish == "hint":
        hands.client.post(f"/runs/{hands.id}/hint/")
    else:
        hands.send("T reverse handel A1")
    assert see_through(hands).grade.passed
    assert stages(trainee) == {ARRIVAL: Stage.PRACTISED}


def test_giving_up_earns_nothing(press, trainee):
    for mode in ("watch", "guided", "practice"):
        press(mode=mode, procedure=ARRIVAL).finish()
    assert stages(trainee) == {}


@pytest.mark.one_database
def test_the_last_step_of_a_guided_run_is_no_short_cut(press, trainee):
    guided = press(mode="guided", procedure=ARRIVAL)
    guided.work("T")
    run = guided.run
    last_step = max(run.commands.values_list("time", flat=True))
    hands = Hands(guided.client, starting.start_from(trainee, run.pk, last_step, mode=PRACTICE))
    see_through(hands)
    assert stages(trainee) == {ARRIVAL: Stage.PRACTISED}


def test_an_exam_gives_nothing_away_through_progress(begin, trainee):
    hands = begin(mode=EXAM)
    hands.send("T reverse handel A1")
    hands.finish()
    assert not any(deck.waiting for deck in recall.Deck.all_of(trainee, current_editions()))


def test_mastery_belongs_to_the_post_that_was_worked(press, trainee):
    hands = press("koog-zaandijk", mode="practice", procedure="van-wormerveer", post="I")
    hands.work("I")
    hands.finish()
    assert list(Mastery.objects.values_list("post", "stage")) == [("I", Stage.MASTERED)]
    assert next_of(trainee) == ("koog-zaandijk", "naar-wormerveer", "watch")


def test_an_amendment_resets_only_what_it_touches(begin, learner, library, trainee):
    see_through(begin())
    both = {ARRIVAL: Stage.MASTERED, DEPARTURE: Stage.MASTERED}
    amend(library["westwoud"], "9001", next_year(), NEW_LOCK)
    assert stages(trainee) == both
    amended = amend(library["westwoud"], "9002", "1960", NEW_LOCK)
    assert stages(trainee) == {DEPARTURE: Stage.MASTERED}
    assert learner.get("/study/westwoud/").text.count("Amended since you learnt it") == 1
    see_through(begin(edition=amended))
    see_through(begin(scenario_for(amended.compiled().procedures[ARRIVAL], "T")))
    assert stages(trainee) == both


@pytest.mark.parametrize(
    "fields",
    [
        {"mode": "exam", "procedure": ARRIVAL, "post": "T"},
        {"mode": "guided", "procedure": "nothing", "post": "T"},
        {"mode": "guided", "procedure": ARRIVAL, "post": "Hn"},
        {"mode": "practice", "scenario": "nothing"},
        {},
    ],
)
def test_a_bad_start_says_so_and_starts_nothing(learner, fields):
    assert "banner error" in learner.post("/study/westwoud/start/", fields, follow=True).text
    assert not Run.objects.exists()


def test_the_dashboards_take_no_more_queries_with_more_rows(begin, learner, library, trainee):
    def queries():
        pages = ("/", "/study/westwoud/", "/study/westwoud/recall/", "/study/westwoud/failures/")
        for _warm in range(2):
            with CaptureQueriesContext(connection) as captured:
                assert all(learner.get(page).status_code == 200 for page in pages)
        return len(captured)

    def study(scenario):
        hands = begin(scenario)
        hands.send("T reverse handel A1")
        see_through(hands)
        begin(scenario)
        for _ in range(4):
            turn = recall.Deck.all_of(trainee, [library["westwoud"]])[0].next_turn(more=True)
            recall.review(trainee, library["westwoud"], turn.item.key, turn.reviews, None)

    study("stoptrein-oost")
    few = queries()
    study("doorgaand-oost")
    study("stoptrein-west")
    assert queries() == few


@pytest.mark.one_database
def test_every_station_has_its_pages(learner, library):
    for slug, edition in library.items():
        pages = ["failures/", "recall/", *(f"?post={post}" for post in edition.compiled().playable)]
        assert {learner.get(f"/study/{slug}/{page}").status_code for page in pages} == {200}
