import pytest

from tests.support import exams
from tests.support.library import stored
from tests.support.runs import Wall
from training.classes.services import operations
from training.exams.services import sitting
from training.runs.services import operations as runs

# The through train, signalled over a level crossing that stays open.
OVER_THE_OPEN_CROSSING = [
    *("T reverse handel G1", "T pull trekker 3", "T reverse handel A2"),
    *("T reverse handel G3/4", "T pull trekker 19", "T reverse handel C"),
]


@pytest.fixture
def wall(monkeypatch):
    return Wall(monkeypatch)


@pytest.fixture
def westwoud(db):
    return stored("westwoud")


@pytest.fixture
def classroom(instructor, trainee, other_trainee):
    made = operations.create(instructor, "Autumn course")
    for each in (trainee, other_trainee):
        operations.join(each, made.code)
    return made


@pytest.fixture
def teacher(client_of, instructor):
    return client_of(instructor)


@pytest.fixture
def candidate(client_of, trainee):
    return client_of(trainee)


@pytest.fixture
def set_exam(instructor, classroom, wall):
    """`set_exam()` is published, and by default asks for "Stop" and "handel"."""

    def published(items=(exams.CHOICE, exams.WORD), edition=None, **settings):
        return exams.set_exam(instructor, classroom, items, edition, **settings)

    return published


@pytest.fixture
def practical_exam(set_exam, westwoud):
    """The same two questions, and third a through train at Westwoud."""

    def published(task=None, **settings):
        items = [exams.CHOICE, exams.WORD, task or exams.task(westwoud)]
        return set_exam(items, westwoud, **settings)

    return published


@pytest.fixture
def at_the_frame(trainee):
    """`at_the_frame(exam)` answers its questions well, and gives the attempt and the task's run."""

    def begun(exam, user=trainee):
        attempt = sitting.start(user, exam.pk)
        exams.answer(attempt, 1, "Stop")
        exams.answer(attempt, 2, "handel")
        return attempt, sitting.start_task(user, attempt.pk, 3)

    return begun


@pytest.fixture
def endanger(wall):
    def signalled(user, run):
        exams.serve(wall, 60)
        for number, line in enumerate(OVER_THE_OPEN_CROSSING):
            assert runs.command(user, run.pk, str(number), line).accepted
        exams.serve(wall, 300)

    return signalled
