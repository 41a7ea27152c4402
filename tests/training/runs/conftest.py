import pytest
from django.db.models import Q

from project.hooks import Hook
from tests.support.runs import Hands, Wall
from training.runs import hooks
from training.runs.services import starting


@pytest.fixture
def wall(monkeypatch):
    return Wall(monkeypatch)


@pytest.fixture
def begin(library, wall, trainee, client_of):
    """`begin()` seats the trainee at Westwoud, where a stopping train is due from Hoorn."""

    def started(scenario="stoptrein-oost", user=trainee, **options):
        run = starting.start(user, library["westwoud"], scenario, **{"seed": 1, **options})
        return Hands(client_of(user), run)

    return started


@pytest.fixture
def hands(begin):
    return begin()


@pytest.fixture
def hooked(monkeypatch):
    """The hooks of runs, with nothing registered but what the test adds."""
    for hook in vars(hooks).values():
        # The query that opens a run is made once, and would stay without this part.
        if isinstance(hook, Hook) and hook is not hooks.maybe_barred_sql:
            monkeypatch.setattr(hook, "functions", [])
    return hooks


@pytest.fixture
def supervisor(hooked, instructor, client_of):
    """`supervisor(hands)` is the instructor, who supervises every run, at that run."""
    hooked.supervised.register(lambda user: Q(pk__isnull=False) if user == instructor else None)
    return lambda hands: Hands(client_of(instructor), hands.run)
