import pytest
from django.db import IntegrityError, connection, transaction
from django.db.models import ProtectedError

from stations.models import Content, Edition, Station
from stations.models.permanent import Immutable
from stations.services.editions import compiled

ROUTES = {
    "save": lambda edition: edition.save(),
    "delete": lambda edition: edition.delete(),
    "update": lambda edition: Edition.objects.update(abv="1"),
    "related update": lambda edition: edition.station.editions.update(abv="1"),
    "bulk update": lambda edition: Edition.objects.bulk_update([edition], ["abv"]),
    "bulk delete": lambda edition: Edition.objects.all().delete(),
    "files": lambda edition: Content.objects.update(files={}),
    "files saved": lambda edition: edition.content.save(),
}


@pytest.mark.parametrize("route", ROUTES)
def test_an_edition_cannot_be_changed(library, route):
    with pytest.raises(Immutable):
        ROUTES[route](library["westwoud"])


@pytest.mark.parametrize(
    "sql",
    [
        "UPDATE stations_edition SET abv = '1'",
        "DELETE FROM stations_edition",
        "UPDATE stations_content SET files = '{}'",
        "DELETE FROM stations_content",
        "REPLACE INTO stations_edition SELECT * FROM stations_edition",
        "REPLACE INTO stations_content SELECT digest, '{}' FROM stations_content",
    ],
)
def test_the_database_refuses_too(library, sql):
    if sql.startswith("REPLACE") and connection.vendor != "sqlite":
        pytest.skip("only SQLite has REPLACE")
    with (
        pytest.raises(IntegrityError, match="cannot be changed"),
        transaction.atomic(),
        connection.cursor() as cursor,
    ):
        cursor.execute(sql)


def test_a_station_does_not_take_its_editions_with_it(library):
    with pytest.raises(ProtectedError):
        Station.objects.all().delete()


def test_an_edition_is_compiled_once(library, django_assert_num_queries):
    edition = Edition.objects.get(pk=library["westwoud"].pk)
    first = compiled(edition.pk)
    with django_assert_num_queries(0):
        assert compiled(edition.pk) is edition.compiled() is first
        assert edition.clause_url("art-4") == "/stations/westwoud/editions/1/#art-4"


@pytest.mark.parametrize("time", ["first", "second"])
def test_the_triggers_outlive_a_flush(transactional_db, library, time):
    with (
        pytest.raises(IntegrityError, match="cannot be changed"),
        connection.cursor() as cursor,
    ):
        cursor.execute("DELETE FROM stations_edition")
