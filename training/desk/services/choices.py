"""What a station offers to someone who puts trains and failures together."""

from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import find_task, journey_for
from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.language import said
from training.grading.credit import work_at

Choices = list[tuple[str, str]]


def posts(station: CompiledStation) -> Choices:
    return [(code, said(station.spec.posts[code].name)) for code in station.playable]


def busy_posts(station: CompiledStation, scenario: ScenarioSpec) -> list[str]:
    """The playable posts that have a step to take in the scenario's work."""
    try:
        work = [leg for train in scenario.trains for leg in journey_for(station, train)]
        work += [find_task(station, task.procedure) for task in scenario.tasks]
    except WordingError:
        # It was written for an earlier edition.
        return []
    return [post for post in station.playable if any(work_at(each, post) for each in work)]


def origins(station: CompiledStation) -> Choices:
    return _places(station, {leg.origin for leg in _legs(station)})


def destinations(station: CompiledStation) -> Choices:
    return _places(station, {leg.destination for leg in _legs(station)})


def tracks(station: CompiledStation) -> Choices:
    return _places(station, {track for leg in _legs(station) for track in leg.tracks})


def tasks(station: CompiledStation) -> Choices:
    return [(each.id, said(each.title)) for each in station.procedures.values() if not each.origin]


def failing_parts(station: CompiledStation) -> Choices:
    parts = (part for part in station.parts if (part.sticks or part.jams) and not part.spec.hidden)
    return [(part.full_name, part.full_name) for part in parts]


def _legs(station: CompiledStation) -> list[Procedure]:
    return [each for each in station.procedures.values() if each.origin]


def _places(station: CompiledStation, places: set[str]) -> Choices:
    in_order = sorted(places, key=lambda place: (place.startswith("track "), place))
    return [(place, said(station.parts.names.place(place))) for place in in_order]
