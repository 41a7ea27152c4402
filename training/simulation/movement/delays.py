"""Charges a waiting train's minutes to the post that could have done something about them."""

from stations.interlocking.procedures.milestones import ENTERED
from stations.interlocking.procedures.procedure import Step
from stations.interlocking.text import Text
from training.simulation.events import Kind, stored
from training.simulation.state.trains import Train
from training.simulation.state.world import World
from training.simulation.steps import duties

MINUTE = 60_000
MINUTES_ALLOWED = 3
MINUTES_WATCHED = 60
_HELD = Text(
    "trein {train} heeft {minutes} minuten gewacht op de stap ‘{step}’",
    "train {train} waited {minutes} minutes for the step ‘{step}’",
)


def next_look(world: World, train: Train) -> int | None:
    uncharged = any(train.owed.get(post, 0) < MINUTES_ALLOWED for post in world.played)
    if train.held_since is None or not uncharged or train.minutes_held >= MINUTES_WATCHED:
        return None
    train.minutes_held = max(train.minutes_held, (world.now - train.held_since - 1) // MINUTE)
    return train.held_since + MINUTE * (train.minutes_held + 1)


def charge(world: World, train: Train) -> None:
    train.minutes_held += 1
    for post in world.played:
        if step := _step_owed(world, train, post):
            train.owed[post] = train.owed.get(post, 0) + 1
            if train.owed[post] == MINUTES_ALLOWED:
                text = _HELD.fill(train=train.number, minutes=str(MINUTES_ALLOWED), step=step.text)
                world.log(
                    Kind.HELD,
                    post,
                    train.number,
                    text=stored(text),
                    clause=step.source.clause,
                    parts=[step.part.id] if step.part else [],
                )


def _step_owed(world: World, train: Train, post: str) -> Step | None:
    """A step for this train, or one behind an earlier train that stands in its way."""
    legs = world.legs_ahead(train)
    wanted = next((job for job in legs if ENTERED not in job.seen), None)
    for job in world.jobs:
        clearing = wanted and job.procedure.id in wanted.procedure.rivals and post in job.behind
        if job is wanted or (job in legs and ENTERED in job.seen) or clearing:
            step = duties.step_in_hand(world, job, post)
            if step and not step.minor and duties.can_take(world, job, step):
                return step
    return None
