"""A station's first lesson. Where the learner stands follows from the commands given so far."""

from collections.abc import Sequence
from dataclasses import replace

from stations.interlocking.engine import Engine
from stations.interlocking.procedures.commands import ParsedCommand, attempt, parse_command
from stations.interlocking.schema.lesson import LessonSpec, RemarkSpec
from stations.interlocking.station import CompiledStation
from training.simulation.directives import is_directive
from training.simulation.simulation import Simulation
from training.study.services.coaching.tips import Tip, tips_for

OPENING_ENDS = 60_000
"""Whoever lets the clock run this long has chosen to get on with the train."""


def lesson_tips(world: Simulation, lesson: LessonSpec, given: Sequence[str]) -> list[Tip]:
    """What the lesson says now.

    One thing at a time. `given` holds the run's commands, also those that were refused.
    """
    station = world.station
    if world.now < OPENING_ENDS and (remark := _opening(station, lesson.opening, given)):
        command = parse_command(remark.do, station.parts)
        return [Tip(command.post, command, command.wording, remark.say, title=remark.title)]
    tip = tips_for(world, world.played or world.scenario.posts)[0]
    for remark in lesson.remarks:
        if parse_command(remark.do, station.parts) == tip.command:
            return [replace(tip, why=remark.say, title=remark.title)]
    return [tip]


def _opening(
    station: CompiledStation, opening: Sequence[RemarkSpec], given: Sequence[str]
) -> RemarkSpec | None:
    engine, left = Engine(station.model), list(opening)
    for line in (line for line in given if not is_directive(line)):
        command = parse_command(line, station.parts)
        if left and command == parse_command(left[0].do, station.parts):
            left.pop(0)
        if command.refs and command.verb != "check":
            for action in attempt(command, engine).actions:
                engine.perform(action, 0)
        while left and lies_so_already(parse_command(left[0].do, station.parts), engine):
            left.pop(0)
    return left[0] if left else None


def lies_so_already(command: ParsedCommand, engine: Engine) -> bool:
    """Whether the part lies where the command asks for it, so that it cannot be clicked there."""
    if not command.refs or command.verb == "check":
        return False
    tried = attempt(command, engine)
    return not (tried.actions or tried.refusals)
