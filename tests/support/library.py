"""The bundled stations as fixtures."""

from functools import cache

import pytest
from django.db import connection

from stations import triggers
from stations.interlocking.library import bundled_slugs, find_folder
from stations.models import Station
from stations.services import loading
from stations.services.editions import current_editions


@cache
def _bundled(slug):
    folder = find_folder(slug)
    return folder, loading.read_folder(folder)


def stored(slug):
    """Stores one bundled station, and gives its edition in force."""
    loading.store(*_bundled(slug))
    return Station.objects.get(slug=slug).current_edition()


@pytest.fixture
def library(db):
    """Stores every bundled station. `library[slug]` is the edition in force."""
    for slug in bundled_slugs():
        loading.store(*_bundled(slug))
    return {edition.station.slug: edition for edition in current_editions()}


@pytest.fixture(autouse=True)
def _let_django_flush(request):
    """After a test with real transactions Django deletes every row, which SQLite would refuse.

    The flush ends by announcing a migration, and that puts the triggers back.
    """
    marker = request.node.get_closest_marker("django_db")
    flushes = "transactional_db" in request.fixturenames or (
        marker and marker.kwargs.get("transaction")
    )
    if flushes:
        request.getfixturevalue("transactional_db")
    yield
    if flushes and connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            for table in triggers.TABLES:
                cursor.execute(f"DROP TRIGGER {table}_delete")
