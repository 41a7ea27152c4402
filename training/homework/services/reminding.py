"""Reminding those who are behind: on their home page, and by mail where that can be sent."""

from dataclasses import dataclass

from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.mail import services as mail
from training.classes.models import Classroom
from training.classes.permissions import open_class
from training.homework.models import Reminder
from training.homework.permissions import lock_running_class, require_running
from training.homework.services import completion
from training.homework.services.completion import Standing, Status

# Wording the mails of so many takes a few hundredths of a second, for which other writers wait.
BATCH = 25


@dataclass
class Reminded:
    """Of those behind: how many were reminded now, got a mail, and had been reminded today."""

    reminded: int = 0
    mailed: int = 0
    already: int = 0


def remind(actor: User, class_id: int) -> Reminded:
    """Remind everyone who has overdue homework, at most once a day for each class."""
    classroom = open_class(actor, class_id)
    require_running(classroom)
    items, today = completion.plan_of(classroom), timezone.localdate()
    members = list(completion.behind(classroom, items))
    rows = {
        m.user_id: row for m, row in zip(members, completion.table(members, items), strict=True)
    }
    outcome = Reminded()
    for first in range(0, len(members), BATCH):
        batch = members[first : first + BATCH]
        with transaction.atomic():
            lock_running_class(actor, class_id)
            still_here = classroom.memberships.filter(pk__in=[each.pk for each in batch])
            new = list(still_here.exclude(reminder__day=today).select_related("user"))
            Reminder.objects.filter(member__in=new).delete()
            Reminder.objects.bulk_create(Reminder(member=each, day=today) for each in new)
            sent = mail.send(
                [each.user for each in new if not each.user.unclaimed],
                f"homework:{class_id}:{today}",
                lambda user: _letter(classroom, rows[user.pk]),
                reminder=True,
            )
        outcome.reminded += len(new)
        outcome.mailed += len(sent.queued)
        outcome.already += len(batch) - len(new)
    return outcome


def subject(classroom: Classroom) -> str:
    return _("Overdue homework for %(class)s") % {"class": classroom.name}


def _letter(classroom: Classroom, row: list[Standing]) -> mail.Letter:
    line = _("%(title)s, due on %(day)s")
    overdue = [
        "- " + line % {"title": each.item.label, "day": date_format(each.due)}
        for each in row
        if each.status is Status.OVERDUE
    ]
    parts = [_("This homework is overdue:"), "\n".join(overdue), _("Your to-do list leads to it:")]
    return mail.Letter(subject(classroom), "\n\n".join(parts), reverse("home"))
