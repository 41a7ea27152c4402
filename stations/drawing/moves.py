"""What a hand can do with a part, read from the model, so that the page needs no rules."""

from collections.abc import Iterator
from dataclasses import dataclass

from stations.interlocking.logic import holds
from stations.interlocking.model import Action
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, Ref
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text

MAIN, LEFT, RIGHT, LOOK = "main", "left", "right", "look"
_SIDES = {"l": "left", "r": "right"}


@dataclass(frozen=True, slots=True)
class Move:
    """A command on offer while the part shows every word of `when` and none of `unless`.

    A click on one of `grips` makes the first such move. Without grips it is only listed.
    """

    command: ParsedCommand
    grips: tuple[str, ...] = ()
    when: tuple[str, ...] = ()
    unless: tuple[str, ...] = ()
    label: Text | None = None


def turns_in_steps(part: Part) -> bool:
    """Whether it has more than two positions, so that a click has to say which way."""
    return part.kind in (PartKind.KRUKJE, PartKind.KNOP) and len(part.var.values) > 2


def side_for(turn: Action) -> str:
    """The half of such a handle that turns it this way, at every notch of the movement."""
    return LEFT if (turn.side == "L") == turn.outward else RIGHT


def moves_of(part: Part, station: CompiledStation) -> list[Move]:
    moves = [move for action in part.actions for move in _moves(part, action, station)]
    # A knob with a catch has to come out before it turns.
    return sorted(moves, key=lambda move: move.command.verb != "pull")


def is_only_listed(command: ParsedCommand, station: CompiledStation) -> bool:
    """Whether no click on the part makes this move: it has no grip, or another move has those."""
    taken: dict[tuple[str, ...], set[str]] = {}
    free = []
    for move in moves_of(command.refs[0].part, station):
        if move.command == command:
            free.append(set(move.grips) - taken.get(move.when, set()))
        elif not move.unless:
            taken.setdefault(move.when, set()).update(move.grips)
    return bool(free) and not any(free)


def _moves(part: Part, action: Action, station: CompiledStation) -> Iterator[Move]:
    command = ParsedCommand.of(action, station.parts)
    if action.verb == "unseal":
        # No grip: a seal must not break by a stray click.
        yield Move(command, when=("sealed",))
    elif action.verb == "press":
        yield Move(command, unless=("sealed",))
    elif action.verb == "hold":
        press = ParsedCommand(action.post, "press", (Ref(part),))
        yield Move(press, (MAIN,), ("released",), ("sealed",))
        yield Move(command, (), ("released",), ("sealed",))
    elif action.verb == "pull" and "catch" in part.extra:
        yield Move(command, (MAIN, LEFT, RIGHT), unless=("pulled",))
    else:
        for words in _starts(part, action, station):
            yield Move(command, _grips(part, action, words), words)


def _starts(part: Part, action: Action, station: CompiledStation) -> list[tuple[str, ...]]:
    """The state words of each position from which the action can be tried."""
    values, found = list(station.model.initial), []
    for index, name in enumerate(part.var.values):
        values[part.var.index] = index
        if holds(action.start, values):
            found.append(tuple(_SIDES.get(word, word) for word in name.split()))
    return [()] if len(found) == len(part.var.values) else found


def _grips(part: Part, action: Action, start: tuple[str, ...]) -> tuple[str, ...]:
    if not turns_in_steps(part):
        return (MAIN,)
    one_sided = len({other.side for other in part.actions if other.verb == "reverse"}) == 1
    if "reversed" in start or (one_sided and "normal" in start):
        return (LEFT, RIGHT)
    return (side_for(action),)
