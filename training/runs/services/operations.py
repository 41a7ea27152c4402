"""What people do to a live run."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from typing import Any
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.interlocking.errors import WordingError
from stations.interlocking.text import Text
from stations.language import said
from training.grading import tryout
from training.runs import sql
from training.runs.models import Command, Pause, Run, Seat
from training.runs.permissions import Access, open_run
from training.runs.services import attendance, grades
from training.runs.services.turn import clock, holds, states
from training.runs.services.turn.turns import Turn
from training.simulation.directives import RELIEVE, is_directive
from training.simulation.hints.advice import advise

MAX_COMMANDS = 20_000
MAX_LINE = 200
_KEY = re.compile(r"[\w.:-]{1,64}", re.ASCII)


@dataclass(frozen=True)
class Answer:
    accepted: bool
    refusals: list[dict[str, Any]]
    state: states.State


def command(actor: User, run_id: UUID, key: str, text: str) -> Answer:
    """Work a control at one of the actor's posts. Repeating a `key` only repeats the answer."""
    # Repeats are rare, so it is left to the table's constraint to notice one.
    try:
        return _new_command(actor, run_id, key, text)
    except (IntegrityError, Refused):
        if repeated := _earlier_answer(open_run(actor, run_id), key, _checked_line(key, text)):
            return repeated
        raise


@transaction.atomic
def _new_command(actor: User, run_id: UUID, key: str, text: str) -> Answer:
    access = open_run(actor, run_id, lock=True)
    if access.seat is None or not access.may_drive:
        raise PermissionDenied(_("You are only watching this run."))
    line = _checked_line(key, text)
    _require_own_post(access.seat, line)
    turn = live_turn(access.run)
    if access.held or (access.run.pause and not access.mode.clock):
        raise Refused(_("The clock has been stopped. Wait until it runs again."))
    access.seat.note_presence()
    return _carry_out(access, turn, key, line)


@transaction.atomic
def direct(actor: User, run_id: UUID, key: str, text: str) -> Answer:
    """Add a train, a task or a failure, repair one, or withdraw an extra train."""
    access = open_run(actor, run_id, lock=True)
    if not access.may_direct:
        raise PermissionDenied(_("Only an instructor can do this."))
    line = _checked_line(key, text)
    if repeated := _earlier_answer(access, key, line):
        return repeated
    # Who works a post follows from the seats.
    if not is_directive(line) or line.lower().startswith(("handover", "takeover", RELIEVE)):
        raise Refused(_("Begin with train, task, fault, repair or withdraw."), status=400)
    return _carry_out(access, live_turn(access.run), key, line)


def refuse_unfair_train(actor: User, run_id: UUID, text: str) -> None:
    """Refuse an instructor's extra train by which a trainee who follows the hints would fail.

    Trying it takes a while, so this holds no lock. `direct` answers for all else that is wrong.
    """
    access = open_run(actor, run_id)
    is_train = text.lower().split()[:1] == ["train"] and len(text) <= MAX_LINE
    if is_train and access.supervises and access.seat is None and access.run.live:
        with suppress(WordingError):
            if tryout.would_fail(states.simulation_now(access.run), text):
                message = _(
                    "The trainee would fail because of this train. "
                    "Choose another track or a later moment."
                )
                raise Refused(message)


@transaction.atomic
def set_clock(
    actor: User,
    run_id: UUID,
    *,
    paused: bool | None = None,
    speed: int | None = None,
    skip: bool = False,
    pause_at: int | None = None,
) -> states.State:
    """Pause, hurry or skip. In a demonstration, `pause_at` is a moment at which to pause."""
    access = open_run(actor, run_id, lock=True)
    run = access.run
    if not access.may_clock:
        raise PermissionDenied(_("The clock of this run is not yours to set."))
    if speed is not None and not 1 <= speed <= clock.MAX_SPEED:
        message = _("The speed is a whole number from 1 to %(most)s.")
        raise Refused(message % {"most": clock.MAX_SPEED}, status=400)
    if pause_at is not None and not (access.mode.demonstration and 0 <= pause_at <= clock.MAX_TIME):
        raise Refused(_("The clock of this run cannot pause at that moment."), status=400)
    turn = live_turn(run)
    require_not_held(access)
    _refuse_hurrying_colleagues(access, turn, speed, skip)
    if paused is not None:
        reason = "" if not paused else Pause.ASKED if access.seat else Pause.SUPERVISOR
        holds.set_pause(run, actor, reason)
    if access.seat:
        access.seat.note_presence()
    run.speed = speed or run.speed
    if pause_at is not None:
        run.pause_at = pause_at
        clock.pause_if_due(run)
    if skip:
        turn.skip()
    run.acted_at = run.clocked_at
    return turn.save()


@transaction.atomic
def hold(actor: User, run_id: UUID, held: bool) -> None:
    """Pause a run as its supervisor, or put its clock back as it was before that."""
    access = open_run(actor, run_id, lock=True)
    if not access.supervises:
        raise PermissionDenied(_("Only an instructor can do this."))
    turn = live_turn(access.run)
    if held:
        holds.set_pause(access.run, actor, Pause.SUPERVISOR)
    else:
        holds.release(access.run, actor)
    access.run.acted_at = access.run.clocked_at
    turn.save()


def finish(actor: User, run_id: UUID) -> Access:
    """End the run and grade everyone in it. Doing so again changes nothing.

    While others are present and have work to do, the actor only leaves their posts to the
    automatic staff.
    """
    with transaction.atomic():
        access = open_run(actor, run_id, lock=True)
        if access.run.live:
            require_not_held(access)
            turn = Turn(access.run)
            for seat in attendance.abandoned_seats(access.run) if access.seat else ():
                if seat != access.seat:
                    turn.set_away(seat, True)
            if access.seat and _others_are_busy(access, turn):
                attendance.set_left(turn, access.seat, True)
            else:
                if access.may_hand_over and not turn.simulation.done:
                    turn.apply(RELIEVE, None)
                turn.finish()
            turn.save()
    # Apart from finishing, which must stand even if grading fails.
    grades.grade_run(run_id)
    return open_run(actor, run_id)


@transaction.atomic
def set_deadline(actor: User, run_id: UUID, deadline: datetime | None) -> None:
    access = open_run(actor, run_id, lock=True)
    if not access.supervises:
        raise PermissionDenied(_("Only an instructor can do this."))
    if access.run.live:
        turn = Turn(access.run)
        access.run.deadline = deadline
        turn.save()


@transaction.atomic
def discard(actor: User, run_id: UUID) -> None:
    """Delete an unfinished run of the actor's alone, without a grade."""
    access = open_run(actor, run_id, lock=True)
    if access.seat is None or not access.mode.limited or access.run.seats.count() > 1:
        raise PermissionDenied(_("This run cannot be discarded."))
    if not access.run.live:
        raise Refused(_("This run is over."))
    require_not_held(access)
    access.run.delete()


def require_not_held(access: Access) -> None:
    if access.held:
        raise Refused(_("The instructor has paused this run, and only they can resume it."))


def live_turn(run: Run) -> Turn:
    if not run.live:
        raise Refused(_("This run is over."))
    turn = Turn(run)
    if clock.expired(run):
        raise Refused(_("The time for this run is up."))
    return turn


def _others_are_busy(access: Access, turn: Turn) -> bool:
    if not (posts := access.colleagues_posts) or clock.expired(access.run):
        return False
    undone = turn.simulation.closing_events()
    return not turn.simulation.done or any(event.post in posts for event in undone)


def _refuse_hurrying_colleagues(access: Access, turn: Turn, speed: int | None, skip: bool) -> None:
    """Refuse a speed or a skip that would hurry others.

    Time that one person hurries past would be charged to another as delay.
    """
    posts = access.colleagues_posts
    if posts and speed and speed > clock.MAX_SHARED_SPEED:
        message = _("With others at work, the speed is at most %(most)s.")
        raise Refused(message % {"most": clock.MAX_SHARED_SPEED})
    if skip and (busy := [post for post in posts if advise(turn.simulation, post)[0].command]):
        message = _("Post %(posts)s has something to do first, so time cannot be skipped.")
        raise Refused(message % {"posts": ", ".join(busy)})


def _checked_line(key: str, text: str) -> str:
    if not _KEY.fullmatch(key):
        raise Refused(_("A command needs an id of 1 to 64 letters, digits or dashes."), status=400)
    line = " ".join(text.split())
    # A run can be written out as a drill, in which # would start a comment.
    if not 0 < len(line) <= MAX_LINE or not line.isprintable() or "#" in line:
        message = _("A command is one plain line of at most %(most)s characters.")
        raise Refused(message % {"most": MAX_LINE}, status=400)
    return line


def _require_own_post(seat: Seat, line: str) -> None:
    if is_directive(line) or line.split()[0].lower() not in map(str.lower, seat.posts):
        message = _("A command begins with a post that you work: %(posts)s.")
        raise Refused(message % {"posts": ", ".join(seat.posts)}, status=400)
    if seat.away:
        raise Refused(_("The automatic staff have your post. Take it back first."))


def _earlier_answer(access: Access, key: str, line: str) -> Answer | None:
    if not sql.has_command(access.run.pk, key):
        return None
    earlier = access.run.commands.get(key=key)
    if (earlier.text, earlier.actor_id) != (line, access.user.pk):
        raise Refused(_("This id has been used for another command."))
    return _answer(access, earlier, states.current(access.run))


def _carry_out(access: Access, turn: Turn, key: str, line: str) -> Answer:
    if access.run.command_count >= MAX_COMMANDS:
        raise Refused(_("This run cannot hold more commands. Finish it and start another."))
    try:
        applied = turn.apply(line, access.user, key)
    except WordingError as error:
        raise Refused(said(error.text.sentence()), status=400) from error
    access.run.acted_at = access.run.clocked_at
    return _answer(access, applied, turn.save())


def _answer(access: Access, applied: Command, state: states.State) -> Answer:
    refusals = [
        {
            **refusal,
            "reason": said(Text(**refusal["reason"]).sentence()),
            "clause_url": access.run.clause_url(refusal["clause"]),
        }
        for refusal in (applied.refusals if access.mode.explains else ())
    ]
    return Answer(applied.accepted, refusals, state)
