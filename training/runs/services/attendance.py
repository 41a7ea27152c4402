"""Noticing that people have gone: their run pauses or ends, or the automatic staff take over.

A seat is attended while its page has the stream open, asks for the state or gives commands.
"""

from collections.abc import Collection, Sequence
from datetime import datetime, timedelta
from enum import Enum, auto
from itertools import groupby
from uuid import UUID

from django.db import transaction
from django.db.models import Exists, OuterRef, Q
from django.utils import timezone

from project import broker
from training.runs.models import Pause, Run, Seat, Status
from training.runs.modes import all_modes
from training.runs.services.turn import channels
from training.runs.services.turn.turns import Turn

PATIENCE = timedelta(seconds=60)
# A fast clock does more harm unattended, but a reload must never be taken for leaving.
LEAST_PATIENCE = timedelta(seconds=15)
LONGEST_IDLE = timedelta(minutes=30)


class _Action(Enum):
    RELIEVE = auto()
    PAUSE = auto()
    END = auto()


def check_attendance() -> None:
    waiting = [name for name, mode in all_modes().items() if mode.waits]
    shared = Exists(Seat.objects.filter(run=OuterRef("run")).exclude(pk=OuterRef("pk")))
    watched = Seat.objects.filter(
        Q(run__pause="") | Q(away=True) | shared, run__status=Status.LIVE, run__mode__in=waiting
    )
    seats = list(
        watched.select_related("run")
        .only("away", "absent_since", "left_at", "run__speed", "run__acted_at", "run__pause")
        .order_by("run_id")
    )
    now = timezone.now()
    _note_attendance([seat for seat in seats if not seat.away], now)
    for run_id, group in groupby(seats, lambda seat: seat.run_id):
        crew = list(group)
        if _action_for(crew[0].run, crew, now):
            _act(run_id, now)


def abandoned_seats(run: Run) -> list[Seat]:
    """List the seats that still have their posts, although their page has long been closed."""
    seats, now = list(run.seats.filter(away=False, absent_since__isnull=False)), timezone.now()
    heard = _connected_seats(seats) if seats else ()
    return [seat for seat in seats if seat not in heard and _absent_too_long(seat, run, now)]


def set_left(turn: Turn, seat: Seat, left: bool) -> None:
    """Leave a seat's posts to the automatic staff on purpose, or take them back."""
    seat.left_at = (seat.left_at or turn.run.clocked_at) if left else None
    turn.set_away(seat, left)


def _connected_seats(seats: Sequence[Seat]) -> set[Seat]:
    heard = broker.listened_to([channels.of_seat(seat.pk) for seat in seats])
    return {seat for seat in seats if channels.of_seat(seat.pk) in heard}


def _note_attendance(seats: Sequence[Seat], now: datetime) -> None:
    heard = _connected_seats(seats)
    back = [seat for seat in seats if seat.absent_since and seat in heard]
    missed = [seat for seat in seats if not seat.absent_since and seat not in heard]
    for changed, since in ((back, None), (missed, now)):
        Seat.objects.filter(pk__in=[seat.pk for seat in changed]).update(absent_since=since)
        for seat in changed:
            seat.absent_since = since


def _action_for(run: Run, crew: Collection[Seat], now: datetime) -> _Action | None:
    if run.pause in (Pause.SUPERVISOR, Pause.FAULT):
        return None
    seated = [seat for seat in crew if not seat.away]
    # Whoever has left on purpose waits for a grade, and gets none from a run that only pauses.
    left_at = max((seat.left_at for seat in crew if seat.left_at), default=None)
    if left_at and all(_stays_away(seat, run, left_at, now) for seat in seated):
        return _Action.END
    if run.pause:
        return None
    if not seated or now - run.acted_at > LONGEST_IDLE:
        return _Action.PAUSE
    if not any(_absent_too_long(seat, run, now) for seat in seated):
        return None
    if any(seat.absent_since is None for seat in seated):
        return _Action.RELIEVE
    return None if left_at else _Action.PAUSE


def _absent_too_long(seat: Seat, run: Run, now: datetime) -> bool:
    patience = max(PATIENCE / run.speed, LEAST_PATIENCE)
    return seat.absent_since is not None and now - seat.absent_since > patience


def _stays_away(seat: Seat, run: Run, left_at: datetime, now: datetime) -> bool:
    """Whether a seat is not expected back.

    Someone who outstayed the others and then paused may only be reading in another tab.
    """
    since = seat.absent_since
    if since and run.pause == Pause.ASKED and since > left_at + LEAST_PATIENCE:
        return now - since > LONGEST_IDLE
    return _absent_too_long(seat, run, now)


@transaction.atomic
def _act(run_id: UUID, now: datetime) -> None:
    """Pause or end an unattended run, or hand its absent seats to the automatic staff.

    Decides anew under the lock, because someone may have come back since the roll was read.
    """
    run = Run.objects.select_for_update().filter(pk=run_id, status=Status.LIVE).first()
    if run is None or (action := _action_for(run, crew := list(run.seats.all()), now)) is None:
        return
    turn = Turn(run)
    if action is _Action.PAUSE:
        run.pause = Pause.UNATTENDED
    else:
        for seat in crew:
            if not seat.away and _absent_too_long(seat, run, now):
                turn.set_away(seat, True)
    if action is _Action.END:
        turn.finish()
    turn.save()
