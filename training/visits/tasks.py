from celery import shared_task

from training.visits.services import kiosk


@shared_task
def clear_kiosk() -> None:
    kiosk.end_abandoned()
