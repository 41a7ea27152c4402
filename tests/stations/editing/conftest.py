import pytest

from stations.editing.services import starting
from stations.interlocking.library import find_folder
from stations.services import loading
from tests.support import cast


@pytest.fixture
def other_editor(db):
    return cast.member("other_editor")


@pytest.fixture
def westwoud(db):
    folder = find_folder("westwoud")
    return loading.store(folder, loading.read_folder(folder))[-1]


@pytest.fixture
def draft(editor):
    """A new station from the template, which is small enough to check in a moment."""
    return starting.new_station(editor, "halte", "Halte")
