from celery import shared_task

from stations.editing.services import checking
from stations.services import proofs


@shared_task
def review_draft(review_id: int) -> None:
    checking.run(review_id)


@shared_task
def renew_proofs() -> None:
    proofs.renew()


@shared_task
def review_overdue() -> None:
    for review_id in checking.overdue():
        checking.run(review_id)
