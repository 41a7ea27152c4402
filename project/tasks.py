from celery import shared_task
from django.core.management import call_command

from project.ops import health
from project.web import once


@shared_task
def heartbeat() -> None:
    health.beat()


@shared_task
def clear_receipts() -> None:
    once.forget_expired()


@shared_task
def clear_sessions() -> None:
    call_command("clearsessions")
