"""Whose work it was: which procedures a person worked, and which steps the automatic staff took."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from stations.interlocking.procedures.commands import ParsedCommand, parse_command
from stations.interlocking.procedures.procedure import Procedure, Step
from stations.interlocking.station import CompiledStation
from training.simulation.events import Event, Kind

Subject = tuple[bool, str]
"""Whether a command only looks, and its part; or the whole command, if it has no part."""


@dataclass(frozen=True, slots=True)
class Share:
    """One post's steps in one procedure that was seen through."""

    time: int
    procedure: Procedure
    train: str
    post: str
    steps: int
    by_staff: int
    by_hand: bool
    """Whether the person at the post gave any of its commands."""

    @property
    def own(self) -> bool:
        return self.by_hand and not self.by_staff


@dataclass(frozen=True, slots=True)
class Credit:
    """`enough`: one procedure was wholly the person's, and so were at least half of all steps."""

    staff_steps: int
    enough: bool


def credit_for(station: CompiledStation, events: Sequence[Event], posts: Collection[str]) -> Credit:
    done = [share for share in shares(station, events, posts) if share.procedure.graded]
    for_trains = sum(_is_automatic(e) for e in events if e.post in posts and e.train)
    staff_steps = for_trains + sum(share.by_staff for share in done if not share.train)
    if not staff_steps and any(_did_all_steps(station, events, post) for post in posts):
        return Credit(0, True)
    own_steps = sum(share.steps - share.by_staff for share in done if share.by_hand)
    return Credit(staff_steps, any(share.own for share in done) and own_steps >= staff_steps)


def shares(
    station: CompiledStation, events: Sequence[Event], posts: Collection[str]
) -> Iterator[Share]:
    for post in posts:
        handled: set[Subject] = set()
        automatic: list[tuple[str, str]] = []
        for event in events:
            if event.post == post and _is_automatic(event):
                automatic.append((event.train, event.data["command"]))
            elif event.post == post and _is_command(event):
                handled |= _subjects_of(station, event)
            elif event.kind == Kind.COMPLETED:
                procedure = station.procedures[event.data["procedure"]]
                if steps := work_at(procedure, post):
                    by_staff = _strike_off(automatic, event.train, steps)
                    by_hand = any(handled & _subjects(step.command) for step in steps)
                    yield Share(
                        event.time, procedure, event.train, post, len(steps), by_staff, by_hand
                    )


def work_at(procedure: Procedure, post: str) -> list[Step]:
    """The steps for which this post gives a command."""
    role = procedure.roles.get(post)
    return [step for step in role.steps if step.is_work] if role else []


def _strike_off(automatic: list[tuple[str, str]], train: str, steps: Sequence[Step]) -> int:
    """How many of these steps the staff took. None of those can count for another procedure."""
    before = len(automatic)
    for step in steps:
        if (taken := (train, str(step.command))) in automatic:
            automatic.remove(taken)
    return before - len(automatic)


def _did_all_steps(station: CompiledStation, events: Sequence[Event], post: str) -> bool:
    """Whether a person did all of this post's steps in some procedure that was called for.

    A procedure that a colleague left unfinished still counts for whoever did their share.
    """
    given = (event for event in events if event.post == post and _is_command(event))
    handled = {s for e in given if not _is_automatic(e) for s in _subjects_of(station, e)}
    for procedure in _called_for(station, events):
        steps = [step for step in work_at(procedure, post) if not step.unless]
        if steps and all(handled & _subjects(step.command) for step in steps):
            return True
    return False


def _called_for(station: CompiledStation, events: Sequence[Event]) -> Iterator[Procedure]:
    news = [event.data for event in events if event.kind == Kind.TRAIN]
    tasks = {each["procedure"] for each in news if each["what"] == "task"}
    due = [each for each in news if each["what"] == "due"]
    origins, destinations = ({each.get(key) for each in due} for key in ("origin", "place"))
    for procedure in station.procedures.values():
        for_a_train = procedure.origin in origins or procedure.destination in destinations
        if procedure.graded and (procedure.id in tasks or (procedure.origin and for_a_train)):
            yield procedure


def _is_command(event: Event) -> bool:
    return event.kind in (Kind.ACTION, Kind.MESSAGE)


def _is_automatic(event: Event) -> bool:
    return _is_command(event) and bool(event.data.get("automatic"))


def _subjects_of(station: CompiledStation, event: Event) -> set[Subject]:
    return _subjects(parse_command(event.data["command"], station.parts))


def _subjects(command: ParsedCommand | None) -> set[Subject]:
    """What a command works or checks.

    Parts and not words, because one step can be several clicks, each logged by itself.
    """
    if command is None:
        return set()
    parts = [ref.part for ref in command.refs]
    parts += [route.entrance for route in command.request.routes] if command.request else []
    return {(command.verb == "check", part.id) for part in parts} or {(False, str(command))}
