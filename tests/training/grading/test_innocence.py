"""Nobody is charged for what they could not help."""

import pytest

from stations.interlocking.library import load_station
from training.drills.running import run_drill
from training.grading import tryout
from training.grading.grader import grade
from training.grading.model_runs import follow_hints
from training.simulation.hints.advice import advise
from training.simulation.movement.incidents import derail
from training.simulation.simulation import Simulation

DEPARTED = """station westwoud
play T
train 1 from track II to Hks
fault sper 19 stuck
T announce Hks
T check venster 14
T prepare trekker 19
T pull trekker 19
T reverse handel C
until train 1 gone
"""
ARRIVED = """station westwoud
play T
train 1 from Hn to track I
fault blokknopsper 5 stuck
until T hears Bkr announce
T check trekker 8
T check venster 8
T close overweg
until overweg closed
T prepare trekker 2
T pull trekker 2
T reverse handel A1
until train 1 at track I
T normal handel A1
"""
STUCK_POINTS = "station westwoud\nplay T\nfault wissel 1 stuck\nT reverse handel 1\n"


def started(slug, key, *posts):
    station = load_station(slug)
    scenario = station.spec.scenarios[key]
    return Simulation(station, scenario.model_copy(update={"posts": posts or scenario.posts}))


def work_until(simulation, seconds):
    while simulation.now < seconds * 1000:
        while command := advise(simulation, simulation.played[0])[0].command:
            simulation.apply(command)
        simulation.advance(min(simulation.next_due() or seconds * 1000, seconds * 1000))


def verdict(simulation):
    events = simulation.events + simulation.closing_events()
    return grade(simulation.station, events, simulation.scenario.posts)


@pytest.mark.parametrize(
    ("drill", "line", "reason"),
    [
        (DEPARTED + "T normal handel C\n", "T push trekker 19", "sper 19 should have come free"),
        (ARRIVED, "T operate venster 5", "blokknopsper 5 should have come free"),
        (STUCK_POINTS, "T reverse handel G1", "wissel 1 has failed and does not follow"),
    ],
)
def test_trying_what_a_failed_part_holds_is_free_and_gives_the_true_reason(drill, line, reason):
    stage = run_drill(drill)
    (refusal,) = stage.simulation.apply(line).refusals
    stage.catch_up()
    assert reason in refusal.reason.en
    assert stage.grade(ended=False).findings == ()


def test_a_failure_does_not_excuse_a_refusal_with_another_cause():
    stage = run_drill(DEPARTED + "try T push trekker 19\n")
    assert [finding.code for finding in stage.grade(ended=False).findings] == ["refused"]


@pytest.mark.parametrize(
    ("slug", "key"),
    [
        ("alkmaar", "t-kruiswissel"),
        ("hembrug", "schip-tussen-treinen"),
        ("hembrug", "dienst"),
        ("koog-zaandijk", "t-blok-weigert"),
    ],
)
def test_skip_never_runs_past_a_step(slug, key):
    plain, skipped = (
        follow_hints(started(slug, key)),
        follow_hints(started(slug, key), skipping=True),
    )
    assert skipped.flawless
    assert skipped.commands == plain.commands


def test_skip_with_a_step_in_hand_keeps_a_train_waiting_a_minute_at_most():
    simulation = run_drill(ARRIVED.split("until T")[0] + "until train 1 at sein A1\n").simulation
    before = simulation.now
    simulation.skip()
    assert 0 < simulation.now - before <= 60_000


@pytest.mark.parametrize(
    ("slug", "key", "part"),
    [
        ("zaandam", "stoptrein-zuid", "overweg 71.5"),
        ("hembrug", "naar-amsterdam", "Hmb knop 1"),
        ("alkmaar", "iv-spoor-iii", "IV knop 7"),
        ("alkmaar", "t-twee-kanten", "wissel I.1"),
    ],
)
def test_the_hints_see_these_failures_through(slug, key, part):
    simulation = started(slug, key)
    simulation.apply(tryout.fault_directive(simulation, simulation.station.parts.one(part).part))
    assert follow_hints(simulation).flawless


@pytest.mark.parametrize("lasts", ["", " for 600"])
def test_a_failure_with_no_way_round_is_known_as_such_and_fails_nobody(lasts):
    simulation = started("koog-zaandijk", "i-van-wormerveer")
    assert (
        tryout.fault_directive(simulation, simulation.station.parts.one("Wm venster 1").part)
        is None
    )
    simulation.apply(f"fault Wm venster 1 stuck{lasts}")
    trial = follow_hints(simulation)
    assert (trial.done, trial.grade.findings) == (False, ())


def test_the_hints_never_ask_for_a_hook_that_has_jammed():
    simulation = started("westwoud", "kerende-trein")
    simulation.apply("fault T haak C stuck")
    trial = follow_hints(simulation)
    assert [event for event in trial.events if event.kind == "refused"] == []
    assert trial.grade.findings == ()


def test_giving_up_while_the_fitter_is_on_his_way_is_unfinished_work():
    simulation = started("hembrug", "naar-amsterdam")
    simulation.apply("fault Hmb knop 1 stuck for 600")
    work_until(simulation, 400)
    assert [finding.code for finding in verdict(simulation).findings] == ["unfinished"]


@pytest.mark.parametrize("seconds", [0, 20, 100, 400])
def test_an_extra_train_with_no_room_fails_nobody_and_can_be_withdrawn(seconds):
    simulation = started("westwoud", "stoptrein-oost")
    follow_hints(simulation)
    simulation.apply("train 7 from Hn to track I")
    follow_hints(simulation)
    assert not tryout.has_way_round(simulation, "train 8 from Hn to track I")
    simulation.apply("train 8 from Hn to track I")
    work_until(simulation, simulation.now // 1000 + seconds)
    simulation.apply("withdraw train 8")
    simulation.apply("train 9 from Hn to Hks via track II")
    assert follow_hints(simulation).flawless


def test_a_colleagues_accident_leaves_no_work_undone_at_another_post():
    simulation = started("alkmaar", "iii-spoor-i", "T", "III")
    while not any("by" in seen for job in simulation.jobs for seen in job.seen):
        for post in simulation.played:
            if command := advise(simulation, post)[0].command:
                simulation.apply(command)
        simulation.advance(simulation.now + 1000)
    (train,) = simulation.trains.values()
    simulation.acting = "III"
    derail(simulation, train, next(p for p in simulation.station.parts if p.kind == "wissel"))
    events = simulation.events + simulation.closing_events()
    assert grade(simulation.station, events, ["T"]).findings == ()
    assert not grade(simulation.station, events, ["III"]).passed


@pytest.mark.parametrize("slug", ["westwoud", "hembrug", "koog-zaandijk", "alkmaar", "zaandam"])
def test_a_shift_handed_over_part_way_is_graded_on_what_was_due(slug):
    simulation = started(slug, "dienst")
    work_until(simulation, 1200)
    while command := advise(simulation, simulation.played[0])[0].command:
        simulation.apply(command)
    assert not verdict(simulation).passed
    simulation.apply("relieve")
    assert verdict(simulation).findings == ()


def test_handing_over_does_not_hide_what_was_left_behind_a_train():
    stage = run_drill(DEPARTED.replace("fault sper 19 stuck\n", "") + "relieve\n")
    assert [finding.code for finding in stage.grade().findings] == ["not-restored"]


def test_a_shift_handed_over_unworked_fails():
    simulation = started("westwoud", "dienst")
    simulation.apply("relieve")
    assert (verdict(simulation).passed, verdict(simulation).score) == (False, 0)


def test_the_hints_put_the_signal_back_before_they_break_a_seal():
    lines = [line for _, line in follow_hints(started("westwoud", "sper-weigert")).commands]
    assert lines.index("T normal handel C") < lines.index("T unseal sper 19")
