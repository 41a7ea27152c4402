"""Two connections at one attempt. SQLite has a single writer, so only PostgreSQL can show this."""

from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from django.db import connection

from tests.support import exams
from tests.support.stack import wait_for
from training.exams.models import Attempt
from training.exams.services.results import marking, reopening
from training.exams.services.rules import closing
from training.runs.services import grades

pytestmark = [
    pytest.mark.django_db(transaction=True),
    pytest.mark.skipif(connection.vendor != "postgresql", reason="needs row locks"),
]
RIVALS = {
    "regrade": lambda teacher, attempt: exams.regrade(teacher, attempt.exam),
    "delete": lambda teacher, attempt: marking.delete(teacher, attempt.pk, "A test"),
    "reopen": lambda teacher, attempt: reopening.reopen(teacher, attempt.pk, 5, "A test"),
}


def apart(function, *args):
    try:
        return function(*args)
    finally:
        connection.close()


def somebody_waits():
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT 1 FROM pg_stat_activity "
            "WHERE datname = current_database() AND wait_event_type = 'Lock'"
        )
        return cursor.fetchone()


@pytest.mark.parametrize(
    ("rival", "percent"), [("regrade", [66.67]), ("delete", []), ("reopen", [None])]
)
def test_grading_does_not_deadlock(
    practical_exam, at_the_frame, instructor, monkeypatch, caplog, rival, percent
):
    attempt, run = at_the_frame(practical_exam())
    with monkeypatch.context() as ungraded:
        ungraded.setattr(grades, "grade_run", lambda run_id: None)
        closing.close(attempt.pk)
    record, has_its_locks, go_on = grades.record, Event(), Event()

    def recording_slowly(seat, fresh):
        if not has_its_locks.is_set():
            has_its_locks.set()
            assert go_on.wait(60)
        record(seat, fresh)

    monkeypatch.setattr(grades, "record", recording_slowly)
    with ThreadPoolExecutor(2) as threads:
        grading = threads.submit(apart, grades.grade_run, run.pk)
        assert has_its_locks.wait(60)
        other = threads.submit(apart, RIVALS[rival], instructor, attempt)
        wait_for(lambda: somebody_waits() or other.done())
        go_on.set()
        grading.result(), other.result()
    assert [each.getMessage() for each in caplog.records if each.exc_info] == []
    assert list(Attempt.objects.values_list("percent", flat=True)) == percent
