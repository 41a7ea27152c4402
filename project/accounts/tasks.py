from celery import shared_task

from project.accounts import arrivals
from project.accounts.guests import services


@shared_task
def clear_guests() -> None:
    services.dismiss_expired()
    arrivals.forget_old()
