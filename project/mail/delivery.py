"""Emptying the outbox. Each message is claimed before it is sent, so a task can be repeated."""

import logging
import smtplib
import time
from datetime import timedelta

from django.conf import settings
from django.db.models import F, QuerySet
from django.utils import timezone

from project.config.smtp_address import SmtpAddress
from project.mail import smtp
from project.mail.composing import compose
from project.mail.models import WIPED, Message
from project.mail.outbox import due
from project.mail.services import can_reach, is_set_up
from project.school.models import School, the_school

log = logging.getLogger(__name__)
State = Message.State

PAUSES = [timedelta(minutes=minutes) for minutes in (1, 5, 15, 60, 240, 720)]
"""Between one try and the next."""
STALE = timedelta(days=3)
CLAIM_LASTS = timedelta(minutes=10)
# The jobs worker has other work too. The schedule comes back for what is left.
SECONDS_PER_TURN = 5


def has_work() -> bool:
    return is_set_up() and due(State.WAITING, State.SENDING).exists()


def deliver_due() -> bool:
    """Send what is due, for a few seconds. Returns whether more is."""
    until = time.monotonic() + SECONDS_PER_TURN
    while settings.SMTP and has_work() and time.monotonic() < until:
        _give_up_on_old()
        try:
            _deliver_until_refused(settings.SMTP, until)
        except smtp.Undelivered as error:
            _postpone(due(State.WAITING), error)
    return has_work()


def _deliver_until_refused(server: SmtpAddress, until: float) -> None:
    """After a refusal, a new connection is the surest way to a known state."""
    school = the_school()
    with smtp.connected(server) as connection:
        while message := _claim():
            if not _deliver(connection, message, school, server.sender) or time.monotonic() > until:
                return


def _give_up_on_old() -> None:
    cut_off = "Sending was cut off, so it may have arrived"
    due(State.SENDING).update(state=State.FAILED, error=cut_off)
    # As after restoring an old backup, whose waiting mail has most likely been sent since.
    stale = Message.objects.filter(state=State.WAITING, due_at__lt=timezone.now() - STALE)
    stale.update(state=State.FAILED, error=f"Not sent within {STALE.days} days")


def _claim() -> Message | None:
    # Somebody is waiting for a password link, and nobody for a reminder.
    waiting = due(State.WAITING).select_related("user").order_by("is_reminder", "pk")
    while message := waiting.first():
        own = due(State.WAITING).filter(pk=message.pk)
        if own.update(state=State.SENDING, due_at=timezone.now() + CLAIM_LASTS):
            return message
    return None


def _deliver(connection: smtplib.SMTP, message: Message, school: School, sender: str) -> bool:
    own = Message.objects.filter(pk=message.pk)
    if not can_reach(message.user, reminder=message.is_reminder):
        own.update(state=State.DROPPED, **WIPED)
        return True
    try:
        smtp.hand_over(connection, sender, *compose(message, school, sender))
    except smtp.Undelivered as error:
        _postpone(own, error)
        return False
    own.update(state=State.SENT, tries=F("tries") + 1, **WIPED)
    return True


def _postpone(messages: QuerySet[Message], error: smtp.Undelivered) -> None:
    """Count a failed try: wait for the next, or fail for good."""
    log.warning("Mail was not sent: %s", error)
    now, failure = timezone.now(), {"tries": F("tries") + 1, "error": str(error)}
    pauses = PAUSES if error.try_again else []
    messages.filter(tries__gte=len(pauses)).update(state=State.FAILED, **failure)
    # From the last down, so that no message is counted twice.
    for tries, pause in reversed([*enumerate(pauses)]):
        messages.filter(tries=tries).update(state=State.WAITING, due_at=now + pause, **failure)
