"""Two of every process on one PostgreSQL and one broker, with every task delivered twice."""

from collections import Counter
from contextlib import ExitStack
from datetime import timedelta

import psutil
import pytest
from django.conf import settings
from django.db import OperationalError, close_old_connections, connection
from django.utils import timezone

from tests.operating.failures.candidates import Candidate
from tests.support.stack import Stack, wait_for
from training.exams.models import Attempt, Exam, Regrade
from training.exams.services.results import regrading
from training.runs.models import Run


@pytest.fixture(scope="module")
def servers(own_postgres, tmp_path_factory):
    """The second uses the first one's broker."""
    shared = {
        "DATABASE_URL": own_postgres.url,
        "SEINHUIS_SECRET": "the same for both",
        "DJANGO_SETTINGS_MODULE": "tests.operating.failures.settings_twice",
    }
    with ExitStack() as stacks:
        first = stacks.enter_context(Stack(tmp_path_factory.mktemp("a"), REDIS_URL="", **shared))
        shared["REDIS_URL"] = first.start().call(brokers_address)
        second = stacks.enter_context(Stack(tmp_path_factory.mktemp("b"), **shared)).start()
        wait_for(lambda: tasks_done(second))
        yield first, second


def brokers_address():
    return settings.REDIS_URL


def tasks_done(*servers):
    """How often each was carried out, by (name, id, outcome)."""
    logs = [each.data / "tasks.log" for each in servers]
    lines = [line for log in logs if log.exists() for line in log.read_text().splitlines()]
    return Counter(tuple(line.split()) for line in lines)


def done_twice(servers, task):
    return any(name.endswith(task) and n == 2 for (name, *_), n in tasks_done(*servers).items())


def run_out_of_time(attempt_id):
    Attempt.objects.filter(pk=attempt_id).update(deadline=timezone.now() - timedelta(minutes=1))
    Run.objects.filter(response__attempt=attempt_id).update(deadline=timezone.now())


def percent_of(attempt_id):
    return Attempt.objects.get(pk=attempt_id).percent


def regrade(exam_id):
    instructor = Exam.objects.get(pk=exam_id).classroom.instructors.get()
    regrading.begin(instructor, exam_id, dry_run=False, reason="To be sure.")


def regraded():
    return list(Regrade.objects.exclude(finished_at=None).values_list("done", "total"))


def test_what_is_sent_to_both_and_delivered_twice_happens_once(servers):
    first, _second = servers
    with Candidate(*servers) as candidate:
        candidate.wait_until_on()
    candidate.wait_for_the_worker()
    candidate.write_the_right_answer()

    first.call(run_out_of_time, candidate.attempt)
    wait_for(lambda: first.call(percent_of, candidate.attempt))
    first.call(regrade, candidate.exam)
    wait_for(lambda: done_twice(servers, ".regrade"))

    assert first.call(regraded) == [(1, 1)]
    candidate.assert_undisturbed()
    wait_for(lambda: all(done_twice(servers, task) for task in (".tick", ".close_overdue")))
    assert {outcome for _name, _id, outcome in tasks_done(*servers)} == {"SUCCESS"}


def test_postgresql_crashes_and_comes_back(servers, own_postgres):
    processes = [each.children() for each in servers]
    with Candidate(*servers) as candidate:
        own_postgres.crash()
        assert servers[0].health() == 503
        own_postgres.start()
        servers[0].call(close_old_connections)
        candidate.wait_until_on()
    wait_for(lambda: all(each.health() == 200 for each in servers))
    candidate.wait_for_the_worker()
    candidate.hand_in()
    candidate.assert_undisturbed()
    assert [each.children() for each in servers] == processes


def ask_a_silent_postgresql():
    """Stop the process that serves this connection. Returns what a later query gets."""
    with connection.cursor() as cursor:
        backend = psutil.Process(connection.connection.info.backend_pid)
        backend.suspend()
        try:
            with pytest.raises(OperationalError, match="not answered for 2 seconds"):
                cursor.execute("SELECT 1")
        finally:
            backend.resume()
    close_old_connections()
    with connection.cursor() as cursor:
        cursor.execute("SELECT 2")
        return cursor.fetchone()


def test_nobody_waits_for_ever_for_a_silent_postgresql(own_postgres, tmp_path):
    with Stack(tmp_path, DATABASE_URL=own_postgres.url, SEINHUIS_DATABASE_TIMEOUT="2") as client:
        assert client.call(ask_a_silent_postgresql) == (2,)
