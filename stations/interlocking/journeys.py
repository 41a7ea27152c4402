"""Which procedures take a train from where it starts to where it is bound."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.parts import Part, fold
from stations.interlocking.procedures import Procedure
from stations.interlocking.schema.procedures import ScenarioSpec, TrainSpec
from stations.interlocking.station import Station
from stations.interlocking.steps import find_place

MAX_LEGS = 4

Journey = tuple[Procedure, ...]


def places_of(journey: Sequence[Procedure]) -> list[str]:
    return [place for leg in journey for place in (leg.origin, *leg.via, leg.destination)]


def journeys(station: Station, origin: str, destination: str) -> list[Journey]:
    """All ways there, those without reversing and with the fewest legs first."""
    key = (origin, destination)
    if key not in station.known_journeys:
        found = _extend(station, (), origin, destination)
        station.known_journeys[key] = sorted(found, key=lambda way: (_reversals(way), _legs(way)))
    return station.known_journeys[key]


def _legs(journey: Journey) -> int:
    """On an NX panel every signal starts a leg, so there the order of writing decides."""
    return sum(leg.yard or not any(step.route for step in leg.steps) for leg in journey)


def _reversals(journey: Journey) -> int:
    return sum(one.direction is not other.direction for one, other in pairwise(journey))


def _extend(station: Station, so_far: Journey, place: str, destination: str) -> Iterator[Journey]:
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


def journey_for(station: Station, train: TrainSpec) -> Journey:
    origin = find_place(train.origin, station.track)
    destination = find_place(train.destination, station.track)
    via = booked_via(station, train)
    ways = [way for way in journeys(station, origin, destination) if via in ("", *places_of(way))]
    if train.procedure:
        ways = [way for way in ways if fold(train.procedure) in [fold(leg.id) for leg in way]]
    else:
        ways = [way for way in ways if not any(leg.fault for leg in way)]
    if not ways:
        over = f" via {via}" if via else ""
        route = f"{origin} naar {destination}{over}"
        over += f" by {train.procedure[:80]}" if train.procedure else ""
        raise WordingError(
            f"no procedure takes a train from {origin} to {destination}{over}",
            f"geen werkwijze brengt een trein van {route.replace('track ', 'spoor ')}",
        )
    if not train.stop:
        best = [way for way in ways if _reversals(way) == _reversals(ways[0])]
        return next((way for way in best if all(leg.through for leg in way)), ways[0])
    return ways[0]


def booked_via(station: Station, train: TrainSpec) -> str:
    if not train.via:
        return ""
    label = train.via if fold(train.via).startswith("track ") else f"track {train.via}"
    return find_place(label, station.track)


def find_task(station: Station, name: str) -> Procedure:
    tasks = {fold(p.id): p for p in station.procedures.values() if not p.origin}
    if fold(name) not in tasks:
        raise unknown("procedure without a train", name, tasks)
    return tasks[fold(name)]


def find_failing_part(station: Station, name: str, posts: Sequence[str] = ()) -> Part:
    refs = station.parts.find(name, (*posts, *station.playable))
    if len(refs) != 1 or not (refs[0].part.sticks or refs[0].part.jams):
        raise WordingError(
            f"'{name[:80]}' is not one part that can fail",
            f"'{name[:80]}' is niet één onderdeel dat gestoord kan raken",
        )
    return refs[0].part


def check_scenario(station: Station, scenario: ScenarioSpec) -> None:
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
