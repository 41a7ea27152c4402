from celery import shared_task

from project import broker
from project.celery import enqueue
from training.runs.services import attendance, grades, ticking


@shared_task
def tick() -> None:
    # Without a web server nobody can work a post, so the runs wait as in any other outage.
    if broker.web_is_up() and ticking.advance_due():
        enqueue(grade_overdue)


@shared_task
def call_the_roll() -> None:
    if broker.web_is_up():
        attendance.check_attendance()


@shared_task
def grade_overdue() -> None:
    grades.grade_overdue()
