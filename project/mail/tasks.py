from celery import shared_task

from project.mail import delivery, outbox


@shared_task
def deliver() -> None:
    delivery.deliver_due()


@shared_task
def drop_old_failures() -> None:
    outbox.drop_old_failures()
