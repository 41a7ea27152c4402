"""A candidate whom the server keeps waiting gets that time back."""

import time
from datetime import timedelta

import pytest
from django.urls import reverse

from project.web.middleware import WAITING
from tests.support import exams
from training.exams.services import sitting
from training.exams.services.rules import timing


@pytest.fixture
def attempt(set_exam, trainee, wall):
    started = sitting.start(trainee, set_exam(minutes=1).pk)
    exams.serve(wall, 55)
    return started


def answer_after(client, attempt, seconds):
    waited = {WAITING: (time.monotonic() - seconds, True)}
    url = reverse("exams:answer", args=[attempt.pk, 2])
    status = client.post(url, {"values": ["trekker"]}, "application/json", **waited).status_code
    attempt.refresh_from_db()
    return status


def test_an_answer_that_waited_past_the_deadline_counts(attempt, client_of, trainee, wall, teacher):
    for _ in range(4):
        wall.jump(5)
        timing.write_pulse()
    assert answer_after(client_of(trainee), attempt, 20) == 200
    assert attempt.credit.total_seconds() == pytest.approx(20, abs=3)
    assert "The server was slow to answer: 2" in teacher.get(attempt.get_absolute_url()).text


def test_requests_that_wait_together_are_given_back_once(attempt, client_of, trainee, wall):
    client = client_of(trainee)
    answer_after(client, attempt, 10)
    exams.serve(wall, 4)
    answer_after(client, attempt, 9)
    assert attempt.outages.count() == 1
    assert attempt.credit.total_seconds() == pytest.approx(14, abs=3)


def test_no_time_for_a_prompt_answer_or_anothers_wait(attempt, client_of, trainee, other_trainee):
    assert answer_after(client_of(trainee), attempt, 0) == 200
    assert answer_after(client_of(other_trainee), attempt, 30) == 404
    assert attempt.credit == timedelta()
