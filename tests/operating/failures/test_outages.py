"""The default installation on a computer where things go wrong, although nothing crashes."""

import os
import resource
import shutil
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from datetime import timedelta
from unittest import mock

import psutil
import pytest
from django.contrib.sessions.models import Session
from django.db import connection
from django.utils import timezone
from kombu.exceptions import OperationalError

from project import broker, tasks
from project.celery import enqueue
from project.config import folders
from project.config.environment import SQLITE_LOG_BYTES
from project.ops import beat
from stations.models import Station
from tests.operating.failures import faults
from tests.operating.failures.candidates import Candidate
from tests.support import cast, school
from tests.support.stack import Stack, wait_for
from training.exams.models import Attempt
from training.exams.services.rules import timing
from training.runs.models import Run
from training.runs.services import operations, starting

pytestmark = pytest.mark.skipif(not faults.AVAILABLE, reason="it takes Linux and a C compiler")
DATABASE = "seinhuis.sqlite3"


@pytest.fixture(scope="module")
def computer(tmp_path_factory):
    return faults.Faults(tmp_path_factory.mktemp("faulty"))


@pytest.fixture(scope="module")
def faulty(computer):
    own = {"DATABASE_URL": "", "REDIS_URL": "", "SEINHUIS_REQUESTS_PER_MINUTE": "100000"}
    with Stack(computer.folder, SEINHUIS_DEMO="0", **own, **computer.environment) as server:
        server.start()
        # The process that `call` uses must be on that computer too.
        with mock.patch.dict(os.environ, computer.environment):
            server.call(os.getpid)
        yield server


@contextmanager
def held_still(*processes):
    with ExitStack() as going_on:
        for process in processes:
            process.suspend()
            going_on.callback(process.resume)
        yield


def test_the_socket_goes_elsewhere_if_the_data_folder_cannot_hold_one(faulty):
    socket = faulty.call(folders.broker_socket)
    assert socket.is_socket()
    assert socket.parent == folders.private_temporary()
    assert len(str(faulty.data / "broker.sock")) <= 100, "or it would have moved for its length"
    assert faulty.health() == 200


def brokers_process():
    return broker.client().info()["process_id"]


def queue_in_both_ways():
    """Returns the number of calls that waited for the broker, of ten by `enqueue`."""
    waited = 0
    for _ in range(10):
        began = time.monotonic()
        enqueue(tasks.clear_receipts)
        waited += time.monotonic() - began >= broker.TIMEOUT_SECONDS
    with pytest.raises(OperationalError, match="Timeout"):
        tasks.clear_receipts.delay()
    return waited


def test_a_silent_broker_holds_nobody_up_and_is_replaced(faulty):
    silent = psutil.Process(faulty.call(brokers_process))
    assert silent in faulty.children()
    with Candidate(faulty) as candidate, candidate.stream() as stream:
        with held_still(psutil.Process(faulty.process.pid)), ThreadPoolExecutor() as pool:
            silent.suspend()
            queueing = pool.submit(faulty.call, queue_in_both_ways)
            candidate.wait_until_on()
            assert faulty.health() == 503
            assert queueing.result() == 1
            # It ends, so that the page asks for the state instead.
            assert b"keepalive" not in stream.read()
        wait_for(lambda: not silent.is_running())
    assert "The broker has not answered" in faulty.output()
    wait_for(lambda: faulty.health() == 200)
    candidate.wait_for_the_worker()
    candidate.hand_in()
    candidate.assert_undisturbed()


def start_practice():
    trainee, edition = cast.member("practising"), Station.objects.get(slug="westwoud")
    run = starting.start(trainee, edition.current_edition(), school.SCENARIO, seed=1)
    operations.set_clock(trainee, run.pk, speed=20)
    return run.pk


def have_moved_lately(*run_ids):
    """Their simulated times, once each has been moved on by the clock as it is now."""
    now = timezone.now()
    runs = Run.objects.filter(pk__in=run_ids, clocked_at__range=(now - timedelta(seconds=5), now))
    return len(runs) == len(run_ids) and [run.time for run in runs.order_by("pk")]


def seconds_left(attempt_id):
    return timing.seconds_left(Attempt.objects.get(pk=attempt_id))


def test_when_the_clock_is_set_back_trains_go_on_and_nobody_gains_time(faulty, computer):
    with Candidate(faulty) as candidate:
        runs = candidate.run, faulty.call(start_practice)
        left, began = faulty.call(seconds_left, candidate.attempt), time.monotonic()
        computer.set_clock(-600)
        first = wait_for(lambda: faulty.call(have_moved_lately, *runs))

        def both_go_on():
            times = faulty.call(have_moved_lately, *runs)
            return times and all(now > then for now, then in zip(times, first, strict=True))

        wait_for(both_go_on)
        candidate.wait_until_on()
    gained = faulty.call(seconds_left, candidate.attempt) - (left - (time.monotonic() - began))
    assert -2 < gained < timing.SILENCE.total_seconds()
    assert faulty.health() == 200
    candidate.hand_in()
    candidate.assert_undisturbed()


@contextmanager
def no_file_can_be_written(server):
    processes = server.children()
    limits = [process.rlimit(resource.RLIMIT_FSIZE) for process in processes]
    try:
        for process, (_soft, hard) in zip(processes, limits, strict=True):
            process.rlimit(resource.RLIMIT_FSIZE, (0, hard))
        yield
    finally:
        for process, limit in zip(processes, limits, strict=True):
            process.rlimit(resource.RLIMIT_FSIZE, limit)


def test_health_fails_while_nothing_can_be_written_and_nothing_is_lost(faulty):
    with Candidate(faulty) as candidate:
        with no_file_can_be_written(faulty):
            failing = {"database": False, "broker": True, "worker": True}
            wait_for(lambda: candidate.ask("/healthz") == (503, failing))
        candidate.wait_until_on()
    wait_for(lambda: faulty.health() == 200)
    candidate.hand_in()
    candidate.assert_undisturbed()


def waiting_ticks():
    return broker.client().llen(broker.key("live"))


def nearly_fill_the_queue():
    while waiting_ticks() < beat.BACKLOG - 2:
        tasks.heartbeat.apply_async(queue="live")


def test_ticks_do_not_pile_up_while_the_live_worker_is_away(faulty):
    candidate = Candidate(faulty)
    with held_still(faulty.child("--queues live")):
        faulty.call(nearly_fill_the_queue)
        wait_for(lambda: faulty.call(waiting_ticks) >= beat.BACKLOG)
        full = faulty.call(waiting_ticks)
        time.sleep(1.2)
        assert faulty.call(waiting_ticks) == full
    candidate.wait_for_the_worker()
    wait_for(lambda: faulty.call(waiting_ticks) == 0)
    candidate.hand_in()


def test_a_confirmed_answer_is_on_the_disk(faulty, computer, tmp_path):
    candidate = Candidate(faulty)
    with computer.keeping_what_is_synced():
        candidate.write_the_right_answer()
        with closing(sqlite3.connect(faulty.data / DATABASE, timeout=30)) as nobody_writes:
            nobody_writes.execute("BEGIN IMMEDIATE")
            # What a power cut leaves. A checkpoint syncs the first, so that is there in full.
            shutil.copy(faulty.data / f"{DATABASE}-wal.synced", tmp_path / f"{DATABASE}-wal")
            shutil.copy(faulty.data / DATABASE, tmp_path)
    with closing(sqlite3.connect(tmp_path / DATABASE)) as left:
        query = "SELECT answer FROM exams_response WHERE attempt_id = ? AND position = ?"
        (answer,) = left.execute(query, [candidate.attempt.replace("-", ""), school.WRITTEN])
    assert answer == (f'"{school.RIGHT_ANSWER}"',)
    candidate.hand_in()


def write_beyond_the_logs_limit_and_go_on_writing(seconds):
    """Returns whether the database's own file changed while this process held the write lock."""
    file = folders.data() / DATABASE
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE TABLE ballast AS SELECT zeroblob({SQLITE_LOG_BYTES})")
        cursor.execute("BEGIN IMMEDIATE")
        before = file.stat().st_size
        time.sleep(seconds)
        after = file.stat().st_size
        cursor.execute("PRAGMA wal_autocheckpoint")
        (automatic,) = cursor.fetchone()
        cursor.execute("COMMIT")
    return after != before or automatic


def test_the_log_is_emptied_but_never_beside_a_writer(faulty):
    assert not faulty.call(write_beyond_the_logs_limit_and_go_on_writing, 1.5)
    wait_for(lambda: (faulty.data / DATABASE).stat().st_size > SQLITE_LOG_BYTES)
    log = faulty.data / f"{DATABASE}-wal"
    wait_for(lambda: faulty.health() and log.stat().st_size <= SQLITE_LOG_BYTES)


def add_sessions():
    for key, days in (("expired", -1), ("valid", 1)):
        Session.objects.create(pk=key, expire_date=timezone.now() + timedelta(days))


def sessions():
    return list(Session.objects.filter(pk__in=["expired", "valid"]).values_list("pk", flat=True))


def test_expired_sessions_are_cleared_as_soon_as_the_schedule_starts(faulty):
    faulty.call(add_sessions)
    faulty.child(" beat").kill()
    wait_for(lambda: faulty.call(sessions) == ["valid"])


def test_it_says_why_the_broker_stopped(faulty):
    psutil.Process(faulty.call(brokers_process)).terminate()
    wait_for(lambda: "It said:" in faulty.output() and "bye bye" in faulty.output())
