from celery import shared_task

from project import broker
from project.celery import enqueue
from training.exams.services.results import announcing, regrading
from training.exams.services.rules import closing


@shared_task
def keep_time() -> None:
    """Have overdue attempts closed. Only a web server writes the pulse: it may be frozen."""
    if broker.web_is_up() and closing.overdue().exists():
        enqueue(close_overdue)


@shared_task
def close_overdue() -> None:
    closing.sweep()


@shared_task
def regrade(regrade_id: int) -> None:
    """Regrade for a short while at a time, so that other jobs get their turn."""
    if regrading.regrade_batch(regrade_id):
        enqueue(regrade, regrade_id)


@shared_task
def resume_regrades() -> None:
    for regrade_id in regrading.stalled():
        enqueue(regrade, regrade_id)


@shared_task
def announce_results() -> None:
    announcing.announce()
