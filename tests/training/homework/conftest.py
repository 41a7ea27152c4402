from datetime import timedelta

import pytest
from django.utils import timezone

from tests.support.library import stored
from tests.support.runs import Hands, Wall
from training.classes.services import operations
from training.homework.services import completion, planning, working
from training.runs.models import Run


@pytest.fixture
def wall(monkeypatch):
    return Wall(monkeypatch)


@pytest.fixture
def westwoud(db):
    return stored("westwoud")


@pytest.fixture
def classroom(westwoud, wall, instructor, trainee):
    """The instructor's class, with the trainee in it and the other trainee not."""
    made = operations.create(instructor, "Evening class")
    made.memberships.create(user=trainee, joined_at=wall.now)
    return made


@pytest.fixture
def assign(classroom, instructor, wall):
    """`assign(name)` sets work a minute from now, due three days later."""

    def assigned(name, days=3, **options):
        wall.jump(60)
        due = timezone.localdate() + timedelta(days=days)
        return planning.assign(instructor, classroom.pk, [name], due, **options)[0]

    return assigned


@pytest.fixture
def status(trainee):
    def of(assignment, user=trainee):
        assignment.refresh_from_db()
        return working.standing_of(user, completion.items_of([assignment])[0]).status

    return of


@pytest.fixture
def work(client_of, trainee, wall):
    """`work(run)` follows the hints to the end, after any `slips`, and gives the seat."""

    def worked(run, *slips, user=trainee):
        # A default is read from the real clock.
        Run.objects.filter(pk=run.pk).update(started_at=wall.now)
        hands = Hands(client_of(user), run)
        for line in slips:
            hands.send(line)
        hands.work("T")
        wall.jump(10)
        return hands.finish()

    return worked
