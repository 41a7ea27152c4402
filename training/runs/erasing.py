"""What goes with a deleted account, beyond its seats."""

from django.db.models import Exists, OuterRef

from project.accounts.models import User
from training.runs.models import Run, Seat, Status
from training.runs.services.turn.turns import Turn


def forget(user: User) -> None:
    """A run that was shared stays, for the others. The automatic staff take over in it."""
    theirs = Run.objects.filter(pk__in=Seat.objects.filter(user=user).values("run"))
    others = Seat.objects.filter(run=OuterRef("pk")).exclude(user=user)
    live = list(theirs.filter(status=Status.LIVE).select_for_update().order_by("pk"))
    theirs.exclude(Exists(others)).only("pk").delete()
    for run in live:
        for seat in run.seats.filter(user=user, away=False):
            turn = Turn(run)
            turn.set_away(seat, True)
            turn.save()
