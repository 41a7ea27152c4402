import pytest

from tests.support.runs import Wall
from training.classes.models import Classroom


@pytest.fixture
def wall(monkeypatch):
    return Wall(monkeypatch)


@pytest.fixture
def classroom(library, wall, instructor, trainee):
    """The instructor's class, with the trainee in it and the other trainee not."""
    made = Classroom.objects.create(name="Evening class")
    made.instructors.add(instructor)
    made.memberships.create(user=trainee)
    return made
