"""What a candidate is told, by any page, the stream or the API."""

import json
import re
from datetime import timedelta

import pytest
from django.urls import NoReverseMatch, URLResolver, get_resolver, reverse

from project import broker
from tests.support import exams
from tests.support.pages.source import unwrapped
from training.exams.services import sitting
from training.exams.services.setting import authoring
from training.runs.models import Command, Run
from training.runs.services import operations, starting
from training.runs.services.turn import states

QUESTIONS = [
    "::SECRET-title::Which arm?{=Stop#SECRET-feedback ~Clear ####SECRET-general}",
    "Which word?{=SECRET-key}",
]
FAULT = ("sein B", 30)
LOCKED = "T reverse handel A2"
JSON = {"content_type": "application/json", "headers": {"Accept": "application/json"}}


def route_names(resolver=None, prefix=""):
    for entry in (resolver or get_resolver()).url_patterns:
        if isinstance(entry, URLResolver):
            yield from route_names(entry, prefix + f"{entry.namespace}:" * bool(entry.namespace))
        elif entry.name:
            yield prefix + entry.name


def everything(client, attempt, run=None):
    """By address, what every route about this exam, attempt or run answers, and every list."""
    subjects = [{"exam_id": attempt.exam_id}, {"attempt_id": attempt.pk}]
    subjects += [{"run_id": run.pk}] if run else []
    urls = {"/", "/exams/", "/runs/", *(f"/api/v1/{of}/" for of in ("exams", "attempts", "runs"))}
    for name in route_names():
        for subject in subjects:
            try:
                url = reverse(name, kwargs=subject)
            except NoReverseMatch:
                continue
            urls |= {url, f"{url}?time=0"} if "run_id" in subject else {url}
    assert len(urls) > 30
    return {
        url: unwrapped(client.get(url).content.decode(errors="replace")) for url in sorted(urls)
    }


def telling(answers, pattern):
    return {url: found[0] for url, text in answers.items() if (found := re.search(pattern, text))}


@pytest.fixture
def streamed(monkeypatch):
    sent = []
    monkeypatch.setattr(broker, "publish_all", sent.append)
    return sent


@pytest.fixture
def sat(set_exam, trainee):
    return lambda **settings: exams.sit(trainee, set_exam(QUESTIONS, **settings), "Stop")


def test_a_paper_holds_no_key_feedback_code_or_seed(set_exam, trainee, candidate, teacher):
    exam = set_exam(QUESTIONS, access_code="SECRET-code", feedback_passed="SECRET-passed")
    attempt = sitting.start(trainee, exam.pk, "SECRET-code")
    exams.answer(attempt, 1, "Stop")
    secrets = "|".join(["SECRET", *attempt.responses.values_list("seed", flat=True)])
    assert telling(everything(candidate, attempt), secrets) == {}
    assert attempt.get_absolute_url() in telling(everything(teacher, attempt), "SECRET-key")


@pytest.mark.one_database
def test_a_task_explains_no_lock_and_foretells_no_failure(
    practical_exam, westwoud, at_the_frame, candidate, teacher, wall, streamed
):
    attempt, run = at_the_frame(practical_exam(exams.task(westwoud, fault=FAULT)))
    told = {}
    for url in (f"/runs/{run.pk}/commands/", f"/api/v1/runs/{run.pk}/commands/"):
        answer = candidate.post(url, {"id": str(len(url)), "text": LOCKED}, **JSON)
        assert (answer.json()["accepted"], answer.json()["refusals"]) == (False, [])
        told[url] = answer.text
    reasons = [
        each["reason"][code] for each in Command.objects.first().refusals for code in ("en", "nl")
    ]
    secrets = "(?i)" + "|".join([*map(re.escape, reasons), r'"faults?"', "fault sein", '"seed"'])
    before = everything(candidate, attempt, run)
    exams.serve(wall, 40)
    told["stream"] = json.dumps(streamed)
    assert len(streamed) > 5
    assert telling(before, secrets) == {}
    assert telling(everything(candidate, attempt, run) | told, secrets) == {}
    assert telling(everything(teacher, attempt, run), secrets)


@pytest.mark.one_database
def test_a_task_looks_the_same_whether_or_not_a_failure_is_coming(
    practical_exam, westwoud, at_the_frame, wall
):
    runs = [at_the_frame(practical_exam(exams.task(westwoud, fault=f)))[1] for f in (None, FAULT)]
    exams.serve(wall, 20)
    plain, failing = (states.current(Run.objects.get(pk=run.pk)) for run in runs)
    assert plain == failing


def test_a_task_has_no_hints_no_clock_and_no_way_back(
    practical_exam, at_the_frame, candidate, other_trainee, client_of, westwoud
):
    _attempt, run = at_the_frame(practical_exam())
    for root in (f"/runs/{run.pk}/", f"/api/v1/runs/{run.pk}/"):
        assert candidate.post(f"{root}clock/", {"paused": True}, **JSON).status_code == 403
        repair = {"id": "1", "text": "repair sein B"}
        assert candidate.post(f"{root}directives/", repair, **JSON).status_code == 403
    assert candidate.post(reverse("study:hint", args=[run.pk]), {}, **JSON).status_code == 403
    for name in ("again", "discard"):
        assert candidate.post(f"/runs/{run.pk}/{name}/", {"time": 0}).status_code == 403
    for url in (f"/runs/{run.pk}/past/", f"/api/v1/runs/{run.pk}/state/", f"/runs/{run.pk}/drill/"):
        assert candidate.get(url, {"time": 0}).status_code == 403
    assert candidate.delete(f"/api/v1/runs/{run.pk}/").status_code == 403
    practice = starting.start(other_trainee, westwoud, "doorgaand-oost")
    for aid in ("data-purpose", 'id="run-book"'):
        assert aid in client_of(other_trainee).get(practice.get_absolute_url()).text
        assert aid not in candidate.get(run.get_absolute_url()).text


@pytest.mark.one_database
def test_the_findings_of_a_task_come_with_the_key(
    practical_exam, at_the_frame, candidate, trainee, instructor
):
    attempt, run = at_the_frame(practical_exam(show_key="released"))
    operations.command(trainee, run.pk, "1", LOCKED)
    operations.finish(trainee, run.pk)
    finding = r'Refused action|"code": ?"refused"'
    assert telling(everything(candidate, attempt, run), finding) == {}
    sitting.submit(trainee, attempt.pk)
    assert telling(everything(candidate, attempt, run), finding) == {}
    authoring.release(instructor, attempt.exam_id)
    assert set(telling(everything(candidate, attempt, run), finding)) >= {
        *(attempt.get_absolute_url(), f"/api/v1/attempts/{attempt.pk}/"),
        *(f"/runs/{run.pk}/result/", f"/api/v1/runs/{run.pk}/results/"),
    }


@pytest.mark.parametrize(
    ("marks", "key", "released", "shown"),
    [
        ("submitted", "submitted", False, (True, True)),
        ("submitted", "closed", False, (True, False)),
        ("released", "submitted", False, (False, False)),
        ("released", "released", True, (True, True)),
        ("closed", "never", True, (True, False)),
        ("never", "released", True, (False, False)),
    ],
)
@pytest.mark.one_database
def test_results_are_shown_when_the_instructor_chose(
    sat, instructor, candidate, marks, key, released, shown
):
    attempt = sat(show_marks=marks, show_key=key)
    authoring.release(instructor, attempt.exam_id, released)
    answers = everything(candidate, attempt)
    told = (telling(answers, r'>\s*50%|"percent":50|Failed'), telling(answers, "SECRET"))
    assert tuple(map(bool, told)) == shown


def test_the_key_waits_for_whoever_has_extra_time(sat, instructor, other_trainee, candidate, wall):
    attempt = sat(closes_at=wall.now + timedelta(minutes=10))
    authoring.allow(instructor, attempt.exam_id, other_trainee.pk, extra_minutes=10)
    wall.jump(15 * 60)
    assert "SECRET" not in candidate.get(attempt.get_absolute_url()).text
    wall.jump(10 * 60)
    assert "SECRET-key" in candidate.get(attempt.get_absolute_url()).text


def test_an_earlier_attempt_is_no_crib_during_the_next(sat, trainee, candidate):
    first = sat(show_key="submitted", max_attempts=2)
    assert "SECRET-key" in candidate.get(first.get_absolute_url()).text
    sitting.start(trainee, first.exam_id)
    assert telling(everything(candidate, first), "SECRET") == {}
