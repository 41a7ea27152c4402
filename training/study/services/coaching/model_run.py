"""A person's steps beside those of a model run of the same scenario."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from difflib import SequenceMatcher

from stations.interlocking.errors import WordingError
from stations.interlocking.parts import fold
from stations.interlocking.procedures.commands import ParsedCommand, attempt
from stations.interlocking.schema.procedures import FaultSpec, ScenarioSpec, TaskSpec
from stations.interlocking.station import CompiledStation
from training.grading.model_runs import follow_hints
from training.simulation.directives import is_directive, read_fault, read_train
from training.simulation.simulation import Simulation

Lines = Sequence[tuple[int, str]]


@dataclass(frozen=True, slots=True)
class Move:
    time: int
    command: ParsedCommand
    refused: bool = False

    @property
    def key(self) -> tuple[str, bool]:
        return str(self.command), self.refused


@dataclass(frozen=True, slots=True)
class Row:
    """`verdict` is `same`, `moved` (both have it, in different places), `extra` or `missing`."""

    own: Move | None
    model: Move | None
    verdict: str


def side_by_side(
    station: CompiledStation,
    scenario: ScenarioSpec,
    seed: int,
    lines: Lines,
    posts: Collection[str],
) -> list[Row]:
    own = _moves(Simulation(station, scenario, seed), lines)
    whole = _with_directives(scenario, lines).model_copy(update={"posts": tuple(posts)})
    model = follow_hints(Simulation(station, whole, seed)).commands
    mine = [move for move in own if move.command.post in posts]
    return list(_aligned(mine, list(_moves(Simulation(station, whole, seed), model))))


def _moves(simulation: Simulation, lines: Lines) -> Iterator[Move]:
    """Replay these lines, and yield each as a move.

    A route counts as the buttons that set it, since that is what a person presses.
    """
    for time, line in lines:
        simulation.advance(time)
        with suppress(WordingError):
            commands = [] if is_directive(line) else _buttons(simulation, simulation.read(line))
            accepted = simulation.apply(line).accepted
            yield from (Move(time, command, not accepted) for command in commands)


def _buttons(simulation: Simulation, command: ParsedCommand) -> list[ParsedCommand]:
    actions = attempt(command, simulation.engine).actions if command.request else ()
    return [ParsedCommand.of(action, simulation.station.parts) for action in actions] or [command]


def _with_directives(scenario: ScenarioSpec, lines: Lines) -> ScenarioSpec:
    """The scenario with the trains and failures that an instructor added, at the same moments."""
    trains, tasks, faults = list(scenario.trains), list(scenario.tasks), list(scenario.faults)
    for time, line in lines:
        (word, *words), at = line.split(), time / 1000
        match word.lower():
            case "train":
                trains.append(read_train(words).model_copy(update={"at": at}))
            case "withdraw":
                trains = [train for train in trains if fold(train.number) != fold(words[-1])]
            case "task":
                tasks.append(TaskSpec(procedure=" ".join(words), at=at))
            case "fault":
                faults.append(read_fault(words).model_copy(update={"at": at}))
            case "repair":
                faults.append(FaultSpec(part=" ".join(words), at=at, lasts=0))
    return scenario.model_copy(update={"trains": trains, "tasks": tasks, "faults": faults})


def _aligned(own: list[Move], model: list[Move]) -> Iterable[Row]:
    ours, theirs = [move.key for move in own], [move.key for move in model]
    surplus, lacking = Counter(ours) - Counter(theirs), Counter(theirs) - Counter(ours)
    for tag, a, b, c, d in SequenceMatcher(None, ours, theirs, autojunk=False).get_opcodes():
        if tag == "equal":
            yield from (Row(*pair, "same") for pair in zip(own[a:b], model[c:d], strict=True))
        else:
            yield from (Row(move, None, _charge(surplus, move, "extra")) for move in own[a:b])
            yield from (Row(None, move, _charge(lacking, move, "missing")) for move in model[c:d])


def _charge(owed: Counter[tuple[str, bool]], move: Move, verdict: str) -> str:
    owed[move.key] -= 1
    return verdict if owed[move.key] >= 0 else "moved"
