"""A simulation as JSON and back. It holds no history, so it does not grow as a run goes on."""

from dataclasses import fields
from typing import Any

from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import Station
from training.simulation import agenda, occupation
from training.simulation.jobs import Job
from training.simulation.simulation import Simulation
from training.simulation.trains import Train

BEHAVIOUR = 3
"""Raise this when the same commands can lead to another state, or older snapshots do not load."""

_TRAIN_FIELDS = [field.name for field in fields(Train)]
_JOB_FIELDS = [field.name for field in fields(Job)]


def snapshot(simulation: Simulation) -> dict[str, Any]:
    engine = simulation.engine
    initial = engine.model.initial
    return {
        "now": simulation.now,
        "values": [[var, v] for var, v in enumerate(engine.values) if v != initial[var]],
        "timers": [[rule, due] for rule, due in sorted(engine.timers.items())],
        "faults": simulation.faults[:],
        "fitters": dict(simulation.fitters),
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
    station: Station, scenario: ScenarioSpec, seed: int, data: dict[str, Any]
) -> Simulation:
    simulation = Simulation(station, scenario, seed, start=False)
    simulation.now, simulation.serial = data["now"], data["serial"]
    simulation.agenda_at, simulation.tidying = data["agenda_at"], dict(data["tidying"])
    simulation.faults, simulation.played = data["faults"][:], data["played"][:]
    simulation.requests = dict(data["requests"])
    simulation.fitters = dict(data["fitters"])
    for var, value in data["values"]:
        simulation.engine.values[var] = value
    simulation.engine.timers = dict(data["timers"])
    for part in simulation.faults:
        agenda.jam(simulation, station.parts[part])
    simulation.trains = {each["number"]: _load_train(station, each) for each in data["trains"]}
    simulation.jobs = [_load_job(station, each) for each in data["jobs"]]
    occupation.recount(simulation)
    return simulation


def _load_train(station: Station, data: dict[str, Any]) -> Train:
    train = Train(**{name: _plain(value) for name, value in data.items()})
    train.lanes = [station.track.lanes[lane] for lane in data["lanes"]]
    train.seen, train.watch = set(data["seen"]), set(data["watch"])
    return train


def _load_job(station: Station, data: dict[str, Any]) -> Job:
    job = Job(**{name: _plain(value) for name, value in data.items()})
    job.procedure = station.procedures[data["procedure"]]
    job.done, job.missed = int(data["done"], 16), int(data["missed"], 16)
    job.begun, job.behind, job.seen = set(data["begun"]), set(data["behind"]), set(data["seen"])
    return job
