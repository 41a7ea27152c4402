"""What classes add to the site and to runs."""

from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.accounts.models import User
from project.administration import hooks as administration_hooks
from project.web.menu import Entry
from training.classes import hooks as class_hooks
from training.classes.permissions import PRIVATE_MODES, trainees_of
from training.classes.services import handing_over
from training.runs import hooks as run_hooks

MENU = [Entry(_("Classes"), "classes:list", order=50)]
site_hooks.menu.register(*MENU)


CLASS_TABS = [
    Entry(_("Trainees"), "classes:class", order=10),
    Entry(_("Runs"), "classes:runs", order=40),
    Entry(_("Amendments"), "classes:amendments", order=50),
    Entry(_("Settings"), "classes:settings", order=90),
]
class_hooks.tabs.register(*CLASS_TABS)


@run_hooks.supervised.register
def supervised(user: User) -> Q | None:
    if not user.has_role("instructor"):
        return None
    return Q(seats__user__in=trainees_of(user)) & ~Q(mode__in=PRIVATE_MODES)


administration_hooks.hand_over.register(handing_over.hand_over)
administration_hooks.retiring_demo.register(handing_over.archive_demo_classes)


@administration_hooks.taught_alone.register
def taught_alone(person: User) -> list[str]:
    return [classroom.name for classroom in handing_over.taught_alone(person)]


@administration_hooks.password_set.register
def no_link_is_wanted(person: User) -> None:
    person.memberships.update(reset_asked_at=None)
