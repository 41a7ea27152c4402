"""A class with the ready-made exam of a station, to be sat or sat already."""

from collections.abc import Sequence
from typing import Any
from uuid import uuid4

from django.db import transaction

from benchmarks.school import people, runs
from benchmarks.school.copying import copy_run, twin
from project.accounts.models import User
from stations.services.editions import current_editions
from training.classes.models import Classroom
from training.exams.models import Attempt, Exam, Response
from training.exams.services import sitting
from training.exams.services.setting import authoring
from training.runs.models import Run
from training.runs.services import starting


def set_exam(teacher: User, classroom: Classroom, slug: str) -> Exam:
    source = Exam.objects.get(classroom=None, key=slug)
    return authoring.publish(teacher, authoring.copy(teacher, source.pk, classroom.pk).pk)


def to_sit(slug: str, count: int) -> dict[str, Any]:
    teacher, users = people.instructor(), people.trainees(count)
    exam = set_exam(teacher, people.classroom(teacher, users), slug)
    return {"url": exam.get_absolute_url(), "sessions": [*map(people.session_of, users)]}


def heavy_pages() -> dict[str, Any]:
    """For each station its reader, its longest scenario at every post, and its exam's paper."""
    teacher, (user,) = people.instructor(), people.trainees(1)
    classroom, editions = people.classroom(teacher, [user]), current_editions()
    pages: dict[str, dict[str, str]] = {"reader page": {}, "run page": {}, "exam paper": {}}
    for edition in editions:
        station = edition.compiled()
        longest = max(station.spec.scenarios.values(), key=lambda each: len(each.trains))
        run = starting.start(user, edition, longest, station.playable, paused=True)
        exam = set_exam(teacher, classroom, edition.slug)
        authoring.change(teacher, exam.pk, closed_book=False)
        pages["reader page"][station.name] = edition.get_absolute_url()
        pages["run page"][station.name] = run.get_absolute_url()
        pages["exam paper"][station.name] = sitting.start(user, exam.pk).get_absolute_url()
    return {"session": people.session_of(user), "pages": pages}


def to_regrade(slug: str, count: int) -> dict[str, Any]:
    """The pass mark has changed since, so that every result has to be written as well."""
    teacher, (first, *others) = people.instructor(), people.trainees(count)
    exam = set_exam(teacher, people.classroom(teacher, [first, *others]), slug)
    authoring.change(teacher, exam.pk, pass_mark=100)
    attempt = sat_by(first, exam)
    with transaction.atomic():
        copy_attempt(attempt, others, with_runs=True)
    authoring.change(teacher, exam.pk, pass_mark=1)
    tasks = Run.objects.filter(response__attempt=attempt)
    return {
        "url": f"/api/v1/exams/{exam.pk}/regrades/",
        "session": people.session_of(teacher),
        "tasks": len(tasks),
        "commands": sum(run.command_count for run in tasks),
    }


def sat_by(user: User, exam: Exam) -> Attempt:
    """Every practical task is worked to its end. The written questions are left open."""
    attempt = sitting.start(user, exam.pk)
    for response in attempt.responses.filter(version__type="practical"):
        runs.complete(user, sitting.start_task(user, attempt.pk, response.position))
    return sitting.submit(user, attempt.pk)


def copy_attempt(attempt: Attempt, users: Sequence[User], *, with_runs: bool) -> None:
    copies = Attempt.objects.bulk_create(twin(attempt, id=uuid4(), user=user) for user in users)
    for response in attempt.responses.all() if with_runs else ():
        answers = [twin(response, attempt=each) for each in copies]
        if response.run_id:
            options = [{"attempt": str(each.pk), "position": response.position} for each in copies]
            worked = copy_run(response.run_id, users, options=options)
            for answer, run in zip(answers, worked, strict=True):
                answer.run = run
        Response.objects.bulk_create(answers)
