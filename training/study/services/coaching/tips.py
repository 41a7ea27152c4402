"""The simulation's advice, and what the automatic signaller did, with reasons a learner can use."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Ref
from stations.interlocking.procedures.commands import ParsedCommand, parse_command
from stations.interlocking.procedures.procedure import Procedure, Step
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import names_text
from training.simulation.events import Event, Kind
from training.simulation.hints.advice import Advice, advise
from training.simulation.simulation import Simulation
from training.simulation.state.world import World
from training.study.services.coaching.dangers import danger_of
from training.study.services.coaching.reasons import procedures_of, why
from training.study.services.coaching.rehearsal import thrown_by

NOTHING = Text("", "")
_REASONS = {
    "late": Text(
        "Dit bericht had al gegeven moeten zijn, en de andere post wacht er nog op.",
        "This message should have gone already, and the other post is still waiting for it.",
    ),
    "back": Text(
        "Zo gaat de trein een andere weg op dan in de dienstregeling staat. Het kan nog terug.",
        "This sends the train another way than the timetable says. It can still be taken back.",
    ),
    "tidy": Text(
        "Geen trein heeft dit nodig, en zo kan het een andere rijweg in de weg zitten.",
        "No train needs this, and left like that it may block another route.",
    ),
    "way-round": Text(
        "De volgende stap van het voorschrift kan nog niet. Dit maakt de weg ervoor vrij.",
        "The instruction's next step cannot be taken yet. This clears the way for it.",
    ),
}
_FAILED = Text("Storing: {parts} werkt niet.", "Failure: {parts} is not working.")
_SEVERAL_FAILED = Text("Storingen in het station: {parts}.", "Failures at the station: {parts}.")
_GET_ROUND = Text("Zo komt u veilig verder.", "This is the safe way on.")
_REPAIR = Text("Er is een monteur onderweg.", "A fitter is on the way.")


@dataclass(frozen=True, slots=True)
class Tip:
    """Without a `command`, it says what to wait for."""

    post: str
    command: ParsedCommand | None
    text: Text
    why: Text = NOTHING
    clause: str = ""
    train: str = ""
    title: Text | None = None
    time: int = 0
    danger: str = ""
    """The code of the danger that its step guards against."""

    @property
    def parts(self) -> list[str]:
        if self.command and self.command.request:
            routes = self.command.request.routes
            return [part.id for route in routes for part in (route.entrance, route.exit)]
        return [ref.part.id for ref in self.command.refs] if self.command else []


def tips_for(world: Simulation, posts: Iterable[str]) -> list[Tip]:
    """What these posts can do now, the best first; failing that, what they are waiting for."""
    tips = [_tip(world, post, advice) for post in posts for advice in advise(world, post)]
    doing = [tip for tip in tips if tip.command]
    distinct = {(tip.post, tip.text): tip for tip in reversed(doing or tips)}
    shown = [tip for tip in doing or tips if distinct[tip.post, tip.text] is tip]
    return shown if doing else [tip for tip in shown if tip.clause] or shown[:1]


def narration(world: World, events: Iterable[Event], posts: Collection[str]) -> list[Tip]:
    """What these posts did in these events, the latest first."""
    worked = list(procedures_of(world.station, world.scenario))
    done = [e for e in events if e.kind in (Kind.ACTION, Kind.MESSAGE) and e.post in posts]
    return [_told(world, event, worked) for event in reversed(done)]


def worked_outdoors(station: CompiledStation, tip: Tip) -> list[str]:
    """The points and signals that the lever or knob of a tip works, to be watched meanwhile."""
    refs = tip.command.refs if tip.command and tip.command.verb != "check" else ()
    levers = (ref.part for ref in refs if ref.part.kind in (PartKind.HANDEL, PartKind.KNOP))
    moved = {lever.var.index for lever in levers}
    worked = thrown_by(station, moved) or station.bolted_by(moved) or station.called_by(moved)
    return [part.id for part in worked]


def _tip(world: Simulation, post: str, advice: Advice) -> Tip:
    command = parse_command(advice.command, world.station.parts) if advice.command else None
    danger = ""
    if advice.kind == "step":
        procedure = world.station.procedures[advice.procedure]
        jobs = [j for j in world.jobs if j.procedure is procedure and j.train == advice.train]
        steps = _steps_giving(procedure, advice.command)
        step = next((s for s in steps if any(job.left(s.bit) for job in jobs)), None)
        reason = why(world.station, procedure, step) if step else NOTHING
        danger = _danger(world, procedure, step) if step else ""
    elif advice.kind == "way-round" and world.faults:
        reason = _failure(world, _GET_ROUND)
    elif advice.kind == "wait" and _fitter_is_coming(world):
        reason = _failure(world, _REPAIR)
    else:
        reason = _REASONS.get(advice.kind, NOTHING)
    return Tip(post, command, advice.text, reason, advice.clause, advice.train, danger=danger)


def _told(world: World, event: Event, worked: list[tuple[str, Procedure]]) -> Tip:
    line = event.data["command"]
    command = parse_command(line, world.station.parts)
    for train, procedure in worked:
        for step in _steps_giving(procedure, line) if train == event.train else ():
            reason, clause = why(world.station, procedure, step), step.source.clause
            tip = Tip(event.post, command, step.text, reason, clause, train, time=event.time)
            return replace(tip, danger=_danger(world, procedure, step))
    reason = _failure(world, _GET_ROUND) if world.faults else NOTHING
    clause = command.refs[0].part.source.clause if command.refs else ""
    return Tip(event.post, command, command.wording, reason, clause, event.train, time=event.time)


def _danger(world: World, procedure: Procedure, step: Step) -> str:
    danger = danger_of(world.station, procedure, step)
    return danger.code if danger else ""


def _steps_giving(procedure: Procedure, line: str) -> list[Step]:
    return [step for step in procedure.steps if step.command and str(step.command) == line]


def _fitter_is_coming(world: Simulation) -> bool:
    booked = any(item.repairs for item in world.agenda[world.agenda_at :])
    return bool(world.faults) and (booked or bool(world.fitters))


def _failure(world: World, then: Text) -> Text:
    parts = names_text([Ref(world.station.parts[part]) for part in world.faults])
    failed = _FAILED if len(world.faults) == 1 else _SEVERAL_FAILED
    return Text.same(" ").join([failed.fill(parts=parts), then])
