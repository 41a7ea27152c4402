"""What the register adds to the site, to classes and to the to-do list."""

from collections.abc import Iterator

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.accounts.models import User
from project.administration import hooks as administration_hooks
from project.celery import every
from project.mail.services import is_set_up
from project.web.menu import Entry as MenuEntry
from stations import hooks as station_hooks
from stations.models import Edition
from training import todo
from training.classes import hooks as class_hooks
from training.classes.models import Classroom
from training.competence.models import Entry
from training.competence.services import agenda, concerns, demo
from training.competence.services.amendments import records_on

site_hooks.menu.register(MenuEntry(_("Competence"), "competence:register", order=55))
site_hooks.schedule.register(
    {
        "competence-mail": every(
            300, "training.competence.tasks.send_due", queue="jobs", when=is_set_up
        )
    }
)
todo.lines.register(agenda.own_lines)
todo.lines.register(agenda.assessor_lines)
site_hooks.demo_made.register(demo.found)
administration_hooks.retiring_demo.register(demo.put_away)


@station_hooks.to_sign.register
def to_sign(user: User) -> list[Edition]:
    return concerns.to_sign(user, records_on(timezone.localdate()))


@class_hooks.signers.register
def signers(classroom: Classroom) -> Iterator[class_hooks.Signer]:
    people, records = classroom.trainees().order_by(), records_on(timezone.localdate())
    return concerns.signers(people, Classroom.objects.filter(pk=classroom.pk), records)


@site_hooks.erase_user.register
def forget_assessor(user: User) -> None:
    """Their entries stay without them, also if a nameless account has to remain."""
    Entry._base_manager.filter(assessor=user).update(assessor=None)
