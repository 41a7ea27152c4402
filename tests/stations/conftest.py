import shutil

import pytest

from stations.interlocking.library import LIBRARY
from tests.support.amending import NEW_LOCK, NEW_WORDS, amend, next_year
from tests.support.library import _let_django_flush, library  # noqa: F401


@pytest.fixture
def shelf(tmp_path):
    """A library of one station, to change. `shelf.edit(file, old, new)` replaces text in it."""

    class Shelf:
        path = tmp_path / "library"
        folder = path / "westwoud"

        def edit(self, name, old, new):
            text = (self.folder / name).read_text()
            assert old in text
            (self.folder / name).write_text(text.replace(old, new, 1))

    shutil.copytree(LIBRARY / "westwoud", Shelf.folder)
    return Shelf()


@pytest.fixture
def amended(library, editor):  # noqa: F811
    """Westwoud with a made-up history, numbered 1 to 4: the real one, lost, in force, to come."""
    first = library["westwoud"]
    lost = amend(first, "5000", "1958", lost=True)
    current = amend(first, "6000", "1960-05-22", NEW_LOCK, NEW_WORDS, published_by=editor)
    coming = amend(current, "7000", next_year(), ("text.yaml", "Five people", "Six coöperators"))
    return first, lost, current, coming
