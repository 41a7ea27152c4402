import pytest

from tests.support.library import stored
from tests.support.runs import Wall


@pytest.fixture
def wall(monkeypatch):
    return Wall(monkeypatch)


@pytest.fixture
def westwoud(db, wall):
    return stored("westwoud")
