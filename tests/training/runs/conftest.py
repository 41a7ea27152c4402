from collections import defaultdict

import pytest
from django.db.models import Q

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
    """`hooked[name].append(function)` acts as an area's `run_hooks`, and no real one does."""
    registered = defaultdict(list)
    monkeypatch.setattr(hooks, "registered", registered.__getitem__)
    return registered


@pytest.fixture
def supervisor(hooked, instructor, client_of):
    """`supervisor(hands)` is the instructor, who supervises every run, at that run."""
    hooked["supervised"].append(lambda user: Q(pk__isnull=False) if user == instructor else None)
    return lambda hands: Hands(client_of(instructor), hands.run)
