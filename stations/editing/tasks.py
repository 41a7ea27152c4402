from time import monotonic

from celery import shared_task

from stations.editing.services import checking
from stations.services import proofs

RENEWING_SECONDS = 10


@shared_task
def review_draft(review_id: int) -> None:
    checking.run(review_id)


@shared_task
def renew_proofs() -> None:
    """Short proofs follow each other. After a long one, other jobs get their turn."""
    until = monotonic() + RENEWING_SECONDS
    while proofs.renew() and monotonic() < until:
        pass


@shared_task
def review_overdue() -> None:
    for review_id in checking.overdue():
        checking.run(review_id)
