"""The teaching models themselves: their accidents, their locks and their proofs."""

import pytest

from stations.drawing import draw
from stations.instruction import glossary
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.errors import StationError
from stations.interlocking.library import bundled_slugs
from stations.proof.verifying import verify
from training.drills.checks import read_check
from training.drills.stage import Stage
from training.grading.model_runs import run_automatically
from training.grading.scheme import CODES
from training.simulation.events import Kind
from training.simulation.simulation import Simulation
from training.study.services.chapters import LIBRARY, all_chapters, chapter_named
from training.study.services.coaching.experiment import Experiment, Verdict

ACCIDENTS = {
    "signals": ("crossing-open", "while it was open"),
    "points": ("collision", "train 1 ran into train 2"),
    "route-locking": ("points-under-train", "wissel 1"),
    "block": ("collision", "train 3 ran into train 1"),
    "single-line": ("collision", "ran into train"),
    "bridges": ("collision", "while it was not closed"),
    "nx": ("points-under-train", "wissel 1"),
    "failures": ("collision", "train 1 ran into train 2"),
}
# The proof looks at neither overruns nor failures, and these two accidents need one.
BEYOND_THE_PROOF = ("nx", "failures")
every_chapter = pytest.mark.parametrize("chapter", all_chapters(), ids=lambda each: each.slug)
both_ways = pytest.mark.parametrize("locked", [False, True], ids=["without", "with"])


def act_out(box, steps):
    """Give these steps to the bare simulation, without the coach. Returns every event."""
    scenario = box.spec.scenarios["experiment"]
    stage = Stage(Simulation(box, scenario))
    trains = [train.number for train in scenario.trains]
    for step in steps:
        limit = stage.simulation.now + 300_000
        if step.do:
            stage.simulation.apply(step.do)
            stage.catch_up()
            continue
        check = step.wait and read_check(step.wait.split(), box, ["T"], trains)
        while not (check and check.holds(stage)) and stage.step(limit):
            pass
    return stage.events


def accidents(events):
    return [e for e in events if e.kind == Kind.INCIDENT and e.data["code"] != "signal-in-face"]


class Learner:
    """Someone at a teaching model, whose clock does as the coach says."""

    def __init__(self, slug, *, locked):
        self.box, self.commands, self.now = chapter_named(slug).box(locked=locked), [], 0

    @property
    def standing(self):
        scenario = self.box.spec.scenarios["experiment"]
        return Experiment(self.box, scenario, 0, self.commands, self.now).standing()

    def do(self, *lines):
        self.commands += [(self.now, line) for line in lines]

    def follow(self, steps=60):
        for _ in range(steps):
            standing = self.standing
            if standing.tip is None:
                break
            if standing.tip.command:
                self.do(str(standing.tip.command))
            else:
                self.now = standing.until
        return self.standing


def test_the_contents_list_every_box_and_none_is_a_station():
    slugs = [chapter.slug for chapter in all_chapters()]
    assert slugs == list(ACCIDENTS)
    assert sorted(slugs) == sorted(path.name for path in LIBRARY.iterdir() if path.is_dir())
    assert not {chapter.box().slug for chapter in all_chapters()} & set(bundled_slugs())


@every_chapter
def test_the_accident_happens_without_the_lock(chapter):
    box = chapter.box(locked=False)
    events = act_out(box, box.spec.lesson.experiment)
    code, words = ACCIDENTS[chapter.slug]
    assert not [event for event in events if event.kind == Kind.REFUSED]
    assert accidents(events)[0].data["code"] == code
    assert words in accidents(events)[0].text.en


@every_chapter
def test_the_lock_refuses_the_very_same_steps_and_no_accident_comes(chapter):
    events = act_out(chapter.box(), chapter.box(locked=False).spec.lesson.experiment)
    refused = [event for event in events if event.kind == Kind.REFUSED]
    assert refused[0].data["clause"] == "lock"
    assert accidents(events) == []


@every_chapter
def test_the_two_boxes_differ_in_their_lock_and_their_lesson_alone(chapter):
    differing = chapter.files().items() ^ chapter.files(locked=False).items()
    assert {name for name, _text in differing} == {"lock.yaml", "lesson.yaml"}


@every_chapter
def test_the_box_is_proved_safe_with_its_lock_and_can_be_worked_by_the_book(chapter):
    box = chapter.box()
    assert verify(box).verdict == "proved"
    assert run_automatically(box, box.spec.scenarios["experiment"]).flawless
    if chapter.slug not in BEYOND_THE_PROOF:
        assert verify(chapter.box(locked=False)).verdict == "unsafe"


@every_chapter
@both_ways
def test_following_the_coach_shows_every_step_and_ends_it(chapter, locked):
    learner = Learner(chapter.slug, locked=locked)
    steps = learner.box.spec.lesson.experiment
    for step in steps[: -1 if chapter.slug == "route-locking" and not locked else None]:
        assert learner.standing.tip.title == step.title
        learner.follow(1)
    assert learner.standing.verdict is Verdict.DONE
    assert (learner.standing.event is None) == locked
    assert any(step.refused_by for step in steps) == locked


@every_chapter
@both_ways
def test_no_slip_leaves_the_learner_without_a_way_on(chapter, locked):
    """One wrong move at any step: the coach leads on to the end, or says at once that it cannot."""
    guide = Learner(chapter.slug, locked=locked)
    box, outcomes = guide.box, set()
    moves = sorted(
        f"T {action.verb} {box.parts[action.part].name}{action.side * (action.verb != 'normal')}"
        for action in box.model.actions
        if action.post == "T"
    )
    while (standing := guide.standing).tip:
        # A third of the moves at each step, and another third at the next.
        for move in moves[standing.step % 3 :: 3]:
            learner = Learner(chapter.slug, locked=locked)
            learner.commands, learner.now = [*guide.commands, (guide.now, move)], guide.now
            after = learner.standing
            outcomes.add(after.verdict)
            if after.tip and after.tip.title not in (s.title for s in box.spec.lesson.experiment):
                assert learner.follow().verdict is Verdict.DONE, (standing.step, move)
            assert after.tip is None or after.tip.command or after.until > learner.now
        guide.follow(1)
    assert Verdict.GOING in outcomes


def test_the_single_line_is_empty_when_the_learner_is_told_so():
    box = chapter_named("single-line").box(locked=False)
    events = act_out(box, box.spec.lesson.experiment)
    cleared = next(e.time for e in events if e.data.get("command") == "T reverse handel A")
    assert cleared < next(
        e.time for e in events if (e.train, e.data.get("what")) == ("2", "started")
    )


def test_a_wrong_lever_is_put_back_first():
    learner = Learner("points", locked=False)
    learner.do("T reverse handel 1")
    assert str(learner.standing.tip.command) == "T normal handel 1"
    assert learner.follow().verdict is Verdict.DONE


@both_ways
def test_working_safely_from_the_start_earns_nothing(locked):
    learner = Learner("points", locked=locked)
    learner.do("T reverse handel 1", "T reverse handel G1", "T reverse handel A")
    learner.now = 200_000
    assert learner.standing.verdict is Verdict.ASTRAY


def test_another_accident_than_the_one_intended_earns_nothing():
    learner = Learner("points", locked=False)
    learner.do("T reverse handel 1", "T reverse handel A")
    learner.now = 42_000
    learner.do("T normal handel 1")
    assert learner.standing.verdict is Verdict.SPOILT
    assert learner.standing.event.data["code"] == "points-under-train"


def test_the_same_accident_by_an_order_to_pass_the_signal_earns_nothing():
    learner = Learner("signals", locked=False)
    learner.do("T reverse handel Av", "T normal handel Av")
    learner.now = 150_000
    learner.do("T authorise train 1")
    learner.now = 300_000
    assert learner.standing.verdict is Verdict.SPOILT


def test_forgetting_what_has_no_lock_spoils_the_experiment_with_the_lock():
    learner = Learner("bridges", locked=True)
    assert str(learner.follow(8).tip.command) == "T close overweg Dorpsweg"
    learner.do("T reverse handel A")
    learner.now += 100_000
    assert learner.standing.event.data["code"] == "crossing-open"
    assert learner.standing.verdict is Verdict.SPOILT


def test_breaking_the_seal_before_the_train_has_passed_earns_nothing():
    learner = Learner("failures", locked=True)
    learner.follow(5)
    learner.do("T unseal sper G1", "T press sper G1")
    assert learner.follow().verdict is Verdict.SPOILT


def test_what_is_done_after_the_end_takes_nothing_away():
    learner = Learner("single-line", locked=True)
    learner.follow()
    learner.now += 600_000
    learner.do(*["T reverse handel A", "T normal handel A"] * 150)
    assert learner.standing.verdict is Verdict.DONE


@every_chapter
def test_a_chapter_is_whole_in_both_languages(chapter):
    box = chapter.box()
    assert list(box.clauses) == ["idea", "lock", "real"]
    assert draw(box, "nl").frames["T"].svg
    assert 2 <= len(chapter.questions) <= 3
    for question in chapter.questions.values():
        assert [answer.right for answer in question.answers].count(True) == 1
        assert all(answer.why.nl != answer.why.en for answer in question.answers)
    assert set(chapter.findings) <= set(CODES)
    assert set(chapter.terms) <= {entry.term for entry in glossary.entries()}


def test_an_experiment_is_for_teaching_models_and_a_step_is_one_thing():
    files = chapter_named("signals").files()
    unmarked = files | {"text.yaml": files["text.yaml"].partition("\nteaching:")[0]}
    with pytest.raises(StationError, match="only a teaching model has an experiment"):
        compile_station(unmarked)
    both = files["lesson.yaml"].replace("refused_by: handel A\n", "wait: sein A clear\n")
    with pytest.raises(StationError, match="one of 'do', 'wait' and 'accident'"):
        compile_station(files | {"lesson.yaml": both})
