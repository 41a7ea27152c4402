from celery import shared_task
from django.core.management import call_command

from project.accounts import arrivals
from project.accounts.guests import services as guests
from project.ops import checkpoints, health
from project.web import once


@shared_task
def heartbeat() -> None:
    health.beat()
    # Web servers do this too, but not under a WSGI server of the operator's own.
    checkpoints.checkpoint_if_due()


@shared_task
def clear_receipts() -> None:
    once.forget_expired()


@shared_task
def clear_sessions() -> None:
    call_command("clearsessions")


@shared_task
def clear_guests() -> None:
    guests.dismiss_expired()
    arrivals.forget_old()
