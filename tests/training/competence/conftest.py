import pytest

from project.mail.models import Message
from stations.models import Signature
from tests.support import competence
from tests.support.library import stored
from tests.support.runs import Wall
from training.classes.services import operations
from training.competence.services import assessing

DAY = 24 * 3600


@pytest.fixture
def koog(db):
    return stored(competence.SLUG)


@pytest.fixture
def wall(monkeypatch, koog):
    """`wall.days(n)` lets whole days pass. It starts at noon, far from any change of date."""
    clock = Wall(monkeypatch)
    clock.now = clock.now.replace(hour=11, minute=0)
    # A field's default is bound to the real clock.
    for field in (Signature.signed_at.field, Message.queued_at.field, Message.due_at.field):
        monkeypatch.setitem(vars(field), "_get_default", lambda: clock.now)
    clock.days = lambda count: clock.jump(count * DAY)
    clock.days(1)
    return clock


@pytest.fixture
def classroom(wall, instructor, trainee, other_trainee):
    made = operations.create(instructor, "Autumn course")
    for each in (trainee, other_trainee):
        operations.join(each, made.code)
    return made


@pytest.fixture
def post_t(classroom, instructor):
    return competence.qualification(instructor, "T")


@pytest.fixture
def held(post_t, instructor, trainee):
    """The trainee's award for post T."""
    return assessing.award(instructor, post_t.pk, trainee.pk)


@pytest.fixture
def decide(post_t, instructor, trainee):
    return lambda kind, reason="Because": assessing.decide(
        instructor, post_t.pk, trainee.pk, kind, reason
    )
