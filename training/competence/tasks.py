from celery import shared_task

from training.competence.services import mailing


@shared_task
def send_due() -> None:
    mailing.send_due()
