"""Gives each train of a run a number, and the directive that books it in a drill."""

from dataclasses import dataclass, field

from stations.interlocking.journeys import Journey, journeys, places_of, starts_of
from stations.interlocking.station import CompiledStation
from stations.proof.system.moves import Move, MoveKind
from stations.proof.system.occupation import Passage
from stations.proof.system.ways import Way

UNBOOKED = "# No procedure takes train"
"""Stands in a drill where a train would be booked. The simulator runs no train without one."""


@dataclass(eq=False)
class Trip:
    """A train from where it sets out until it changes ends, is stabled, or the run is over."""

    number: str
    origin: str
    ways: list[Way] = field(default_factory=list)
    ends: MoveKind | None = None

    def booking(self, station: CompiledStation, stock: str) -> str:
        """The directive for the journey that comes closest to where the train really goes."""
        every = [
            journey
            for place in station.track.places
            for journey in journeys(station, self.origin, place)
            if all(leg.direction is self.ways[0].end.direction for leg in journey)
        ]
        if not every:
            return f"{UNBOOKED} {self.number} from {self.origin or 'there'}."
        first = self.ways[0].start or self.ways[0].end
        here = [journey for journey in every if starts_of(station, journey[0])[0] is first]
        best = max(here or every, key=self._similarity)
        words = f"train {self.number} from {self.origin} to {best[-1].destination}"
        tracks = [track for leg in best for track in leg.tracks if track != best[-1].destination]
        words += f" via {tracks[0]}" if tracks else ""
        words += f" by {best[0].id}" + (f" stock {stock}" if stock != "passenger" else "")
        return words + (" stabled 1" if self.ends is MoveKind.STABLE else "")

    def _similarity(self, journey: Journey) -> tuple[bool, int, int, bool, int]:
        """How well a journey matches where the train really goes, as a key to sort by."""
        passed = [lane.track or lane.boundary for way in self.ways for lane in way.lanes]
        places, last = set(places_of(journey)) - {self.origin}, self.ways[-1].end
        return (
            bool(self.ends) and journey[-1].destination == last.track,
            -len(places.difference(passed, last.reaches)),
            len(places.intersection(passed)),
            any(way.mast is journey[0].mast for way in self.ways),
            -len(journey),
        )


def trips_of(
    station: CompiledStation, moves: tuple[Move, ...]
) -> tuple[dict[int, Trip], dict[Passage, Trip]]:
    """The trip that each train's move belongs to, by its place in the run, and each way's last."""
    of_move: dict[int, Trip] = {}
    on: dict[Passage, Trip] = {}
    trains = 0
    for index, move in enumerate(moves):
        if (passage := move.passage) is None:
            continue
        way = passage.way
        if move.doing is MoveKind.PASS and way.start and way.start.piece:
            trip = next(on[each] for each in reversed(on) if each.way.end is way.start)
        elif move.off:
            on[move.off].ends = MoveKind.TURN
            trip = Trip(on[move.off].number, way.end.track)
        elif move.doing in (MoveKind.PASS, MoveKind.FORM):
            entries = station.track.entries.items()
            origin = next((code for code, lanes in entries if way.start in lanes), way.end.track)
            trip = Trip(str(trains := trains + 1), origin)
        else:
            trip = on[passage]
        if move.doing in (MoveKind.PASS, MoveKind.FORM, MoveKind.TURN):
            trip.ways.append(way)
            on.pop(passage, None)
        trip.ends = MoveKind.STABLE if move.doing is MoveKind.STABLE else trip.ends
        of_move[index] = on[passage] = trip
    return of_move, on
