"""What has become of the mail that was queued."""

from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from django.db.models import Q, QuerySet
from django.utils import timezone

from project.mail.models import WIPED, Message

State = Message.State
FAILURES_KEPT = timedelta(days=30)


def due(*states: str) -> QuerySet[Message]:
    return Message.objects.filter(state__in=states, due_at__lte=timezone.now())


def unsent() -> QuerySet[Message]:
    return Message.objects.filter(state__in=[State.WAITING, State.FAILED])


def failures() -> QuerySet[Message]:
    """The mail that has failed for good, and that which is waiting for another try."""
    return unsent().filter(~Q(error=""))


def with_key(user_ids: Iterable[int] | QuerySet[Any, Any], prefix: str) -> QuerySet[Message]:
    """These people's mail whose key begins so, oldest first."""
    return Message.objects.filter(user__in=user_ids, key__startswith=prefix).order_by("pk")


def drop(messages: QuerySet[Message]) -> int:
    """Withdraw those that have not been sent. Returns how many."""
    return (messages & unsent()).update(state=State.DROPPED, **WIPED)


def drop_old_failures() -> None:
    drop(Message.objects.filter(state=State.FAILED, due_at__lt=timezone.now() - FAILURES_KEPT))
