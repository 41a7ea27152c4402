import shutil

import pytest

from stations.interlocking.library import LIBRARY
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
