"""Sitting, granting, editing, regrading, pausing and outages in any order, against a model.

SEINHUIS_EXAM_HISTORIES sets how many histories are tried, and SEINHUIS_SEED which.
"""

import itertools
import os
from contextlib import nullcontext

import pytest
from django.db import transaction
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from project.refusals import Refused
from tests.support import exams
from tests.training.exams import reference as model
from training.exams.models import Attempt, Pulse, Slot
from training.exams.services import sitting
from training.exams.services.results import marking, reopening
from training.exams.services.rules import closing, timing
from training.exams.services.rules.rescheduling import EndsAttempts
from training.exams.services.setting import authoring, composing
from training.questions.services import bank, showing
from training.questions.services.following import Retyped
from training.runs.services import grades, operations, ticking
from training.runs.services.turn import states

FIRST = model.Version(((0, "Stop"), (1, "Clear"), (2, "Slow")), right=0)
CHOICE, ESSAY, TASK = 1, 2, 3
trainees, rows, anyone = st.integers(0, 1), st.integers(0, 2), st.integers(0, 11)
shares = st.sampled_from([0.25, 1, 0])


def choice(version):
    options = (("=" if each == version.right else "~") + words for each, words in version.options)
    return exams.written(f"::Arm::What does one level arm show?{{{' '.join(options)}}}")


def refused(expected, kind=Refused):
    return pytest.raises(kind) if expected else nullcontext()


def having(wanted):
    return precondition(lambda self: any(map(wanted, self.model.sittings)))


def is_open(each):
    return each.open


def is_over(each):
    return not each.open


def is_at_work(each):
    return each.task in ("live", "held")


def could_start_the_task(each):
    return each.open and each.task in ("", "cut short")


class Exam(RuleBasedStateMachine):
    def __init__(self, exam, teacher, users, wall):
        super().__init__()
        self.undone = transaction.atomic()
        self.undone.__enter__()
        self.exam, self.teacher, self.users, self.wall = exam, teacher, users, wall
        self.model, self.ids, self.serial = model.Exam(FIRST), [], itertools.count(3)
        self.slots = list(Slot.objects.all())

    def teardown(self):
        transaction.set_rollback(True)
        self.undone.__exit__(None, None, None)

    def pick(self, number, wanted=bool):
        """A sitting of the model, with the attempt that should agree with it."""
        fit = [i for i, each in enumerate(self.model.sittings) if wanted(each)]
        index = fit[number % len(fit)]
        return self.model.sittings[index], Attempt.objects.get(pk=self.ids[index])

    def do_the_rounds(self):
        timing.write_pulse()
        ticking.advance_due()
        grades.grade_overdue()
        closing.sweep()
        self.model.close_what_is_due()

    def pass_time(self, seconds):
        self.wall.jump(seconds)
        # As if the server had taken its pulse all along.
        Pulse.objects.update(at=self.wall.now)
        self.model.wait(seconds)
        self.do_the_rounds()

    @initialize(row=rows, share=shares, minutes=st.sampled_from([6, 24, 0]))
    def begin(self, row, share, minutes):
        """One attempt is marked and another under way, so that every rule has something to do."""
        self.start(0)
        self.choose(0, row)
        self.write(0, "Because")
        self.hand_in(0, by_teacher=False)
        self.mark_the_essay(0, share)
        self.grant_minutes(1, minutes, sure=False)
        self.start(1)

    @rule(trainee=trainees)
    def start(self, trainee):
        running = self.model.under_way(trainee)
        with refused(not running and not self.model.may_start(trainee)):
            attempt = sitting.start(self.users[trainee], self.exam.pk)
            if not running:
                self.model.start(trainee)
                self.ids.append(attempt.pk)
            assert attempt.pk in self.ids
        timing.write_pulse()

    @rule(number=anyone, row=rows)
    def choose(self, number, row):
        self.pass_time(1)
        expected, attempt = self.pick(number)
        option = self.model.versions[expected.seen].options[row]
        with refused(not expected.open or expected.task == "held"):
            exams.answer(attempt, CHOICE, option[1])
            expected.chosen, expected.late = option, []
        if not expected.open and option != [expected.chosen, *expected.late][-1]:
            expected.late += [option][: sitting.MAX_LATE - len(expected.late)]

    @having(is_open)
    @rule(number=anyone, words=st.sampled_from(["Because", "So that it holds"]))
    def write(self, number, words):
        expected, attempt = self.pick(number, is_open)
        with refused(expected.task == "held"):
            exams.answer(attempt, ESSAY, words)
            if words != expected.essay:
                expected.essay, expected.essay_share = words, None

    @having(is_open)
    @rule(number=anyone, by_teacher=st.booleans())
    def hand_in(self, number, by_teacher):
        expected, attempt = self.pick(number, is_open)
        with refused(expected.task == "held" and not by_teacher):
            if by_teacher:
                marking.end(self.teacher, attempt.pk, "Enough")
            else:
                sitting.submit(attempt.user, attempt.pk)
            self.model.hand_in(expected)

    @having(could_start_the_task)
    @rule(number=anyone)
    def start_task(self, number):
        expected, attempt = self.pick(number, could_start_the_task)
        if self.model.left(expected) > 0:
            with refused(self.model.task_left(expected) <= 0):
                sitting.start_task(attempt.user, attempt.pk, TASK)
                expected.task = "live"

    @having(is_at_work)
    @rule(number=anyone)
    def pause_or_resume(self, number):
        expected, attempt = self.pick(number, is_at_work)
        run_id = attempt.responses.get(position=TASK).run_id
        operations.hold(self.teacher, run_id, expected.task == "live")
        expected.task = "held" if expected.task == "live" else "live"
        self.pass_time(model.GRACE + 1)

    @rule(seconds=st.sampled_from([5, 60, 290, 425, 725]))
    def wait(self, seconds):
        self.pass_time(seconds)

    @rule(seconds=st.sampled_from([9, 3600]), noticed=st.booleans())
    def outage(self, seconds, noticed):
        self.wall.jump(seconds)
        if not noticed:
            ticking.advance_due()
            closing.sweep()
            self.agrees()
        self.do_the_rounds()

    def retime(self, sure, in_the_model, for_real):
        before = self.model.times_left()
        undo = self.model.minutes, list(self.model.extra_minutes)
        in_the_model()
        asks = self.model.ends_work(before) and not sure
        with refused(asks, EndsAttempts):
            for_real(end_attempts=sure)
        if asks:
            self.model.minutes, self.model.extra_minutes = undo
        self.do_the_rounds()

    @rule(trainee=trainees, minutes=st.sampled_from([0, 6, 24]), sure=st.booleans())
    def grant_minutes(self, trainee, minutes, sure):
        whose = (self.teacher, self.exam.pk, self.users[trainee].pk)
        self.retime(
            sure,
            lambda: self.model.extra_minutes.__setitem__(trainee, minutes),
            lambda **asked: authoring.allow(*whose, extra_minutes=minutes, **asked),
        )

    @rule(trainee=trainees)
    def grant_an_attempt(self, trainee):
        self.model.extra_attempts[trainee] += 1
        more = self.model.extra_attempts[trainee]
        authoring.allow(self.teacher, self.exam.pk, self.users[trainee].pk, extra_attempts=more)

    @rule(minutes=st.sampled_from([12, 24]), sure=st.booleans())
    def change_the_limit(self, minutes, sure):
        self.retime(
            sure,
            lambda: setattr(self.model, "minutes", minutes),
            lambda **asked: authoring.change(self.teacher, self.exam.pk, minutes=minutes, **asked),
        )

    @rule(
        row=rows,
        right=rows,
        edit=st.sampled_from(["option", "spelling", "key"]),
        later=st.booleans(),
    )
    def edit_the_question(self, row, right, edit, later):
        options, serial = list(self.model.versions[-1].options), next(self.serial)
        option, words = options[row]
        if edit != "key":
            options[row] = (option if edit == "spelling" else serial, f"Aspect {serial}")
        mended = [Retyped("text", words, options[row][1])] if edit == "spelling" else []
        version = model.Version(tuple(options), options[right][0])
        number, question = len(self.model.versions), self.slots[0].versions[0].question_id
        edition = self.slots[0].versions[0].edition
        bank.revise(
            self.teacher, question, choice(version), edition, based_on=number, respelled=mended
        )
        self.model.versions += [version] if version != self.model.versions[-1] else []
        if not later:
            self.regrade(dry_run=False)

    @rule(
        later=st.booleans(),
        rules=st.builds(
            model.Rules, st.sampled_from([2, 4, 8]), st.booleans(), st.sampled_from([15, 50])
        ),
    )
    def change_the_rules(self, rules, later):
        stakes = {"points": rules.essay_points, "required": rules.essay_required}
        composing.change_slot(self.teacher, self.exam.pk, self.slots[1].pk, **stakes)
        authoring.change(self.teacher, self.exam.pk, pass_mark=rules.pass_mark)
        self.model.rules = rules
        if not later:
            self.regrade(dry_run=False)

    @having(is_over)
    @rule(number=anyone, share=shares)
    def mark_the_essay(self, number, share):
        expected, attempt = self.pick(number, is_over)
        mark = share * expected.rules.essay_points
        marking.give_mark(self.teacher, attempt.pk, ESSAY, mark, reason="Read it")
        expected.essay_share = share

    @having(is_over)
    @rule(dry_run=st.sampled_from([False, False, True]))
    def regrade(self, dry_run):
        job = exams.regrade(self.teacher, self.exam, dry_run=dry_run)
        told = {c.attempt_id: (c.after["percent"], c.after["passed"]) for c in job.changes.all()}
        after = [self.model.regraded(each) for each in self.model.sittings]
        for pk, was, now in zip(self.ids, self.model.sittings, after, strict=True):
            assert told.get(pk, self.model.result(was)) == self.model.result(now)
        assert job.failed == 0
        if not dry_run:
            self.model.sittings, self.model.pinned = after, len(self.model.versions) - 1

    @having(is_over)
    @rule(number=anyone, minutes=st.sampled_from([1, 20]))
    def reopen(self, number, minutes):
        expected, attempt = self.pick(number, is_over)
        with refused(self.model.under_way(expected.trainee)):
            reopening.reopen(self.teacher, attempt.pk, minutes, "Another go")
            self.model.reopen(expected, minutes)
        timing.write_pulse()

    @having(lambda each: each.late)
    @rule(number=anyone, which=anyone)
    def accept_a_late_answer(self, number, which):
        expected, attempt = self.pick(number, lambda each: each.late)
        place = which % len(expected.late)
        reopening.accept(self.teacher, attempt.pk, reopening.waiting(attempt)[place].pk, "Offline")
        expected.chosen, expected.late = expected.late[place], expected.late[place + 1 :]

    @invariant()
    def agrees(self):
        assert Attempt.objects.count() == len(self.ids)
        for pk, expected in zip(self.ids, self.model.sittings, strict=True):
            attempt = Attempt.objects.get(pk=pk)
            chosen, essay, task = attempt.responses.select_related("version", "run")
            assert attempt.open == expected.open
            assert (attempt.percent, attempt.passed) == self.model.result(expected)
            words = showing.in_words(chosen.version.item, chosen.seed, chosen.answer, "en")
            assert words == list(expected.chosen[1:] if expected.chosen else [])
            assert essay.answer == expected.essay
            assert len(reopening.waiting(attempt)) == len(expected.late)
            assert bool(task.run and task.run.live) == is_at_work(expected)
            if expected.open:
                assert timing.time_left(attempt).total_seconds() == self.model.left(expected)
            if is_at_work(expected):
                left = min(self.model.left(expected), self.model.task_left(expected))
                assert states.current(task.run)["seconds_left"] == pytest.approx(left, abs=0.1)


def test_an_exam_agrees_with_its_model(
    set_exam, westwoud, instructor, trainee, other_trainee, wall
):
    items = [choice(FIRST), exams.written(exams.ESSAY).worth(4), exams.task(westwoud)]
    exam = set_exam(items, westwoud, minutes=12, pass_mark=50, critical_fails=False)

    @seed(int(os.environ.get("SEINHUIS_SEED", 1)))
    def machine():
        return Exam(exam, instructor, [trainee, other_trainee], wall)

    histories = int(os.environ.get("SEINHUIS_EXAM_HISTORIES", 15))
    run_state_machine_as_test(
        machine,
        settings=settings(
            max_examples=histories,
            stateful_step_count=30,
            deadline=None,
            database=None,
            # A history is short enough to read, and shrinking one takes minutes.
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        ),
    )
