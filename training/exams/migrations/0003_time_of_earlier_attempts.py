"""Puts what release 1.0.0 knew of an attempt's time into its record of stops."""

from datetime import timedelta

from django.db import migrations
from django.db.models import F

# Handing in finished a live task, and noted the time once the answers were marked.
HANDING_IN = timedelta(seconds=1)


def record_stops(apps, schema_editor):
    attempts, responses, outages, holds = (
        apps.get_model(name).objects
        for name in ("exams.Attempt", "exams.Response", "exams.Outage", "runs.Hold")
    )
    for response in responses.filter(attempt__submitted_at=None, run__status="live"):
        attempt, run = response.attempt, response.run
        if run.pause == "supervisor" and not holds.filter(run=run, ended_at=None).exists():
            teacher = attempt.exam.classroom and attempt.exam.classroom.instructors.first()
            holds.create(run=run, by=teacher, time=run.time, began_at=run.clocked_at)
        # A pause moved only the task's deadline, and the attempt followed once it was overdue.
        if attempt.deadline and run.deadline and run.deadline > attempt.deadline:
            attempt.credit += run.deadline - attempt.deadline
            attempt.deadline = run.deadline
            attempt.save(update_fields=["credit", "deadline"])
    for attempt in attempts.filter(credit__gt=timedelta()):
        began, ended = attempt.started_at - attempt.credit, attempt.started_at
        outages.create(attempt=attempt, cause="earlier", began_at=began, ended_at=ended)
    ended_with_it = responses.filter(
        run__finished_at__gte=F("attempt__submitted_at") - HANDING_IN,
        run__time__lt=F("run__time_limit"),
    )
    ended_with_it.update(cut_short=True)


class Migration(migrations.Migration):
    dependencies = [("exams", "0002_one_clock"), ("runs", "0002_holds_and_leaving")]
    operations = [migrations.RunPython(record_stops, migrations.RunPython.noop)]
