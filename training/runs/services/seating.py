"""Several people in one run: taking a post, and leaving it to the automatic staff."""

from collections.abc import Sequence
from uuid import UUID

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.runs.models import Run, Seat
from training.runs.modes import mode_named
from training.runs.permissions import open_run
from training.runs.services import attendance, starting
from training.runs.services.operations import live_turn, require_not_held
from training.runs.services.turn import clock


@transaction.atomic
def join(actor: User, run_id: UUID, posts: Sequence[str]) -> Seat:
    """Take free posts. The caller vouches that the actor was invited to this run."""
    run = get_object_or_404(Run.objects.select_for_update(), pk=run_id)
    mode = mode_named(run.mode)
    if not (mode.drives and mode.waits):
        raise Refused(_("Nobody can join this run."))
    turn = live_turn(run)
    wanted = starting.playable(run.station, posts)
    seat = run.seats.filter(user=actor).first()
    if seat is None:
        starting.require_room(actor, mode)
        seat = Seat(run=run, user=actor, posts=[])
    if taken := [post for post in wanted if post in run.posts and post not in seat.posts]:
        raise Refused(_("Somebody else works %(posts)s.") % {"posts": ", ".join(taken)})
    seat.posts = starting.playable(run.station, [*seat.posts, *wanted])
    run.posts = starting.playable(run.station, [*run.posts, *wanted])
    run.save(update_fields=["posts"])
    run.speed = min(run.speed, clock.MAX_SHARED_SPEED)
    attendance.set_left(turn, seat, False)
    turn.save()
    return seat


@transaction.atomic
def leave(actor: User, run_id: UUID) -> None:
    """Hand the actor's posts to the automatic staff. The seat, and its grade, stay theirs."""
    _set_away(actor, run_id, away=True)


@transaction.atomic
def come_back(actor: User, run_id: UUID) -> None:
    _set_away(actor, run_id, away=False)


def _set_away(actor: User, run_id: UUID, away: bool) -> None:
    access = open_run(actor, run_id, lock=True)
    if not (access.seat and access.mode.drives and access.mode.waits):
        raise Refused(_("Your post cannot be handed over in this run."))
    if away and not access.colleagues_posts:
        raise Refused(_("You are the last one in this run. Finish it instead."))
    if away:
        require_not_held(access)
    turn = live_turn(access.run)
    access.run.speed = min(access.run.speed, clock.MAX_SHARED_SPEED)
    attendance.set_left(turn, access.seat, away)
    turn.save()
