"""One class with a long past: graded runs at every station, exams sat and cards learnt."""

from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from django.db import connection, transaction
from django.urls import reverse
from django.utils import timezone

from benchmarks.headless import SHIFT
from benchmarks.school import exams, people, register, runs
from benchmarks.school.copying import copy_run, twin
from benchmarks.school.scripts import HOUR, SKIP
from project.accounts.models import User
from stations.services.editions import current_editions
from training.classes.models import Classroom
from training.exams.models import Attempt
from training.homework.models import Evidence
from training.homework.services import planning, stages
from training.runs.models import Run, Status
from training.runs.services import operations, starting
from training.study.models import Card, Mastery
from training.study.services.recall import Deck

SCENARIOS_A_STATION = 5
CARDS_A_STATION = 4
ONE_AT_WORK_IN = 50
HOMEWORK_DONE = 20


def begin() -> dict[str, Any]:
    """A class of one, who has really done all that `grow` copies. Returns its pages."""
    teacher, (model,) = people.instructor(), people.trainees(1)
    classroom = people.classroom(teacher, [model])
    for edition in current_editions():
        for key in list(edition.compiled().spec.scenarios)[:SCENARIOS_A_STATION]:
            runs.complete(model, starting.start(model, edition, key, seed=1, paused=True))
        for key in Deck(edition, [], []).unseen[:CARDS_A_STATION]:
            learnt = {"station_id": edition.station_id, "edition": edition, "memory": {}}
            Card.objects.create(user=model, key=key, due=timezone.now(), **learnt)
        exam = exams.set_exam(teacher, classroom, edition.slug)
        exams.sat_by(model, exam)
    _set_homework(teacher, classroom, model)
    runs.half_way(model, edition)
    teaching, learning = people.session_of(teacher), people.session_of(model)
    of_class = reverse("exams:class-gradebook", args=[classroom.pk])
    head, everybody = people.session_of(people.administrator()), reverse("administration:people")
    grid = reverse("homework:grid", args=[classroom.pk])
    widest = max(stages.all_posts(), key=lambda post: len(post.procedures))
    pages = {
        "the school's people": (head, everybody),
        "search in the people": (head, f"{everybody}?q=trainee+0"),
        "an exam's gradebook": (teaching, reverse("exams:gradebook", args=[exam.pk])),
        "the class's gradebook": (teaching, of_class),
        "search in the gradebook": (teaching, f"{of_class}?q=trainee+0"),
        "search in the instructions": (learning, f"{reverse('reader:search')}?q=sein"),
        "a trainee's dashboard": (learning, "/"),
        "a trainee's runs": (learning, reverse("runs:list")),
        "the instructor's desk": (teaching, reverse("desk:desk")),
        "the instructor's exams": (teaching, reverse("exams:list")),
        "the class's trainees": (teaching, classroom.get_absolute_url()),
        "the class's runs": (teaching, reverse("classes:runs", args=[classroom.pk])),
        "the class's homework": (teaching, reverse("homework:plan", args=[classroom.pk])),
        "the grid of homework": (teaching, grid),
        "the grid of those behind": (teaching, f"{grid}?behind=on"),
        "the grid of procedures": (teaching, f"{grid}?post={widest.name}"),
        "a trainee's progress": (
            teaching,
            reverse("homework:trainee", args=[classroom.pk, model.pk]),
        ),
        "the commonest findings": (teaching, reverse("homework:findings", args=[classroom.pk])),
    }
    of_register = register.begin(teacher, model, classroom)
    pages |= {name: (teaching, url) for name, url in of_register.items()}
    return {"class": classroom.pk, "model": model.pk, "pages": pages}


def _set_homework(teacher: User, classroom: Classroom, model: User) -> None:
    """A season's plan, half of it past its date. Most of it is done, and one run has findings."""
    editions, today = current_editions(), timezone.localdate()
    done = sorted(set(Evidence.objects.filter(user=model).values_list("work", flat=True)))
    articles = [f"article/{e.slug}/{next(iter(e.compiled().clauses))}" for e in editions]
    work = [*done[:: len(done) // HOMEWORK_DONE][:HOMEWORK_DONE], *articles]
    plan = planning.assign(teacher, classroom.pk, work, today)
    classroom.assignments.filter(pk__in=[each.pk for each in plan[::2]]).update(
        due=today - timedelta(days=1)
    )
    neglected = starting.start(model, editions[0], SHIFT, seed=1, paused=True)
    runs.work(model, neglected.pk, [(HOUR // 2, SKIP)])
    operations.finish(model, neglected.pk)


def grow(class_id: int, model_id: int, size: int) -> dict[str, int]:
    """Returns how many trainees and runs the class then has."""
    classroom = Classroom.objects.get(pk=class_id)
    with transaction.atomic():
        users = people.trainees(size - classroom.memberships.count())
        people.enrol(classroom, users)
        classroom.memberships.update(joined_at=timezone.now() - timedelta(days=100))
        _copy_past(model_id, users)
    if connection.vendor == "postgresql":
        # Its own housekeeping would have, long before a school had grown so.
        connection.cursor().execute("ANALYZE")
    worked = Run.objects.filter(seats__user__memberships__classroom=classroom)
    return {"trainees": classroom.memberships.count(), "runs": worked.count()}


def _copy_past(model_id: int, users: Sequence[User]) -> None:
    """Without the finished runs' logs and the attempts' answers, which none of the pages reads."""
    practice = Run.objects.filter(seats__user=model_id, mode="practice")
    copy_run(practice.get(status=Status.LIVE).pk, users[::ONE_AT_WORK_IN])
    for run in practice.filter(status=Status.FINISHED):
        copy_run(run.pk, users, with_log=False)
    for attempt in Attempt.objects.filter(user=model_id):
        exams.copy_attempt(attempt, users, with_runs=False)
    register.copy(model_id, users)
    # Evidence keeps the seat that it was copied from: no page reads it for the whole class.
    for model in (Mastery, Card, Evidence):
        rows: list[Any] = list(model.objects.filter(user=model_id))
        model.objects.bulk_create(twin(row, user=user) for user in users for row in rows)
