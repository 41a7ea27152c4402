from stations.services.history import History
from stations.services.loading import load_library
from tests.support.amending import NEW_WORDS, amend


def change_the_library(shelf):
    shelf.edit("text.yaml", "Four people work", "Four signallers work")
    return load_library(shelf.path)


def test_an_editors_amendment_stays_in_force(db, shelf, editor):
    [bundled] = load_library(shelf.path)
    own = amend(bundled, "6000", "1960", NEW_WORDS, published_by=editor)
    [newer] = change_the_library(shelf)
    history = History(bundled.station)
    assert history.standing == [newer, own]
    assert history.current == own


def test_an_editors_correction_is_not_corrected_back(db, shelf, editor):
    [bundled] = load_library(shelf.path)
    fields = {"corrects": bundled, "place": bundled.place, "published_by": editor}
    own = amend(bundled, bundled.abv, bundled.date, NEW_WORDS, **fields)
    assert change_the_library(shelf) == []
    assert History(bundled.station).standing == [own]
