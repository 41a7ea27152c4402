"""A simulation as JSON and back. It holds no history, so it does not grow as a run goes on."""

from dataclasses import fields
from functools import lru_cache
from typing import Any
from zlib import crc32

from stations.interlocking import fingerprint
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from training.simulation import agenda
from training.simulation.simulation import Simulation
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Train
from training.simulation.track import occupation

BEHAVIOUR = 6
"""Raise this when the same commands can lead to other events, so that a regrade replays them."""

_TRAIN_FIELDS = [field.name for field in fields(Train)]
_JOB_FIELDS = [field.name for field in fields(Job)]

_UNKEYED_BEHAVIOUR = 3
_UNKEYED_STATIONS = frozenset(
    {
        "40630889a58665bfe7cc8be8-4530a5d8",
        "bdb42eca677add944a796913-4530a5d8",
        "0e205a18c0025045b125b128-4530a5d8",
        "326d9fa548e813d5b7cdc43d-4530a5d8",
        "7bf777b30bb3526e3d711f55-4530a5d8",
        "9ba4b6fca7e5c73728108bc4-4530a5d8",
    }
)
"""Release 1.0.0 saved no key. These are the keys that its bundled editions would have had."""


@lru_cache(maxsize=48)
def key_of(station: CompiledStation) -> str:
    """A key that changes with anything that a snapshot holds by number or by field name."""
    fields_kept = " ".join([*_TRAIN_FIELDS, *_JOB_FIELDS])
    return f"{fingerprint.of_station(station)[:24]}-{crc32(fields_kept.encode()):08x}"


def fits(station: CompiledStation, data: dict[str, Any], behaviour: int = BEHAVIOUR) -> bool:
    """Whether a snapshot means the same today. One that does not is rebuilt from its commands."""
    key = key_of(station)
    if behaviour == _UNKEYED_BEHAVIOUR:
        return key in _UNKEYED_STATIONS
    return behaviour == BEHAVIOUR and bool(data.get("key", key) == key)


def copy_of(simulation: Simulation) -> Simulation:
    """A copy to try things on. It starts with no events."""
    return restore(simulation.station, simulation.scenario, simulation.seed, snapshot(simulation))


def snapshot(simulation: Simulation) -> dict[str, Any]:
    engine = simulation.engine
    initial = engine.model.initial
    return {
        "key": key_of(simulation.station),
        "now": simulation.now,
        "values": [[var, v] for var, v in enumerate(engine.values) if v != initial[var]],
        "timers": [[rule, due] for rule, due in sorted(engine.timers.items())],
        "faults": simulation.faults[:],
        "fitters": dict(simulation.fitters),
        "failure_added": simulation.failure_added,
        "played": simulation.played[:],
        "serial": simulation.serial,
        "agenda_at": simulation.agenda_at,
        "tidying": dict(simulation.tidying),
        "requests": [list(item) for item in simulation.requests.items()],
        "trains": [_dump_train(train) for train in simulation.trains.values()],
        "jobs": [_dump_job(job) for job in simulation.jobs],
    }


def _plain(value: Any) -> Any:
    kind = type(value)
    if kind is set:
        return sorted(value)
    return value.copy() if kind is list or kind is dict else value


def _dump_train(train: Train) -> dict[str, Any]:
    data = {name: _plain(getattr(train, name)) for name in _TRAIN_FIELDS}
    return data | {"lanes": [lane.id for lane in train.lanes], "status": str(train.status)}


def _dump_job(job: Job) -> dict[str, Any]:
    data = {name: _plain(getattr(job, name)) for name in _JOB_FIELDS}
    # As text, because these bit sets outgrow the numbers that JSON readers keep exactly.
    return data | {"procedure": job.procedure.id, "done": hex(job.done), "missed": hex(job.missed)}


def restore(
    station: CompiledStation, scenario: ScenarioSpec, seed: int, data: dict[str, Any]
) -> Simulation:
    simulation = Simulation(station, scenario, seed, start=False)
    simulation.now, simulation.serial = data["now"], data["serial"]
    simulation.agenda_at, simulation.tidying = data["agenda_at"], dict(data["tidying"])
    simulation.faults, simulation.played = data["faults"][:], data["played"][:]
    simulation.requests = dict(data["requests"])
    simulation.fitters = dict(data["fitters"])
    simulation.failure_added = data.get("failure_added", False)
    for var, value in data["values"]:
        simulation.engine.values[var] = value
    simulation.engine.timers = dict(data["timers"])
    for part in simulation.faults:
        agenda.jam(simulation, station.parts[part])
    simulation.trains = {each["number"]: _load_train(station, each) for each in data["trains"]}
    simulation.jobs = [_load_job(station, each) for each in data["jobs"]]
    occupation.recount(simulation)
    return simulation


def _load_train(station: CompiledStation, data: dict[str, Any]) -> Train:
    train = Train(**{name: _plain(value) for name, value in data.items()})
    train.lanes = [station.track.lanes[lane] for lane in data["lanes"]]
    train.seen, train.watch = set(data["seen"]), set(data["watch"])
    return train


def _load_job(station: CompiledStation, data: dict[str, Any]) -> Job:
    job = Job(**{name: _plain(value) for name, value in data.items()})
    job.procedure = station.procedures[data["procedure"]]
    job.done, job.missed = int(data["done"], 16), int(data["missed"], 16)
    job.begun, job.behind, job.seen = set(data["begun"]), set(data["behind"]), set(data["seen"])
    return job
