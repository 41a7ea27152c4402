"""What can be seen from the box, as JSON. It tells nothing of failures, present or to come."""

from typing import TypedDict

from stations.interlocking.journeys import booked_via
from stations.interlocking.logic import Values
from stations.interlocking.schema.procedures import TrainSpec
from stations.interlocking.track.graph import Lane
from training.simulation.rules import orders_to_pass
from training.simulation.simulation import Simulation
from training.simulation.state.trains import Status, Train

ROWS_BACK = 4
ROWS_AHEAD = 12


class LaneView(TypedDict):
    id: str
    piece: str | None
    direction: str
    length: float


class TrainView(TypedDict):
    """Enough for the page to move the train until the next state comes. In metres and seconds."""

    number: str
    stock: str
    length: float
    state: str
    held: bool
    held_by: str
    speed: float
    lanes: list[LaneView]
    head: float
    phases: list[list[float]]
    """How it goes on from here, as pairs of a duration and an acceleration."""
    limit: float
    """The furthest that its head may get."""


# Written as a call because `from` is a keyword.
TimetableRow = TypedDict(
    "TimetableRow",
    {"number": str, "from": str, "to": str, "via": str, "stop": bool, "due": int, "status": str},
)


class View(TypedDict):
    time: int
    done: bool
    parts: dict[str, str]
    """For each part, the state words that hold, separated by spaces."""
    trains: list[TrainView]
    timetable: list[TimetableRow]


def view(simulation: Simulation, since: Values | None = None) -> View:
    """The state for the page, without the parts that look as they did at the values `since`."""
    station, values = simulation.station, simulation.engine.values
    return {
        "time": simulation.now,
        "done": simulation.done,
        "parts": station.appearance(values) if since is None else station.changes(since, values),
        "trains": [_train(simulation, t) for t in simulation.trains.values() if t.lanes],
        "timetable": timetable(simulation),
    }


def _train(simulation: Simulation, train: Train) -> TrainView:
    head, speed, phases = train.position(simulation.now)
    return {
        "number": train.number,
        "stock": train.kind,
        "length": train.stock.length,
        "state": str(train.status),
        "held": train.at_signal and train.held_since is not None,
        "held_by": orders_to_pass.post_of_signal(simulation, train),
        "speed": round(speed, 3),
        "lanes": [_lane(lane) for lane in train.lanes],
        "head": round(head, 2),
        "phases": [[round(seconds, 3), round(rate, 4)] for seconds, rate in phases],
        "limit": round(train.target if train.status == Status.RUNNING else head, 2),
    }


def _lane(lane: Lane) -> LaneView:
    piece = lane.piece.id if lane.piece else None
    return {"id": lane.id, "piece": piece, "direction": str(lane.direction), "length": lane.length}


def timetable(simulation: Simulation) -> list[TimetableRow]:
    """The trains at hand, between the last few that have gone and the next few to come."""
    at, live = simulation.agenda_at, simulation.trains
    past = [i.spec for i in simulation.agenda[:at] if isinstance(i.spec, TrainSpec)]
    coming = [i.spec for i in simulation.agenda[at:] if isinstance(i.spec, TrainSpec)]
    gone = [spec for spec in past if spec.number not in live][-ROWS_BACK:]
    rows = [_booked(simulation, spec, Status.GONE) for spec in gone]
    rows += [
        _row(t.number, t.origin, t.destination, t.via, t.stop, t.booked_at, t.status)
        for t in live.values()
    ]
    rows += [_booked(simulation, spec, "expected") for spec in coming[:ROWS_AHEAD]]
    return sorted(rows, key=lambda row: row["due"])


def _booked(simulation: Simulation, spec: TrainSpec, status: str) -> TimetableRow:
    via, due = booked_via(simulation.station, spec), round(spec.at * 1000)
    return _row(spec.number, spec.origin, spec.destination, via, spec.stop, due, status)


def _row(
    number: str, origin: str, to: str, via: str, stop: bool, due: int, status: str
) -> TimetableRow:
    return {
        "number": number,
        "from": origin,
        "to": to,
        "via": via,
        "stop": stop,
        "due": due,
        "status": str(status),
    }
