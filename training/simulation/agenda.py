"""What a scenario has in store, and the failures that it can bring."""

from typing import NamedTuple

from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import find_failing_part, find_task
from stations.interlocking.parts import Part
from stations.interlocking.schema.procedures import FaultSpec, ScenarioSpec, TaskSpec, TrainSpec
from training.simulation.events import Kind
from training.simulation.movement import arrivals
from training.simulation.state.jobs import Job
from training.simulation.state.world import World

MAX_JOBS = 1000


class Item(NamedTuple):
    time: int
    spec: TrainSpec | TaskSpec | FaultSpec
    repairs: bool = False


def agenda_of(scenario: ScenarioSpec) -> list[Item]:
    specs: list[TrainSpec | TaskSpec | FaultSpec] = [
        *scenario.faults,
        *scenario.trains,
        *scenario.tasks,
    ]
    items = [Item(round(spec.at * 1000), spec) for spec in specs]
    items += [
        Item(round((fault.at + fault.lasts) * 1000), fault, repairs=True)
        for fault in scenario.faults
        if fault.lasts is not None
    ]
    return sorted(items, key=lambda item: item.time)


def bring_about(world: World, item: Item) -> None:
    spec = item.spec
    if isinstance(spec, TrainSpec):
        arrivals.book(world, spec)
    elif isinstance(spec, TaskSpec):
        set_task(world, spec.procedure)
    else:
        part = find_failing_part(world.station, spec.part, world.scenario.posts)
        (repair if item.repairs else fail)(world, part)


def set_task(world: World, name: str) -> None:
    procedure = find_task(world.station, name)
    if len(world.jobs) >= MAX_JOBS:
        raise WordingError(
            f"a run holds {MAX_JOBS} jobs at a time at most",
            f"er passen hoogstens {MAX_JOBS} taken tegelijk in een dienst",
        )
    world.jobs.append(Job(world.next_serial(), procedure))
    world.log(Kind.TRAIN, procedure.lead, what="task", procedure=procedure.id)
    world.stirred = True


def fail(world: World, part: Part) -> None:
    if part.id not in world.faults:
        world.faults.append(part.id)
        jam(world, part)
        world.log(Kind.FAULT, part=part.id)
        world.stirred = True


def jam(world: World, part: Part) -> None:
    world.engine.stuck[part.var.index] = part.var.is_(*part.sticks).mask


def repair(world: World, part: Part) -> None:
    world.fitters.pop(part.id, None)
    if part.id in world.faults:
        world.faults.remove(part.id)
        del world.engine.stuck[part.var.index]
        world.engine.refresh(world.now)
        world.log(Kind.REPAIR, part=part.id)
        world.stirred = True
