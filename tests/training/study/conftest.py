import pytest

from tests.support.runs import Hands, Wall
from training.runs.models import Run
from training.runs.services import starting


@pytest.fixture
def wall(monkeypatch):
    return Wall(monkeypatch)


@pytest.fixture
def learner(library, wall, trainee, client_of):
    return client_of(trainee)


@pytest.fixture
def press(learner):
    """`press(mode="guided", procedure=..)` presses a start button, and gives hands at the run."""

    def pressed(slug="westwoud", page="start", **fields):
        response = learner.post(f"/study/{slug}/{page}/", {"post": "T", **fields})
        assert response.url.startswith("/runs/"), response
        return Hands(learner, Run.objects.get(pk=response.url.split("/")[-2]))

    return pressed


@pytest.fixture
def begin(library, learner, trainee):
    def started(scenario="stoptrein-oost", edition=library["westwoud"], **options):
        return Hands(learner, starting.start(trainee, edition, scenario, seed=1, **options))

    return started
