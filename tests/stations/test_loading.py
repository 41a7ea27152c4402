import pytest

from stations.models import Edition, Station
from stations.services.loading import load_library

pytestmark = pytest.mark.django_db


def record():
    return [(edition.abv, edition.number) for edition in Edition.objects.standing()]


def add_edition(shelf, entry):
    with (shelf.folder / "station.yaml").open("a") as head:
        head.write(f"  - {entry}\n")


def test_loading_again_changes_nothing(shelf, django_assert_num_queries):
    assert len(load_library(shelf.path)) == 1
    with django_assert_num_queries(1):
        assert load_library(shelf.path) == []


def test_a_changed_file_gives_a_correction(shelf):
    [first] = load_library(shelf.path)
    shelf.edit("text.yaml", "Four people", "Exactly four people")
    [second] = load_library(shelf.path)
    assert second.corrects == first
    assert Station.objects.get().current_edition() == second
    assert "Exactly" not in Edition.objects.get(pk=first.pk).files["text.yaml"]
    shelf.edit("text.yaml", "Exactly four people", "Four people")
    [third] = load_library(shelf.path)
    assert (third.corrects, third.content_id) == (second, first.content_id)
    assert record() == [("4650", 3)]


def test_a_new_bundled_edition_leaves_the_earlier_ones_alone(shelf):
    load_library(shelf.path)
    add_edition(shelf, "{abv: 5000, date: 1954-02-01, summary: Next}")
    assert [edition.abv for edition in load_library(shelf.path)] == ["5000"]
    assert record() == [("4650", 1), ("5000", 2)]


def test_an_older_lost_edition_takes_its_place_in_history(shelf):
    load_library(shelf.path)
    shelf.edit("station.yaml", "editions:\n", "editions:\n  - {abv: 12, lost: true, summary: X}\n")
    load_library(shelf.path)
    lost, current = Edition.objects.standing()
    assert (lost.abv, lost.lost, lost.files, lost.date) == ("12", True, {}, "")
    assert (current.abv, current.corrects.abv) == ("4650", "4650")


def test_a_future_edition_is_not_in_force(shelf):
    add_edition(shelf, "{abv: 5000, date: 2999, summary: Next}")
    load_library(shelf.path)
    assert Station.objects.get().current_edition().abv == "4650"


def test_a_broken_station_is_reported_and_left_as_it_was(shelf, caplog):
    load_library(shelf.path)
    shelf.edit("apparatus.yaml", "needs: trekker 2 out", "needs: trekker 222 out")
    assert load_library(shelf.path) == []
    assert "apparatus.yaml" in caplog.text
    assert record() == [("4650", 1)]
