from celery import shared_task

from project.celery import enqueue
from project.mail import delivery


@shared_task
def deliver() -> None:
    if delivery.deliver_due():
        enqueue(deliver)
