"""What a trainee who follows the hints does, worked out before anything is timed."""

from collections.abc import Iterator

from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Ref
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.schema.procedures import ScenarioSpec
from training.simulation.hints.advice import advise
from training.simulation.simulation import Simulation

HOUR = 3_600_000
SKIP = ""
Script = list[tuple[int, str]]


def steadily(simulation: Simulation, beat: int, until: int) -> Script:
    """A command at every beat: the next step if there is one, and else a look at a control."""
    post, script = simulation.played[0], []
    look = ParsedCommand(post, "check", (Ref(simulation.station.controls[post][0]),))
    for time in range(beat, until, beat):
        simulation.advance(time)
        script.append((time, _hint(simulation) or str(look)))
        simulation.apply(script[-1][1])
    return script


def promptly(simulation: Simulation, until: int) -> Iterator[tuple[int, str]]:
    """Each step as soon as it can be taken, and a SKIP to the next thing to notice in between."""
    while simulation.now < until and not simulation.done:
        line = _hint(simulation)
        if not line and simulation.next_due() is None:
            raise RuntimeError(f"the hints lead nowhere at {simulation.now} ms")
        yield simulation.now, line
        if line:
            simulation.apply(line)
        else:
            simulation.skip()


def there_and_back(simulation: Simulation) -> list[str]:
    """The first lever that is free to be reversed, and putting it back."""
    post = simulation.played[0]
    for lever in simulation.station.parts.of_kind(PartKind.HANDEL, post):
        lines = [str(ParsedCommand(post, verb, (Ref(lever),))) for verb in ("reverse", "normal")]
        if all(simulation.apply(line).accepted for line in lines):
            return lines
    raise RuntimeError("no lever is free")


def repeated(shift: ScenarioSpec, hours: int) -> ScenarioSpec:
    """The same timetable every hour."""
    trains = [
        train.model_copy(update={"number": f"{hour}{train.number}", "at": train.at + hour * 3600})
        for hour in range(hours)
        for train in shift.trains
    ]
    tasks = [
        task.model_copy(update={"at": task.at + hour * 3600})
        for hour in range(hours)
        for task in shift.tasks
    ]
    return shift.model_copy(update={"trains": tuple(trains), "tasks": tuple(tasks)})


def _hint(simulation: Simulation) -> str:
    hints = (advise(simulation, post)[0].command for post in simulation.played)
    return next(filter(None, hints), SKIP)
