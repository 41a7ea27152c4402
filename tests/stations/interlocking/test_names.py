"""Parts and tracks, named as the sources name them."""

import pytest

from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import booking_for
from stations.interlocking.library import load_station
from training.simulation.directives import read_train


@pytest.mark.parametrize("label", ["Blok-n.Hwd-sp.a", "blok_n_hwd_sp_a", "Blok/a"])
def test_punctuation_in_a_name_is_free(label):
    assert load_station("alkmaar").parts.one(f"IV lampje {label}").name == "lampje Blok-a"


@pytest.mark.parametrize("name", ["T handel 1-3", "T handel 1.3", "T handel -", "T lampje ."])
def test_punctuation_does_not_join_numbers_or_name_anything(name):
    with pytest.raises(WordingError, match="unknown part"):
        load_station("alkmaar").parts.one(name)


@pytest.mark.parametrize(
    ("line", "first_leg", "places", "stop"),
    [
        ("Hwd to track II", "van-heerhugowaard/IIa-IIb", ["track IIa"], False),
        ("Cas to track III", "van-castricum/IIIb-IIIa", ["track IIIb"], False),
        ("Hwd to Cas via I", "van-heerhugowaard/Ia-Ib", ["track Ia", "Cas"], False),
        ("track IV to Hwd", "naar-heerhugowaard-b/IVa", ["Hwd"], False),
        ("Cas to track IVb", "van-castricum/IVb-IIIa", ["track IVb"], True),
    ],
)
def test_a_timetable_may_name_a_whole_track_or_one_run_over(line, first_leg, places, stop):
    booking = booking_for(load_station("alkmaar"), read_train(f"1 from {line}".split()))
    assert (booking.journey[0].id, list(booking.places), booking.stop) == (first_leg, places, stop)


def test_a_whole_track_that_cannot_be_reached_is_named_in_the_error():
    with pytest.raises(WordingError, match="from Cas to track 6 via track Ia/Ib"):
        booking_for(
            load_station("alkmaar"),
            read_train(["1", "from", "Cas", "to", "track", "6", "via", "I"]),
        )


def test_a_wide_range_names_the_parts_within_it_and_looks_for_no_others(monkeypatch):
    parts = load_station("alkmaar").parts
    numbered = (part.label for part in parts.of_kind("handel", "T") if part.label.isdecimal())
    within = sorted(number for number in map(int, numbered) if number >= 3)
    asked, lookup = [], parts._lookup
    monkeypatch.setattr(parts, "_lookup", lambda *name: asked.append(name) or lookup(*name))
    assert [int(ref.part.label) for ref in parts.find("T handel 3..999999")] == within != []
    assert len(asked) < len(list(parts))
