"""The failures of a run, and every use of a seal, an emergency release or an order."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from stations.interlocking.logic import variables
from stations.interlocking.procedures.commands import ParsedCommand, actions_for, parse_command
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import name_text
from training.simulation.events import Event, Kind

_CIRCUMSTANCES = {
    Kind.FAULT.value: Text("{part} raakt gestoord", "{part} fails"),
    Kind.REPAIR.value: Text("{part} is hersteld", "{part} has been repaired"),
}
_BY = Text.same("{post}: {what}")


@dataclass(frozen=True, slots=True)
class Emergency:
    """`kind` is `fault`, `repair`, `seal`, `justified` or `misuse`."""

    time: int
    kind: str
    text: Text
    parts: tuple[str, ...]


def emergencies(
    station: CompiledStation, events: Sequence[Event], posts: Collection[str]
) -> Iterator[Emergency]:
    for index, event in enumerate(events):
        if event.kind in _CIRCUMSTANCES:
            part = station.parts[event.data["part"]]
            text = _CIRCUMSTANCES[event.kind].fill(part=name_text(part, seen_from=""))
            yield Emergency(event.time, event.kind, text, (part.id,))
        elif event.kind == Kind.ACTION and event.post in posts:
            command = parse_command(event.data["command"], station.parts)
            if kind := _use(command, events[index + 1 : index + 9]):
                text = _BY.fill(post=event.post, what=command.wording)
                yield Emergency(event.time, kind, text, tuple(r.part.id for r in command.refs))


def _use(command: ParsedCommand, following: Sequence[Event]) -> str:
    if command.verb == "unseal":
        return "seal"
    breaches = takewhile(lambda event: event.kind == Kind.BREACH, following)
    if any(breach.data["code"] == "release-misuse" for breach in breaches):
        return "misuse"
    actions = [action for ref in command.refs for action in actions_for(command.verb, ref)]
    watched = any(c.finding == "release-misuse" for action in actions for c in action.cautions)
    seals = {ref.part.extra["seal"].index for ref in command.refs if "seal" in ref.part.extra}
    sealed = any(seals & variables(action.guard) for action in actions)
    return "justified" if watched or sealed or command.verb == "authorise" else ""
