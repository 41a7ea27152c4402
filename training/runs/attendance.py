"""Noticing that people have gone: their run pauses, or the automatic staff take their posts.

A seat is attended while its page has the stream open, asks for the state or gives commands.
"""

from collections.abc import Collection
from datetime import datetime, timedelta
from itertools import groupby
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from project import broker
from training.runs import channels
from training.runs.models import Pause, Run, Seat, Status
from training.runs.modes import all_modes
from training.runs.turns import Turn

PATIENCE = timedelta(seconds=60)
# A fast clock does more harm unattended, but a reload must never be taken for leaving.
LEAST_PATIENCE = timedelta(seconds=15)
LONGEST_IDLE = timedelta(minutes=30)


def call_the_roll() -> None:
    waiting = [name for name, mode in all_modes().items() if mode.waits]
    running = Seat.objects.filter(
        run__status=Status.LIVE, run__pause="", run__mode__in=waiting, away=False
    )
    seats = list(
        running.select_related("run")
        .only("absent_since", "run__speed", "run__acted_at")
        .order_by("run_id")
    )
    heard = broker.listened_to([channels.of_seat(seat.pk) for seat in seats])
    now = timezone.now()
    present = {seat.pk for seat in seats if channels.of_seat(seat.pk) in heard}
    if back := [seat.pk for seat in seats if seat.absent_since and seat.pk in present]:
        Seat.objects.filter(pk__in=back).update(absent_since=None)
    if missed := [seat.pk for seat in seats if not seat.absent_since and seat.pk not in present]:
        Seat.objects.filter(pk__in=missed).update(absent_since=now)
    for run_id, group in groupby(seats, lambda seat: seat.run_id):
        crew = list(group)
        gone = [seat.pk for seat in crew if seat.pk not in present and _given_up(seat, now)]
        if now - crew[0].run.acted_at > LONGEST_IDLE or (
            gone and not any(seat.pk in present or not seat.absent_since for seat in crew)
        ):
            _act(run_id, ())
        elif gone:
            _act(run_id, gone)


def _given_up(seat: Seat, now: datetime) -> bool:
    patience = max(PATIENCE / seat.run.speed, LEAST_PATIENCE)
    return seat.absent_since is not None and now - seat.absent_since > patience


@transaction.atomic
def _act(run_id: UUID, gone: Collection[int]) -> None:
    """Hand over the seats of those who are gone, or without any, pause for everybody."""
    run = Run.objects.select_for_update().filter(pk=run_id, status=Status.LIVE, pause="").first()
    if run is None:
        return
    turn = Turn(run)
    for seat in run.seats.filter(pk__in=gone):
        turn.set_away(seat, True)
    if not gone:
        run.pause = Pause.UNATTENDED
        run.seats.update(absent_since=None)
    turn.save()
