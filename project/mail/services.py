"""Putting mail in the outbox."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from django.conf import settings
from django.utils import timezone, translation

from project.accounts.models import User
from project.celery import enqueue
from project.mail import outbox
from project.mail.models import Message
from project.school.models import School, the_school


@dataclass(frozen=True)
class Letter:
    """Plain text. The greeting, the school's name and how to stop reminders are added to it."""

    subject: str
    body: str
    path: str = ""
    """A page of this site, from `reverse`. Its full address follows the body."""


@dataclass(frozen=True)
class Outcome:
    is_set_up: bool
    """False without a mail server. Nothing is queued then, nor sent later."""
    queued: list[User]


def is_set_up() -> bool:
    return settings.SMTP is not None


def can_reach(user: User, *, reminder: bool = False) -> bool:
    wanted = user.wants_reminders or not reminder
    return bool(user.email) and user.is_active and not user.is_guest and wanted


def send(
    recipients: Iterable[User], key: str, write: Callable[[User], Letter], *, reminder: bool = False
) -> Outcome:
    """Queue a mail to each recipient, in the caller's transaction and in a few queries.

    `key` names the occasion, as in "homework:12:2027-01-31": nobody gets two mails with one key.
    `write` runs in the recipient's language and the school's time zone. Those who cannot be
    reached are passed over, and for a `reminder` also those who have turned reminders off.
    """
    if not is_set_up():
        return Outcome(False, [])
    readers = {user.pk: user for user in recipients if can_reach(user, reminder=reminder)}
    told = set(Message.objects.filter(key=key, user__in=readers).values_list("user", flat=True))
    new = [user for pk, user in readers.items() if pk not in told]
    if new:
        school = the_school()
        messages = [_message(school, user, key, write, reminder) for user in new]
        # Mail that is due has its task already. One for each would crowd out the other jobs.
        under_way = outbox.due(Message.State.WAITING).exists()
        Message.objects.bulk_create(messages, ignore_conflicts=True)
        if not under_way:
            enqueue("project.mail.tasks.deliver")
    return Outcome(True, new)


def _message(
    school: School, user: User, key: str, write: Callable[[User], Letter], reminder: bool
) -> Message:
    language = user.language or school.language or translation.get_language() or "en"
    with translation.override(language), timezone.override(school.zone):
        letter = write(user)
        return Message(
            user=user,
            key=key,
            is_reminder=reminder,
            language=language,
            subject=" ".join(str(letter.subject).split())[:200],
            body=str(letter.body),
            path=letter.path,
        )
