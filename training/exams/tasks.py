from celery import shared_task

from project import broker
from project.celery import enqueue
from training.exams.services.results import announcing, regrading
from training.exams.services.rules import closing, timing


@shared_task
def keep_time() -> None:
    # Without a web server nobody can answer: that is an outage, though the workers are there.
    if timing.any_under_way() and broker.web_is_up():
        timing.write_pulse()
        if closing.overdue().exists():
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
