"""Requests made with no train due.

A request is always for a train. A neighbour who has a timetable waits until that train is due;
one who has none, as in a drill or after the last train, takes the asker's word for it.
"""

from collections.abc import Iterator

from stations.interlocking.procedures.commands import ParsedCommand, attempt, parse_command
from stations.interlocking.procedures.procedure import Step, StepKind
from training.simulation.state.world import World
from training.simulation.steps import attribution


def note_request(world: World, command: ParsedCommand) -> None:
    """Remember a request that no job accounts for.

    Call this before the request is credited to a job.
    """
    if command.verb != "request" or command.target in world.played or world.trains_to_come():
        return
    if not _is_wanted(world, command) and next(_answers(world, str(command)), None):
        world.requests[str(command)] = False
        world.tidying.setdefault(command.target, None)


def _is_wanted(world: World, command: ParsedCommand) -> bool:
    """Whether it is, or repeats, the request for a train that has yet to pass."""
    jobs = (job for job in world.jobs if command.post not in job.behind)
    return any(step.command == command for job in jobs for step in job.procedure.steps)


def _answers(world: World, request: str) -> Iterator[Step]:
    """What the procedures have the other post do first on hearing this."""
    for procedure in world.station.procedures.values():
        for heard in procedure.steps:
            if heard.kind is StepKind.HEAR and heard.gate and heard.gate.milestone == request:
                later = procedure.roles[heard.post].steps
                step = next((s for s in later if s.index > heard.index and s.is_work), None)
                if step and step.kind is StepKind.ACT and step.goal:
                    yield step


def _open(world: World, post: str) -> list[str]:
    waiting = (request for request, answered in world.requests.items() if not answered)
    return [request for request in waiting if request.split()[-1] == post]


def is_asked(world: World, post: str) -> bool:
    return bool(_open(world, post))


def answer(world: World, post: str) -> tuple[str, ParsedCommand] | None:
    """A request that this post can grant now, and how. Trains that are due come first."""
    if not (asked := _open(world, post)):
        return None
    roles = ((job, job.procedure.roles.get(post)) for job in world.jobs)
    if any(role and job.left(role.work) for job, role in roles):
        return None
    for request in asked:
        for step in _answers(world, request):
            assert step.command is not None
            if step.unless and step.unless.test and step.unless.test(world.engine.values):
                continue
            tried = attempt(step.command, world.engine)
            if not (tried.refusals or tried.breaches):
                return request, step.command
    return None


def credit_earlier_requests(world: World) -> None:
    """Credit a train that has become due with what was asked for beforehand."""
    for request, answered in list(world.requests.items()):
        command = parse_command(request, world.station.parts)
        if not _is_wanted(world, command):
            continue
        del world.requests[request]
        goals = (step.goal for step in _answers(world, request) if step.goal)
        if not answered or any(goal(world.engine.values) for goal in goals):
            attribution.credit_check_or_message(world, command)
