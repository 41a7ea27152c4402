"""What the proof assumes and the hints put first, the grader demands, at the moment of the act."""

from functools import cache

import pytest
import yaml

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.library import find_folder, load_station
from training.drills.running import run_drill
from training.simulation.hints.advice import advise
from training.simulation.view import view
from training.study.services.coaching.reasons import why

FROM_HOORN = """station westwoud
play T
train 1 from Hn to track I
"""
READY = """until T hears Bkr announce
T check trekker 8
T check venster 8
T close overweg
until overweg closed
T prepare trekker 2
T pull trekker 2
"""
LET_IN = FROM_HOORN + READY + "T reverse handel A1\n"
FAILED_SIGNAL = FROM_HOORN + "fault sein A1 stuck\n"
ORDER = "until train 1 at sein A1\nT authorise train 1\n"


def found(drill, station=None):
    findings = run_drill(drill, station=station).grade(ended=False).findings
    return [(finding.code, finding.clause) for finding in findings]


def told(drill):
    (finding,) = run_drill(drill).grade(ended=False).findings
    return finding.text.en


def without(drill, *lines):
    assert set(lines) <= set(drill.splitlines())
    return "".join(f"{line}\n" for line in drill.splitlines() if line not in lines)


@cache
def bare_westwoud():
    """Westwoud as an author might write it who knows of no assumptions and no ordering keys."""
    folder = find_folder("westwoud")
    files = folder.files(folder.edition())
    procedures = yaml.safe_load(files["procedures.yaml"])
    for procedure in procedures["procedures"].values():
        for step in procedure["steps"]:
            for key in ("after", "when", "breach"):
                step.pop(key, None)
    del files["assumptions.yaml"]
    return compile_station(files | {"procedures.yaml": yaml.safe_dump(procedures)})


@pytest.fixture(params=["as bundled", "bare"])
def westwoud(request):
    return bare_westwoud() if request.param == "bare" else load_station("westwoud")


def test_the_model_order_has_no_finding(westwoud):
    assert found(LET_IN + "until train 1 at track I\nT restore\n", westwoud) == []


def test_barriers_that_are_still_coming_down_do_not_protect(westwoud):
    drill = without(LET_IN, "until overweg closed") + "until train 1 at track I\n"
    assert found(drill, westwoud) == [("out-of-order", "algemeen")]


def test_barriers_opened_for_a_moment_before_the_train_are_one_finding(westwoud):
    drill = LET_IN + "T open overweg\nT close overweg\nuntil train 1 at track I\n"
    assert found(drill, westwoud) == [("out-of-order", "algemeen")]


def test_a_signal_over_an_open_crossing_is_a_finding_with_no_train_due(westwoud):
    drill = "station westwoud\nplay T\nT prepare trekker 2\nT pull trekker 2\nT reverse handel A1\n"
    assert found(drill, westwoud) == [("out-of-order", "algemeen")]
    assert "close it first" in told(drill)


def test_independent_steps_are_free_in_any_order(westwoud):
    drill = FROM_HOORN + (
        "T prepare trekker 2\nT check venster 8\nT pull trekker 2\nT close overweg\n"
        "T check trekker 8\nuntil overweg closed\nT reverse handel A1\nuntil train 1 at track I\n"
    )
    assert found(drill, westwoud) == []


def test_a_signal_onto_an_occupied_track_is_critical_although_no_train_comes(westwoud):
    drill = (
        "station westwoud\nplay T\ntrain 1 from track I to Hn\nT close overweg\n"
        "until overweg closed\nT prepare trekker 2\nT pull trekker 2\nT reverse handel A1\n"
    )
    assert found(drill, westwoud) == [("road-occupied", "algemeen")]


def test_points_moved_ahead_of_an_admitted_train_are_a_finding_even_if_put_back():
    drill = LET_IN + (
        "until train 1 past sein A1\nT normal handel A1\nT push trekker 2\n"
        "T normal handel G1\nT normal handel 1\nT reverse handel 1\nuntil train 1 at track I\n"
    )
    assert found(drill)[:2] == [("out-of-order", "art-7"), ("points-ahead", "art-7")]


def test_an_assumption_about_an_action_is_enforced_with_its_clause():
    drill = LET_IN + "until T blokknopsper 5 free\nexpect rail 5 occupied\n"
    drill += "until train 1 past sein A1\nexpect rail 5 occupied\nT normal handel A1\n"
    assert found(drill + "T operate venster 5\n") == [("out-of-order", "art-4")]
    assert "only once the train is off the insulated rail" in told(drill + "T operate venster 5\n")


def test_a_block_window_waits_for_the_train_without_being_told_to():
    drill = (
        "station westwoud\nplay T\ntrain 1 from track II to Hks\nT check venster 14\n"
        "T announce Hks\nT prepare trekker 19\nT pull trekker 19\nT reverse handel C\n"
        "T normal handel C\nT operate venster 15\n"
    )
    events = run_drill(drill, station=bare_westwoud()).events
    assert any("wait until the train has passed" in event.text.en for event in events)


def test_breaking_a_seal_with_nothing_amiss_is_misuse_and_using_it_the_same_one():
    drill = LET_IN + "T unseal blokknopsper 5\n"
    assert found(drill) == [("release-misuse", "algemeen")]
    assert found(drill + "T press blokknopsper 5\n") == [("release-misuse", "algemeen")]


def test_a_consent_rests_on_barriers_that_stay_down():
    drill = (
        "station alkmaar\nplay IV\ntrain 1 from track IIa to Hwd\nuntil IV hears T ring\n"
        "IV check lampje Blok-a\nIV check lampje w.1/St1\nIV close overweg\nuntil overweg closed\n"
        "IV reverse knop 9L\nIV operate venster 5\n"
    )
    assert found(drill) == []
    assert found(drill + "IV open overweg\n") == [("out-of-order", "iv-naar-hwd-a")]


def test_a_repeated_bell_is_not_taken_for_the_report_of_the_train():
    drill = (
        "station alkmaar\nplay T\ntrain 1 from Cas to track Ib\nwait 30\n"
        "T ring III\nT reverse handel 5\nuntil T venster 7 free\nT reverse krukje 5R\n"
        "T operate venster 16\nT ring III\n"
    )
    assert found(drill) == []
    assert found(drill + "until train 1 past sein G1\nT ring III\n") == [
        ("out-of-order", "t-van-cas")
    ]


@pytest.mark.parametrize("slug", ["westwoud", "koog-zaandijk", "alkmaar"])
def test_the_coach_says_that_the_instruction_wants_first_only_what_the_grader_demands(slug):
    station = load_station(slug)
    wanted = [
        (procedure, step)
        for procedure in station.procedures.values()
        for step in procedure.steps
        if step.is_work and "instruction wants this before" in why(station, procedure, step).en
    ]
    assert wanted
    for procedure, step in wanted:
        assert any(later.requires & step.bit for later in procedure.steps), step.text.en


def test_an_order_over_a_secured_free_and_closed_road_is_justified():
    assert found(FAILED_SIGNAL + READY + "T reverse handel A1\n" + ORDER) == []


@pytest.mark.parametrize(
    ("left_out", "first"),
    [
        (["T pull trekker 2"], "first comes ‘pull trekker 2’"),
        (["T close overweg", "until overweg closed"], "first comes ‘close the level crossing’"),
        (["T prepare trekker 2", "T pull trekker 2"], "first comes ‘reverse handel 1’"),
    ],
)
def test_an_order_before_the_route_is_secured_is_misuse(left_out, first):
    drill = FAILED_SIGNAL + without(READY, *left_out) + ORDER
    assert found(drill) == [("release-misuse", "algemeen")]
    assert first in told(drill)


def test_an_order_towards_an_occupied_track_is_misuse():
    drill = FAILED_SIGNAL.replace("train 1", "train 2 from track I to Hks\ntrain 1") + READY + ORDER
    last = run_drill(drill).grade(ended=False).findings[-1]
    assert (last.code, "train 2 was in the way" in last.text.en) == ("release-misuse", True)


def test_a_failure_elsewhere_justifies_no_order():
    drill = FROM_HOORN + "fault sper 19 stuck\n" + READY + ORDER
    assert "no failure was keeping at stop" in told(drill)


def test_a_lever_that_has_jammed_need_not_be_worked_before_an_order():
    drill = FROM_HOORN + "fault trekker 2 stuck\n" + without(READY, "T pull trekker 2")
    assert found(drill.replace("T prepare trekker 2", "T reverse handel 1 G1") + ORDER) == []
    unbolted = drill.replace("T prepare trekker 2", "T reverse handel 1") + ORDER
    assert "first comes ‘reverse handel G1’" in told(unbolted)


def test_only_the_post_that_works_a_signal_can_order_a_train_past_it():
    simulation = run_drill(FROM_HOORN).simulation
    (train,) = view(simulation)["trains"]
    assert (train["held"], train["held_by"]) == (True, "Hn")
    assert not simulation.apply("T authorise train 1").accepted


def test_the_hints_wait_for_the_barriers_too():
    stage = run_drill(FROM_HOORN + without(READY, "until overweg closed"))
    assert [hint.command for hint in advise(stage.simulation, "T")] == [""]


def test_consent_for_an_occupied_track_is_a_finding_and_the_colleague_keeps_his_signal_on():
    drill = (
        "station alkmaar\ntrain 2 from Hwd to track IIIa\nuntil train 2 arrived\nwait 120\n"
        "takeover T\ntrain 1 from Hwd to track IIIa\nwait 10\nT ring I\nT reverse handel 23\n"
        "until T venster 27 free\nT reverse krukje 27R\nT check venster 25\nT operate venster 31\n"
        "stays sein A3 stop for 300\n"
    )
    assert told(drill).endswith("wait until nothing stands on track IIIa")


def test_a_signal_for_no_train_needs_the_bolt_that_no_lock_demands():
    folder = find_folder("westwoud")
    files = folder.files(folder.edition())
    loose = files["apparatus.yaml"].replace(" and handel G1 reversed", "")
    drill = (
        "station westwoud\nplay T\nT close overweg\nuntil overweg closed\nT pull trekker 3\n"
        "T reverse handel A2\n"
    )
    station = compile_station(files | {"apparatus.yaml": loose})
    assert found(drill, station) == [("out-of-order", "algemeen")]
    assert found(drill.replace("T pull", "T reverse handel G1\nT pull"), station) == []
