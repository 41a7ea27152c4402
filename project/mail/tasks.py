from celery import shared_task

from project.celery import enqueue
from project.mail import delivery, outbox


@shared_task
def deliver() -> None:
    if delivery.deliver_due():
        enqueue(deliver)


@shared_task
def drop_old_failures() -> None:
    outbox.drop_old_failures()
