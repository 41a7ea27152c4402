"""Works a procedure once and keeps a frame of every moment at which something happened."""

from dataclasses import dataclass
from functools import lru_cache

from stations.interlocking.logic import variables
from stations.interlocking.procedures.procedure import Procedure, Step
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from training.grading.model_runs import OVERTIME, scenario_for
from training.simulation import journal
from training.simulation.events import Kind
from training.simulation.simulation import Simulation
from training.simulation.state.jobs import Job
from training.simulation.view import TrainView, view

MAX_MOMENTS = 5000
_SEEN = (Kind.TRAIN, Kind.BELL, Kind.INCIDENT)


@dataclass(frozen=True)
class Frame:
    """`parts` has only the states that differ from the frame before."""

    time: int
    parts: dict[str, str]
    trains: list[TrainView]
    steps: list[Step]
    news: list[Text]


@dataclass(frozen=True)
class Film:
    frames: list[Frame]
    complete: bool


@lru_cache(maxsize=128)
def record_film(station: CompiledStation, procedure: Procedure) -> Film:
    """Work a procedure and return its frames. The first is the state of rest."""
    shown = station.appearance(station.model.initial)
    frames = [Frame(0, shown, [], [], [])]
    simulation = Simulation(station, scenario_for(procedure), start=False)
    job: Job | None = None
    done = 0
    for _ in range(MAX_MOMENTS):
        waiting = job is not None and any(
            step.gate and job.left(step.bit & ~done) for step in procedure.steps
        )
        if simulation.done and not waiting:
            break
        if (due := simulation.next_due()) is None or due > OVERTIME:
            break
        simulation.advance(due)
        job = job or next((each for each in simulation.jobs if each.procedure is procedure), None)
        passed = job.done | _waits_met_after_job(simulation, job) if job else 0
        steps = [step for step in procedure.steps if step.bit & passed & ~done]
        done |= passed
        state, news = view(simulation), _take_event_lines(simulation)
        changed = {part: words for part, words in state["parts"].items() if words != shown[part]}
        shown = state["parts"]
        if steps or news or changed:
            steps.sort(key=lambda step: not step.is_work)
            frames.append(Frame(due, changed, state["trains"], steps, news))
    return Film(frames, simulation.done)


def _waits_met_after_job(simulation: Simulation, job: Job) -> int:
    """Return as bits the waits that are met after the last command, which ended the job."""
    if job in simulation.jobs:
        return 0
    values = simulation.engine.values
    return sum(s.bit for s in job.procedure.steps if s.gate and job.passes(s.gate, values))


def _take_event_lines(simulation: Simulation) -> list[Text]:
    events = (event for event in simulation.take_events() if event.kind in _SEEN)
    return [text for event in events if (text := journal.line(simulation.station, event, ()))]


def parts_of(station: CompiledStation, step: Step) -> list[str]:
    """What to look at during a step: the part worked, or those waited for."""
    if step.part:
        return [step.part.id]
    awaited = variables(step.gate.expr) if step.gate and step.gate.expr else ()
    return [station.model.vars[var].part for var in sorted(awaited)]
