"""What runs add to the site."""

from django.db.models import Exists, OuterRef
from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.accounts.models import User
from project.celery import every
from project.web.menu import Entry
from training.runs.models import Command, Run, Seat, Status
from training.runs.services import ticking
from training.runs.services.turn.turns import Turn

MENU = [Entry(_("My runs"), "runs:list", order=30, audience="guest")]
site_hooks.menu.register(*MENU)


SCHEDULE = {
    "runs-tick": every(0.2, "training.runs.tasks.tick", when=ticking.any_due),
    "runs-attendance": every(5, "training.runs.tasks.call_the_roll"),
    "runs-grades": every(10, "training.runs.tasks.grade_overdue", queue="jobs"),
}
site_hooks.schedule.register(SCHEDULE)


@site_hooks.erase_user.register
def delete_runs_of(user: User) -> None:
    """Delete a person's runs. A shared one stays, and the automatic staff take over in it."""
    theirs = Run.objects.filter(pk__in=Seat.objects.filter(user=user).values("run"))
    others = Seat.objects.filter(run=OuterRef("pk")).exclude(user=user)
    live = list(theirs.filter(status=Status.LIVE).select_for_update().order_by("pk"))
    theirs.exclude(Exists(others)).only("pk").delete()
    for run in live:
        for seat in run.seats.filter(user=user, away=False):
            turn = Turn(run)
            turn.set_away(seat, True)
            turn.save()


@site_hooks.adopt_guest.register
def adopt_runs(actor: User, guest: User) -> None:
    """Give an account a guest's runs. One that is under way goes on."""
    theirs = Run.objects.filter(pk__in=Seat.objects.filter(user=guest).values("run"))
    locked = list(theirs.select_for_update().order_by("pk").values_list("pk", flat=True))
    Run.objects.filter(pk__in=locked).update(of_guest=False)
    Command.objects.filter(run__in=locked, actor=guest).update(actor=actor)
    Seat.objects.filter(user=guest).update(user=actor)
