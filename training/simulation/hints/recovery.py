"""A way on when the next step of the instruction cannot be taken: after a detour or a failure."""

from collections.abc import Iterable

from stations.interlocking.logic import Expr, Is, all_of, any_of, holds, variables
from stations.interlocking.model import Action
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import ParsedCommand, attempt
from stations.interlocking.procedures.milestones import REACHED
from stations.interlocking.procedures.planner import Planner, restoring
from stations.interlocking.procedures.procedure import Step, StepKind
from stations.interlocking.track.routes import Entrance
from training.simulation.procedures import dispatch
from training.simulation.rules import failures, orders_to_pass, track_rules
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Train
from training.simulation.state.world import World
from training.simulation.steps import duties


class _RecoveryPlanner(Planner):
    """Plans a way round a failure or a detour.

    Also uses what works on another part, such as a hook, but never against a rule.
    """

    def __init__(self, world: World, post: str, spared: set[Part], *, seals: bool) -> None:
        super().__init__(
            world.engine,
            world.station.parts,
            lambda part: part.worked_by == post and part.is_control and part not in spared,
        )
        self.remedies: dict[int, list[Action]] = {}
        for action in world.station.model.actions:
            part = world.station.parts[action.part]
            sealed = "seal" in part.extra
            if action.post != post or (sealed and not seals):
                continue
            if not sealed and (action.moves or not action.cautions):
                continue
            for effect in action.effects:
                target = world.part_of(effect.var)
                failed = effect.var in world.engine.stuck
                if failed and not effect.by_hand:
                    continue
                idle = target not in spared and target.kind is not PartKind.VENSTER
                if action.verb == "unseal" or not sealed or failed or idle:
                    self.remedies.setdefault(effect.var, []).append(action)

    def leading_to(self, goal: Is, busy: frozenset[Action]) -> Iterable[Action]:
        remedies = [
            action
            for action in self.remedies.get(goal.var, ())
            if action not in busy
            and any(e.var == goal.var and goal.mask >> e.value & 1 for e in action.effects)
        ]
        return [*super().leading_to(goal, busy), *remedies]

    def needs(self, action: Action) -> Expr:
        return all_of([*(caution.allowed for caution in action.cautions), action.guard])


def may_be_needed(world: World, job: Job, post: str, step: Step | None) -> bool:
    """Whether to look for a way round at all.

    Ordinary waiting is no reason to look for a way round.
    """
    if step and step.kind is StepKind.ACT and duties.is_in_order(world, job, step):
        return True
    return bool(world.faults) and (step is not None or _held_train(world, job, post) is not None)


def find_way_round(world: World, job: Job, post: str, step: Step | None) -> ParsedCommand | None:
    """A command that gets this job going again: other moves, a release, or an order to pass."""
    if step and (goal := _goal(world, job, step)) is not None:
        # Putting the lever of failed points back would free their bolt, but for the wrong road.
        failed = {world.part_of(var).kind for var in variables(goal) & world.engine.stuck.keys()}
        lays_again = step.kind is StepKind.ACT and PartKind.WISSEL not in failed
        spared = _in_use(world, post, but=job if lays_again else None)
        spared |= _awaited(world, post)
        if command := _first_move(world, post, goal, spared) or _press_again(world, job, step):
            return command
    return _order_to_pass(world, job, post, step) if world.faults else None


def _goal(world: World, job: Job, step: Step) -> Expr | None:
    if step.kind is StepKind.ACT:
        # What keeps an NX route out is another train's route, or a stray that is tidied anyway.
        if step.route or not duties.is_in_order(world, job, step):
            return None
        ways = (all_of([a.guard, *(c.allowed for c in a.cautions)]) for a in step.actions)
        return any_of(ways)
    expr = step.gate.expr if step.gate else None
    return expr if expr is not None and variables(expr) & world.engine.stuck.keys() else None


def _first_move(world: World, post: str, goal: Expr, spared: set[Part]) -> ParsedCommand | None:
    for seals in (False, True):
        mender = _RecoveryPlanner(world, post, spared, seals=seals)
        if mender.achieve(goal) and mender.moves:
            command = ParsedCommand.of(mender.moves[0], world.station.parts)
            if track_rules.allows(world, command):
                return command
    return None


def _press_again(world: World, job: Job, step: Step) -> ParsedCommand | None:
    """An earlier button to press again: it may have come too soon, or its work been undone."""
    for earlier in job.procedure.roles[step.post].steps:
        command = earlier.command
        if earlier.index < step.index and job.in_phase(earlier) and command:
            if command.verb != "press" or (tried := attempt(command, world.engine)).breaches:
                continue
            trial = world.engine.copy()
            for action in tried.actions:
                trial.perform(action, world.now)
            if trial.values != world.engine.values:
                return command
    return None


def _in_use(world: World, post: str, but: Job | None = None) -> set[Part]:
    """The parts that jobs have set, or will put back in their own time.

    A job may lay its own road again, but leaves alone what it has set for a train under way.
    """
    parts: set[Part] = set()
    for job in world.jobs:
        role = job.procedure.roles.get(post)
        if role is None or not job.left(role.all) or (job is but and post not in job.behind):
            continue
        if but and post in world.played and dispatch.is_premature(world, job):
            continue
        if job.turn or job.done & role.all:
            for step in role.steps:
                set_up = job.done & step.bit and not step.behind and post not in job.behind
                to_undo = post in job.behind and job.left(step.bit)
                if step.part and step.actions and (set_up or to_undo):
                    parts.add(step.part)
    return parts


def _awaited(world: World, post: str) -> set[Part]:
    """The locks that a train has still to release."""
    return {
        world.part_of(var)
        for job in world.jobs
        if post in job.begun and post in job.procedure.roles
        for step in job.procedure.roles[post].steps
        if step.behind and job.left(step.bit) and step.gate and step.gate.expr is not None
        for var in variables(step.gate.expr)
    }


def stray_controls(world: World, post: str) -> list[Part]:
    """Controls that are off normal for no job's sake."""
    values = world.engine.values
    off = [
        part
        for part in world.station.controls.get(post, ())
        if part.var.values[values[part.var.index]] != part.rest
    ]
    if not off:
        return []
    used = _in_use(world, post) | world.station.settings
    for job in world.jobs:
        role = job.procedure.roles.get(post)
        if role and (job.turn or post in job.begun) and post not in job.behind:
            used |= {s.part for s in role.steps if s.part and s.goal and s.goal(values)}
    return [part for part in off if part not in used and not _may_stay_automatic(world, part)]


def _may_stay_automatic(world: World, part: Part) -> bool:
    """Whether this NX route may stay on automatic.

    A person may leave an NX route on automatic for as long as no due train needs it gone.
    """
    values = world.engine.values
    if not isinstance(part, Entrance) or part.post not in world.played:
        return False
    route = next((route for route in part.routes if holds(route.standing, values)), None)
    if route is None or not holds(part.state("up"), values):
        return False
    wanted = (s.route for job in world.jobs for s in job.procedure.steps if job.left(s.bit))
    return not any(other and other.conflicts(route) for other in wanted)


def next_tidying_move(world: World, post: str) -> ParsedCommand | None:
    """The next move towards putting a stray control back."""
    if not (parts := stray_controls(world, post)):
        return None
    if moves := restoring(world.engine, world.station.parts, parts):
        command = ParsedCommand.of(moves[0], world.station.parts)
        if track_rules.allows(world, command) and not disturbs_train(world, command):
            return command
        return None
    plans = (first_move_towards(world, post, part.var.is_(part.rest)) for part in parts)
    return next((command for command in plans if command), None)


def first_move_towards(world: World, post: str, goal: Expr) -> ParsedCommand | None:
    """The first move of a plan that leaves every job's work alone."""
    return _first_move(world, post, goal, _in_use(world, post) | _awaited(world, post))


def disturbs_train(world: World, command: ParsedCommand) -> bool:
    """Whether this would disturb points, a gate or a signal that a driver is relying on."""
    trial = world.engine.copy()
    for action in attempt(command, trial).actions:
        trial.perform(action, world.now)
    return any(
        train.watch & trial.changed and not train.at_signal for train in world.trains.values()
    )


def _held_train(world: World, job: Job, post: str) -> Train | None:
    """The job's train, if it stands at a signal of this post and has no order yet."""
    train = world.trains.get(job.train)
    if train is None or train.authorised or orders_to_pass.post_of_signal(world, train) != post:
        return None
    ahead = [leg for leg in world.legs_ahead(train) if REACHED not in leg.seen]
    return train if ahead[:1] == [job] else None


def _order_to_pass(world: World, job: Job, post: str, step: Step | None) -> ParsedCommand | None:
    train = _held_train(world, job, post)
    if train is None or not job.turn:
        return None
    role = job.procedure.roles[post]
    if job.left(role.before & role.work) and not (step and failures.blocks(world, step)):
        return None
    # A control that was never worked leaves the locks behind the train with nothing to go by.
    if post in world.played and step and step.part and step.part.id in world.fitters:
        return None
    # A colleague's answer that is on its way may yet free the window by the proper means.
    if post in world.played and job.due:
        return None
    if world.engine.timers or orders_to_pass.misuse(world, train, post):
        return None
    return ParsedCommand(post, "authorise", target=train.number)
