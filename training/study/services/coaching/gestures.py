"""A hint's command as the clicks that it takes: the page works one part one notch at a time."""

from dataclasses import dataclass

from stations.drawing.moves import LOOK, is_only_listed, side_for, turns_in_steps
from stations.interlocking.engine import Engine
from stations.interlocking.model import Action
from stations.interlocking.procedures.commands import Attempt, ParsedCommand, attempt
from stations.interlocking.station import CompiledStation


@dataclass(frozen=True, slots=True)
class Gesture:
    """One click. `grip` is set where it matters which place on the part is clicked."""

    command: ParsedCommand
    grip: str = ""
    on_ledge: bool = False
    """Whether it is a button under the frame, because no click on the part does this."""

    @property
    def part(self) -> str:
        return self.command.refs[0].part.id


def gestures(command: ParsedCommand, station: CompiledStation, engine: Engine) -> list[Gesture]:
    """The clicks of a command that are still to be made. There are none for a message or order."""
    if command.verb == "check":
        return [Gesture(ParsedCommand(command.post, "check", (ref,)), LOOK) for ref in command.refs]
    if command.verb == "press":
        return [Gesture(ParsedCommand(command.post, "press", (ref,))) for ref in command.refs]
    tried = attempt(command, engine) if command.refs else Attempt()
    # A lesson may ask for what a lock will refuse.
    return [Gesture(command)] if tried.refusals else [_gesture(a, station) for a in tried.actions]


def _gesture(action: Action, station: CompiledStation) -> Gesture:
    part, command = station.parts[action.part], ParsedCommand.of(action, station.parts)
    grip = side_for(action) if turns_in_steps(part) and action.moves else ""
    return Gesture(command, grip, is_only_listed(command, station))
