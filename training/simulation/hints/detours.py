"""Hints that take back what a person did out of turn, and the last resort when all stands still."""

from collections.abc import Iterator
from dataclasses import replace

from stations.interlocking.logic import Expr, all_of, holds, variables
from stations.interlocking.procedures.commands import ParsedCommand, attempt
from stations.interlocking.procedures.planner import restoring
from stations.interlocking.procedures.procedure import Step, StepKind
from training.simulation.hints import recovery
from training.simulation.procedures import bookings, dispatch
from training.simulation.rules import track_rules
from training.simulation.state.jobs import Job
from training.simulation.state.world import World
from training.simulation.steps import duties


def back_to_booking(world: World, job: Job) -> ParsedCommand | None:
    """The next move towards the booked way, as long as all that chose another can be taken back."""
    way = bookings.booked_way(world, job)
    if way is None or not dispatch.has_room(world, replace(job, procedure=way[0])):
        return None
    chosen = [step.part for step in bookings.commitments(world, job, way) if step.part]
    if not all(part.is_control and part.worked_by in world.played for part in chosen):
        return None
    # A signal that both ways share holds the route, so it has to go back first.
    legs = world.jobs_of(world.trains[job.train])
    signals = [
        step.part
        for leg in legs[legs.index(job) :]
        for step in leg.procedure.steps
        if leg.done & step.bit and step.part and step.part.worked_by in world.played
        if getattr(step.part.spec, "works", "") == "signal"
    ]
    moves, trial = (
        restoring(world.engine, world.station.parts, signals + chosen),
        world.engine.copy(),
    )
    for move in moves:
        if attempt(ParsedCommand.of(move, world.station.parts), trial).breaches:
            return None
        trial.perform(move, world.now)
    if not moves or any(
        part.var.values[trial.values[part.var.index]] != part.rest for part in chosen
    ):
        return None
    command = ParsedCommand.of(moves[0], world.station.parts)
    is_safe = track_rules.allows(world, command) and not recovery.disturbs_train(world, command)
    return command if is_safe else None


def clear_the_way(world: World, job: Job, step: Step) -> ParsedCommand | None:
    """The move that puts back a stray control which would lock a later step.

    A stray that will lock a later step goes back now: this step might lock it in.
    """
    if step.kind is not StepKind.ACT or not (strays := recovery.stray_controls(world, step.post)):
        return None
    own = job.procedure.roles[step.post].steps
    later = [s for s in own if s.index > step.index and job.left(s.bit) and job.in_phase(s)]
    locking = {
        var
        for action in (action for each in later for action in each.actions)
        for term in action.terms
        if not holds(term.expr, world.engine.values)
        for var in variables(term.expr)
    }
    wanted = {each.part for each in (step, *later)}
    for part in strays:
        if part.var.index in locking and part not in wanted:
            command = recovery.first_move_towards(world, step.post, part.var.is_(part.rest))
            if command and not recovery.disturbs_train(world, command):
                return command
    return None


def last_resort(world: World, job: Job, post: str) -> ParsedCommand | None:
    """What this post can do for a step, its own or a colleague's, that nothing else will free."""
    for goal in _wanted(world, job):
        # What a failure holds up is for the seals, an order or the fitter.
        if not variables(goal).isdisjoint(world.engine.stuck):
            continue
        if command := _one_move(world, post, goal) or recovery.first_move_towards(
            world, post, goal
        ):
            return command
    return None


def _wanted(world: World, job: Job) -> Iterator[Expr]:
    for post in job.procedure.roles:
        step = duties.step_in_hand(world, job, post)
        if step is None or not job.turn or job.left(step.requires):
            continue
        if step.kind is StepKind.CHECK and step.gate and step.gate.expr is not None:
            yield step.gate.expr
        elif step.kind is StepKind.ACT and step.command and duties.is_in_order(world, job, step):
            yield all_of(term.expr for term in attempt(step.command, world.engine).refusals)


def _one_move(world: World, post: str, goal: Expr) -> ParsedCommand | None:
    """One harmless move that reaches the goal.

    The planner does not see through relays and lamps, so try each button and each way back.
    """
    if holds(goal, world.engine.values):
        return None
    for action in (a for part in world.station.controls.get(post, ()) for a in part.actions):
        harmless = not action.outward or action.verb in ("press", "hold")
        if harmless and world.engine.allows(action):
            command, trial = ParsedCommand.of(action, world.station.parts), world.engine.copy()
            trial.perform(action, world.now)
            if holds(goal, trial.values) and track_rules.allows(world, command):
                return None if recovery.disturbs_train(world, command) else command
    return None
