"""`prepare` and `restore`, which expand to ordinary commands."""

from stations.interlocking.logic import All, Expr, all_of, any_of, holds, literals
from stations.interlocking.model import Action
from stations.interlocking.parts import Part, Ref
from stations.interlocking.procedures.commands import ParsedCommand, attempt
from stations.interlocking.procedures.planner import Planner, lays_road, restoring
from training.drills.errors import Unmet
from training.simulation.state.trains import Train
from training.simulation.state.world import World


def restore(world: World, post: str) -> list[ParsedCommand]:
    parts = world.station.parts
    controls = [part for part in world.station.controls[post] if part.kind.traits.restored_by_hand]
    return [ParsedCommand.of(action, parts) for action in restoring(world.engine, parts, controls)]


def prepare_control(world: World, post: str, ref: Ref) -> list[ParsedCommand]:
    ways = [a for a in ref.part.actions if a.outward and a.moves and ref.side in ("", a.side)]
    first = [action for action in ways if holds(action.start, world.engine.values)]
    return _lay(world, post, (first or ways)[:1], [], ref.name)


def prepare_train(world: World, post: str, train: Train) -> list[ParsedCommand]:
    """The road of the first leg for which this post has not yet cleared the way."""
    for job in world.legs_ahead(train):
        role = job.procedure.roles.get(post)
        if role is None or post in job.behind:
            continue
        steps = [step for step in role.steps if step.actions and step.part and not step.behind]
        if all(job.done & step.bit for step in steps) and steps:
            continue
        road = [s for s in steps if s.part and lays_road(s.part)]
        last = {step.part: step for step in road}
        goals = [any_of(a.goal for a in s.actions if a.goal is not None) for s in last.values()]
        others = [step.actions[0] for step in steps if step not in road and job.left(step.bit)]
        return _lay(world, post, others, goals, f"train {train.number}")
    raise Unmet(f"expected a movement of train {train.number} for {post} to prepare, found none")


def _lay(
    world: World, post: str, actions: list[Action], goals: list[Expr], name: str
) -> list[ParsedCommand]:
    def usable(part: Part) -> bool:
        return part.worked_by == post and lays_road(part)

    planner = Planner(world.engine, world.station.parts, usable)
    # What other parts stand in the way is not a matter of laying the road.
    wanted = [*goals, *(need for action in actions for need in _needs(action))]
    wanted = [need for need in wanted if planner.concerns(need)]
    if not planner.achieve(all_of(wanted)):
        raise Unmet(
            f"expected to lay the road for {name}, found {_obstacle(world, planner, wanted)}"
        )
    return [ParsedCommand.of(action, world.station.parts) for action in planner.moves]


def _needs(action: Action) -> list[Expr]:
    guard = all_of(term.expr for term in action.terms)
    return list(guard.terms) if isinstance(guard, All) else [guard]


def _obstacle(world: World, planner: Planner, wanted: list[Expr]) -> str:
    unmet = [need for need in wanted if not planner.achieve(need)]
    for literal in (literal for need in unmet for literal in literals(need)):
        for action in planner.leading_to(literal, frozenset()):
            command = ParsedCommand.of(action, world.station.parts)
            if refusals := attempt(command, world.engine).refusals:
                return f"'{command}' refused: {refusals[0].reason.en}"
    return "it locked"
