"""Where trains come from, what a proof rests on, and what guards each route."""

from pathlib import Path

import pytest

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import StationError
from stations.interlocking.library import bundled_slugs, load_station
from stations.proof import Report, Verdict, records, verify
from stations.proof.system.assumptions import items_of, without
from stations.proof.wording import PROPERTIES
from tests.support.proving import JUNCTION, edited, edited_station
from training.drills.running import run_drill

CASES = Path(__file__).parent / "cases"
BRIDGE = (CASES / "proved-without-trains.yaml").read_text()
SIDING = (CASES / "unnamed-siding.yaml").read_text()
NAMED = edited(SIDING, ("length: 300}", "length: 300, track: S}"))
SPERS = "    sper A: {of: handel A, rail: rail 1}\n    sper B: {of: handel B, rail: rail 1}\n"
CAREFUL = "{left_alone: [wissel 1, overweg Weg], text: He waits.}"


def compiled(text, *changes, assumes=()):
    rules = "".join(f"  - {each}\n" for each in assumes)
    head = "assumptions:\n" if rules and "assumptions:" not in text else ""
    return compile_station({"station.yaml": edited(text, *changes) + head + rules})


def report_on(text, *changes, assumes=()):
    return verify(compiled(text, *changes, assumes=assumes))


def said(remarks):
    return [each.text.en for each in remarks]


def shares(report):
    return {each.code: (each.by_apparatus, each.by_staff) for each in report.properties}


def test_trains_enter_though_no_procedure_brings_them():
    found = report_on(BRIDGE).counterexample
    assert found.code == "bridge"
    assert found.steps[0].text.en == "Train 1 comes from W."


def test_a_station_where_no_train_can_run_is_not_proved():
    report = report_on(BRIDGE, assumes=["{no_entry: W, text: The line is closed.}"])
    assert report.verdict is Verdict.UNDECIDED
    assert said(report.untried) == [
        "No train enters from W.",
        "No train enters from E.",
        "No train reaches sein 1.",
    ]


def test_no_entry_is_refused_where_a_procedure_brings_a_train_or_no_line_ends():
    with pytest.raises(StationError, match="a procedure brings a train"):
        compiled(JUNCTION, assumes=["{no_entry: N, text: Closed.}"])
    with pytest.raises(StationError, match="boundary"):
        compiled(NAMED, assumes=["{no_entry: S, text: Closed.}"])


def test_trains_enter_where_their_first_signal_stands_beyond_points():
    beyond = "  sein 3: {post: T, at: s, facing: left, shows: {clear: never}}\n  wissel 2:"
    report = report_on(NAMED, ("  wissel 2:", beyond))
    assert report.verdict is Verdict.UNSAFE
    assert "Train 1 comes from E." in said(report.counterexample.steps)


@pytest.mark.parametrize("track", [", track: S", ""], ids=["named", "nameless"])
@pytest.mark.parametrize("at", ["k", "j"], ids=["at its end", "further on"])
def test_a_train_may_stand_on_a_track_that_a_signal_serves(track, at):
    text = edited(
        BRIDGE,
        ("W: {nodes: w}, ", ""),
        ("s: [300, 70]", "k: [200, 70], j: [300, 70]"),
        ("p1: {from: w, to: s, length: 800}", f"p0: {{from: w, to: k, length: 400{track}}}"),
        ("p2: {from: s", "p1: {from: k, to: j, length: 400}\n    p2: {from: j"),
        ("at: s", f"at: {at}"),
    )
    found = report_on(text).counterexample
    assert found.code == "bridge"
    assert any("stands ready" in step for step in said(found.steps))


def test_a_signal_that_no_train_reaches_is_named():
    second = "  sein 9: {post: T, at: stop, facing: right, shows: {clear: never}}\n  wissel 2:"
    report = report_on(NAMED, ("  wissel 2:", second), assumes=["{no_stock: S, text: Empty.}"])
    locked = report_on(
        NAMED,
        ("  wissel 2:", second),
        ("holds: handel 2", "needs: handel 2 normal"),
        assumes=["{no_stock: S, text: Empty.}"],
    )
    assert "No train reaches sein 9." not in said(report.untried)
    assert "No train reaches sein 9." in said(locked.untried)


def test_a_nameless_siding_is_not_blamed_on_its_points():
    found = report_on(SIDING).counterexample
    assert "piece ‘siding’, which has no track name" in found.text.en
    assert "points" not in found.text.en
    assert report_on(NAMED).proved


@pytest.mark.parametrize(
    ("follows", "proved"), [("sein A clear", True), ("T handel A reversed", False)]
)
def test_a_distant_may_not_show_clear_before_a_signal_at_stop(follows, proved):
    distant = f"""outdoors:
  sein Av: {{type: distant, at: north, facing: right, announces: sein A,
            shows: {{clear: {follows}}}}}
"""
    station = compiled(JUNCTION, ("outdoors:\n", distant))
    report = verify(station)
    assert report.proved is proved
    if not proved:
        assert report.summary.en == "Unsafe: sein Av shows clear while its main signal is at stop."
        assert "expect sein A stop" in report.counterexample.drill
        run_drill(report.counterexample.drill, station=station)


def test_with_no_assumption_the_apparatus_guarantees_everything():
    report = report_on(JUNCTION)
    assert all(each.by_apparatus == each.cases and each.by_staff == 0 for each in report.properties)
    assert "staff" not in report.summary.en


def test_what_an_assumption_stands_in_for_is_counted_as_the_staffs():
    assert shares(report_on(NAMED)) == {"points": (3, 0), "route-lock": (0, 2), "block": (2, 2)}


def test_a_crossing_that_is_left_to_the_rules_counts_for_the_staff_alone():
    report = report_on(
        JUNCTION,
        ("1 normal, overweg Weg closed]", "1 normal]"),
        assumes=["{unlocked: overweg Weg, text: He closes it.}"],
    )
    barriers = next(each for each in report.properties if each.code == "barriers")
    assert (barriers.cases, barriers.by_apparatus, barriers.by_staff) == (0, 0, 6)
    assert report.summary.en.endswith(", and 6 rest on the staff.")
    assert report.needless == ()


@pytest.mark.parametrize(
    "rule",
    [
        "left_alone: wissel 1",
        "left_alone: [wissel 1, overweg Weg], behind: sein A B",
        "seen_free: sein A",
        "unlocked: overweg Weg",
        "seals: true",
        "hand_shunting: sein A",
        "actions: T close overweg, only_if: handel 1 normal",
    ],
)
def test_an_assumption_that_the_locks_make_needless_is_found(rule):
    report = report_on(JUNCTION, assumes=[f"{{{rule}, text: He is careful., clause: art-1}}"])
    assert said(report.needless) == ["The proof can do without this assumption: He is careful."]
    assert report.needless[0].clause == "art-1"


def test_the_needless_parts_are_those_without_which_a_fresh_proof_holds():
    rules = [CAREFUL, "{seen_free: sein A B, text: He looks.}"]
    station = compiled(JUNCTION, (SPERS, SPERS.splitlines(True)[1]), assumes=rules)
    fresh = {item.subject.id: verify(without(station, item)).proved for item in items_of(station)}
    named = {part for each in verify(station).needless for part in each.parts}
    assert named == {part for part, proved in fresh.items() if proved}
    assert set(fresh.values()) == {True, False}


@pytest.mark.parametrize("slug", bundled_slugs())
def test_a_bundled_station_assumes_nothing_needlessly_and_has_trains_at_every_signal(slug):
    report = records.bundled(load_station(slug))
    assert report.needless == ()
    assert [each for each in report.untried if each.parts] == []
    assert len(report.promises) >= 4


def test_alkmaar_is_unsafe_if_blokknopsper_10b_comes_free_at_the_first_axle():
    files = {"post-iii-windows.yaml": ("      rail: rail 91\n", "      rail: rail G\n")}
    report = verify(edited_station("alkmaar", files))
    assert report.verdict is Verdict.UNSAFE
    assert "wissel 91" in report.summary.en


LOOP = edited(
    NAMED,
    ("stop: [600, 120]", "d: [400, 120], stop: [600, 120]"),
    (
        "siding: {from: j, to: stop",
        "siding: {from: j, to: d, length: 40}\n    s2: {from: d, to: stop",
    ),
    ("handel 2: {works: points}", "handel 2: {works: points}, handel 3: {works: points}"),
    ("holds: handel 2", "needs: [handel 2 normal, handel 3 normal]"),
    (
        "  wissel 2:",
        "  wissel 3: {post: T, at: d, derailer: true, thrown: handel 3 reversed}\n  wissel 2:",
    ),
)


def test_a_lost_flank_protection_is_still_proved_but_shows_against_the_earlier_report():
    before, after = report_on(LOOP), report_on(LOOP, (", handel 3 normal]", "]"))
    assert before.proved
    assert after.proved
    ((route, lost),) = after.safeguards_lost_since(before)
    assert (route.text.en, lost.text.en) == (
        "sein 1 to E",
        "flank protection at wissel 2: wissel 3 on the rail",
    )
    assert before.safeguards_lost_since(after) == after.safeguards_lost_since(after) == []
    assert Report.from_json(after.to_json()) == after


def test_a_siding_with_nothing_to_guard_it_is_listed_as_lacking():
    main = next(route for route in report_on(NAMED).routes if route.text.en == "sein 1 to E")
    assert [(each.text.en, each.held) for each in main.safeguards] == [
        ("flank protection at wissel 2 against vehicles from track S", False)
    ]


def test_westwouds_crossing_trains_are_let_in_with_no_overlap():
    routes = {route.text.en: route for route in records.bundled(load_station("westwoud")).routes}
    held = {each.text.en: each.held for each in routes["sein D1/D2 to track II"].safeguards}
    assert held == {
        "flank protection at wissel 4: wissel 3 lying +": True,
        "overlap: no other route within 100 m beyond sein B": False,
    }


def test_a_report_of_the_first_release_opens():
    old = {"verdict": "proved", "summary": {"nl": "Bewezen.", "en": "Proved."}}
    title = {"nl": "Blok", "en": "Block"}
    old["properties"] = [{"code": "block", "title": title, "cases": 3, "verdict": "proved"}]
    report = Report.from_json(old)
    assert (report.proved, shares(report), report.routes) == (True, {"block": (None, None)}, ())


@pytest.mark.parametrize("doc", ["README.md", "docs/proof.md"])
def test_the_docs_give_the_recorded_shares(doc):
    recorded = [shares(records.bundled(load_station(slug))) for slug in bundled_slugs()]
    text = (Path(__file__).parents[3] / doc).read_text().replace(" ", "")
    for code in PROPERTIES:
        cells = ("{}/{}".format(*each[code]) if code in each else "" for each in recorded)
        assert f"|{'|'.join(cells)}|\n" in text, code
