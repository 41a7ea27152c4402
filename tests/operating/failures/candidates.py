"""A candidate who keeps working through an exam, whatever happens to the servers."""

import itertools
import json
import secrets
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from http.client import HTTPException

from django.db.models import F

from tests.support import cast, school
from tests.support.pages.visitor import Visitor
from tests.support.stack import wait_for
from training.classes.services import operations as classes
from training.exams.models import Attempt
from training.grading.grader import grade
from training.runs.models import Run
from training.runs.services.turn import log
from training.simulation.replay import replay

# Carried out twice, most of these would be refused the second time.
ROUTE = ("T close overweg", "T reverse handel G1", "T pull trekker 3")
TO_AND_FRO = ("T reverse handel G3/4", "T check venster 8", "T normal handel G3/4")


class Candidate:
    """Sends each request to every server at once, and again until one of them confirms it."""

    def __init__(self, stack, *more_servers):
        self._stack = stack
        self.username, self.exam = stack.call(_enrol)
        session = stack.session_of(self.username)
        self._servers = [Visitor(each.port, session) for each in (stack, *more_servers)]
        self.attempt = self._insist(f"/api/v1/exams/{self.exam}/attempts/", {})["id"]
        self._paper = f"/api/v1/attempts/{self.attempt}/"
        self.run = self._insist(f"{self._paper}tasks/{school.TASK}/", {})["id"]
        stack.call(_hurry, self.run)
        self.confirmed = []
        self._answer = None
        self._lines = itertools.chain(ROUTE, itertools.cycle(TO_AND_FRO))

    def __enter__(self):
        self._enough = threading.Event()
        self._thread = ThreadPoolExecutor(1)
        self._working = self._thread.submit(self._keep_working)
        self.wait_until_on()
        return self

    def __exit__(self, *error):
        self._enough.set()
        self._thread.shutdown()
        self._working.result()

    def wait_until_on(self):
        """Until a few more commands and answers have been confirmed."""
        enough = len(self.confirmed) + 4
        wait_for(lambda: len(self.confirmed) >= enough or self._working.done(), 120)

    def wait_for_the_worker(self):
        """Until the run moves without any request, and tells its open stream."""
        state = self._insist(f"/runs/{self.run}/state/")
        assert self._servers[-1].first_message(state["stream"])["version"] > state["version"]

    def ask(self, path):
        return self._servers[-1].ask(path)

    def stream(self):
        return self._servers[-1].stream(self._insist(f"/runs/{self.run}/state/")["stream"])

    def write_the_right_answer(self):
        self._write(school.RIGHT_ANSWER)

    def hand_in(self):
        self.write_the_right_answer()
        self._insist(f"{self._paper}submit/", {})

    def assert_undisturbed(self):
        self._stack.call(_assert_undisturbed, self.attempt, self.confirmed)

    def _keep_working(self):
        while not self._enough.wait(0.02):
            command = {"id": f"c{len(self.confirmed)}", "text": next(self._lines)}
            reply = self._insist(f"/runs/{self.run}/commands/", command)
            self.confirmed.append((command["id"], command["text"], reply["accepted"]))
            self._write(f"answer {len(self.confirmed)}")

    def _write(self, answer):
        kept = self._insist(self._paper)["questions"][0]
        assert kept["answer"] == self._answer, "a confirmed answer was lost"
        body = {"answer": answer, "sequence": kept["sequence"] + 1}
        self._insist(f"{self._paper}answers/{school.WRITTEN}/", body, "PUT")
        self._answer = answer

    def _insist(self, path, body=None, method=None):
        def ask(server):
            with suppress(OSError, HTTPException):
                status, reply = server.ask(path, body, method=method)
                assert status in (200, 503), (path, status, reply)
                return reply if status == 200 else None

        with ThreadPoolExecutor() as pool:
            return wait_for(lambda: next(filter(None, [*pool.map(ask, self._servers)]), None), 120)


def _enrol():
    instructor, trainee = (
        cast.member(f"{role}_{secrets.token_hex(3)}", None) for role in ("instructor", "trainee")
    )
    classroom = classes.create(instructor, "Seinwezen 1")
    classes.join(trainee, classroom.code)
    return trainee.username, school.set_exam(instructor, classroom).pk


def _hurry(run_id):
    """An exam goes in real time, in which the train would hardly move during a test."""
    Run.objects.filter(pk=run_id).update(speed=20, version=F("version") + 1)


def _assert_undisturbed(attempt_id, confirmed):
    """The log holds what was confirmed, once, and the result is what that comes to in peace."""
    attempt = Attempt.objects.get(pk=attempt_id)
    written, task = attempt.responses.order_by("position")
    run, seat = task.run, task.run.seats.get()
    assert list(run.commands.values_list("key", "text", "accepted")) == confirmed
    assert any(accepted for _key, _text, accepted in confirmed)

    simulation, events = replay(run.station, run.spec, run.seed, log.commands_of(run), run.time)
    events += simulation.closing_events()
    assert _plain(log.events_of(run)) == _plain(events)
    verdict = grade(run.station, events, seat.posts, task.version.item.practical.scheme)
    given = seat.grades.get()
    assert (given.passed, given.score) == (verdict.passed, verdict.score)
    assert [(each["code"], each["time"]) for each in given.findings] == [
        (each.code, each.time) for each in verdict.findings
    ]
    assert (written.answer, written.fraction) == (school.RIGHT_ANSWER, 1)
    assert attempt.percent == 50 + task.fraction * 50


def _plain(events):
    """As JSON keeps them, in which a tuple is a list."""
    return json.loads(json.dumps(events))
