"""Which procedures take a train from where it starts to where it is bound."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.parts import Part, fold
from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.schema.procedures import ScenarioSpec, TrainSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.track.graph import Lane, Track, ahead
from stations.interlocking.track.places import find_places

MAX_LEGS = 4

Journey = tuple[Procedure, ...]


def starts_of(station: CompiledStation, leg: Procedure) -> list[Lane]:
    """Where its train stands when it sets out. Of several lines, those that lead to its signal."""
    starts = station.track.starts(leg.origin, leg.direction) if leg.direction else []
    return [s for s in starts if len(starts) == 1 or any(n.mast is leg.mast for n in ahead(s))]


def places_of(journey: Sequence[Procedure]) -> list[str]:
    return [place for leg in journey for place in (leg.origin, *leg.via, leg.destination)]


def journeys(station: CompiledStation, origin: str, destination: str) -> list[Journey]:
    """All ways there, those without reversing and with the fewest legs first."""
    key = (origin, destination)
    if key not in station.known_journeys:
        found = _extend(station, (), origin, destination)
        station.known_journeys[key] = sorted(
            found, key=lambda way: (_reversals(way), _count_legs(way))
        )
    return station.known_journeys[key]


def _count_legs(journey: Journey) -> int:
    """The legs that count towards a journey's length.

    On an NX panel every signal starts a leg, so there the order of writing decides.
    """
    return sum(leg.yard or not any(step.route for step in leg.steps) for leg in journey)


def _reversals(journey: Journey) -> int:
    return sum(one.direction is not other.direction for one, other in pairwise(journey))


def _extend(
    station: CompiledStation, so_far: Journey, place: str, destination: str
) -> Iterator[Journey]:
    visited = {leg.origin for leg in so_far}
    for leg in station.procedures.values():
        if leg.origin != place or (so_far and leg.yard != so_far[0].yard):
            continue
        journey = (*so_far, leg)
        if leg.destination == destination:
            yield journey
        elif (
            leg.destination in leg.tracks
            and leg.destination not in visited
            and len(journey) < MAX_LEGS
            and _reversals(journey) <= 1
        ):
            yield from _extend(station, journey, leg.destination, destination)


@dataclass(frozen=True, slots=True)
class Booking:
    """A timetable's line in the station's terms. `places` are those that the train must reach."""

    journey: Journey
    via: str
    stop: bool
    places: tuple[str, ...]


def journey_for(station: CompiledStation, train: TrainSpec) -> Journey:
    return booking_for(station, train).journey


def booking_for(station: CompiledStation, train: TrainSpec) -> Booking:
    origins = find_places(train.origin, station.track)
    ends = find_places(train.destination, station.track)
    vias = _vias(station, train)
    ways = [way for start in origins for end in ends for way in journeys(station, start, end)]
    ways = [way for way in ways or _running_over(station, origins, ends) if _fits(way, train, vias)]
    if not ways:
        raise _no_way(train, origins, ends, vias)
    if halves := {half for named in (origins, ends, vias) if len(named) > 1 for half in named}:
        ways.sort(key=lambda way: (_reversals(way), _count_legs(way), *_misfit(way, halves)))
    best = [way for way in ways if _reversals(way) == _reversals(ways[0]) and not train.stop]
    journey = next((way for way in best if all(leg.through for leg in way)), ways[0])
    passed = places_of(journey)
    via, end = (next((place for place in passed if place in named), "") for named in (vias, ends))
    places = tuple(place for place in dict.fromkeys((via, end)) if place not in ("", passed[0]))
    if passed[-1] not in ends:
        return Booking(journey, end, True, places)
    return Booking(journey, via, train.stop, places)


def booked_via(station: CompiledStation, train: TrainSpec) -> str:
    vias = _vias(station, train)
    return booking_for(station, train).via if len(vias) > 1 else "".join(vias)


def _vias(station: CompiledStation, train: TrainSpec) -> tuple[str, ...]:
    return _tracks_named(station.track, train.via) if train.via else ()


@lru_cache(maxsize=256)
def _tracks_named(track: Track, name: str) -> tuple[str, ...]:
    """The track of this name, or its halves.

    Remembered, because the timetable asks for each of its rows at every turn.
    """
    return find_places(name if fold(name).startswith("track ") else f"track {name}", track)


def _running_over(
    station: CompiledStation, origins: Sequence[str], ends: Sequence[str]
) -> list[Journey]:
    """Where no arrival ends on a track, those that run over it to another."""
    return [
        (leg,)
        for leg in station.procedures.values()
        if leg.origin in origins and leg.destination in leg.tracks and set(leg.via) & set(ends)
    ]


def _fits(way: Journey, train: TrainSpec, vias: Sequence[str]) -> bool:
    if vias and set(vias).isdisjoint(places_of(way)):
        return False
    if train.procedure:
        return fold(train.procedure) in [fold(leg.id) for leg in way]
    return not any(leg.fault for leg in way)


def _misfit(way: Journey, halves: set[str]) -> tuple[int, int]:
    """How badly a journey covers a track, as a key to sort by.

    A whole track is meant from end to end: the more of it and the less of others, the better.
    """
    places = set(places_of(way))
    return -len(places & halves), len(places - halves)


def _no_way(train: TrainSpec, *named: Sequence[str]) -> WordingError:
    origin, destination, via = ("/".join(places).replace("/track ", "/") for places in named)
    over = f" via {via}" if via else ""
    route = f"{origin} naar {destination}{over}"
    over += f" by {train.procedure[:80]}" if train.procedure else ""
    return WordingError(
        f"no procedure takes a train from {origin} to {destination}{over}",
        f"geen werkwijze brengt een trein van {route.replace('track ', 'spoor ')}",
    )


def find_task(station: CompiledStation, name: str) -> Procedure:
    tasks = {fold(p.id): p for p in station.procedures.values() if not p.origin}
    if fold(name) not in tasks:
        raise unknown("procedure without a train", name, tasks)
    return tasks[fold(name)]


def find_failing_part(station: CompiledStation, name: str, posts: Sequence[str] = ()) -> Part:
    refs = station.parts.find(name, (*posts, *station.playable))
    if len(refs) != 1 or not (refs[0].part.sticks or refs[0].part.jams):
        raise WordingError(
            f"'{name[:80]}' is not one part that can fail",
            f"'{name[:80]}' is niet één onderdeel dat gestoord kan raken",
        )
    return refs[0].part


def check_scenario(station: CompiledStation, scenario: ScenarioSpec) -> None:
    """Raise `WordingError` if the scenario names anything that this station lacks."""
    for post in scenario.posts:
        if post not in station.playable:
            raise unknown("playable post", post, station.playable)
    numbers = [fold(train.number) for train in scenario.trains]
    for train in scenario.trains:
        if numbers.count(fold(train.number)) > 1:
            raise WordingError(
                f"there are two trains numbered {train.number}",
                f"er zijn twee treinen met nummer {train.number}",
            )
        journey_for(station, train)
    for task in scenario.tasks:
        find_task(station, task.procedure)
    for fault in scenario.faults:
        find_failing_part(station, fault.part, scenario.posts)
