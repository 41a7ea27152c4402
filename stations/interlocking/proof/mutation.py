"""Stations with one lock taken out, to show that the proof can fail."""

from collections.abc import Mapping
from dataclasses import replace

from stations.interlocking.compiler import compile_station
from stations.interlocking.errors import unknown
from stations.interlocking.station import Station


def locks_of(station: Station) -> list[str]:
    terms = (term for action in station.model.actions for term in action.terms)
    return sorted({term.lock for term in terms if term.lock})


def without_lock(files: Mapping[str, str], lock: str) -> Station:
    """The lock goes in both directions: it is neither needed nor held."""
    station = compile_station(files)
    if lock not in locks_of(station):
        raise unknown("lock", lock, locks_of(station))
    for action in station.model.actions:
        action.terms = [term for term in action.terms if term.lock != lock]
    station.model = replace(station.model)
    return station
