"""Carries out commands, whoever gives them, and records what they amount to."""

from dataclasses import dataclass

from stations.interlocking.errors import unknown
from stations.interlocking.logic import FALSE
from stations.interlocking.model import Action, Source, Term
from stations.interlocking.procedures.commands import ParsedCommand, attempt
from stations.interlocking.procedures.procedure import Step
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import MESSAGES
from training.simulation.events import Kind, stored
from training.simulation.movement.arrivals import find_train, send_on
from training.simulation.movement.traffic import drive
from training.simulation.procedures import bookings
from training.simulation.rules import failures, orders_to_pass, step_order, track_rules
from training.simulation.rules.breaches import Breach
from training.simulation.state.jobs import Job
from training.simulation.state.trains import Train
from training.simulation.state.world import World
from training.simulation.steps import attribution, requests

_NOT_HELD = Text(
    "trein {train} staat niet voor een onveilig sein van deze post",
    "train {train} is not standing at a signal of this post that shows stop",
)


@dataclass(frozen=True, slots=True)
class Outcome:
    accepted: bool = True
    refusals: tuple[Term, ...] = ()


def refusals(world: World, command: ParsedCommand) -> tuple[Term, ...]:
    """Why a command would be refused. Changes nothing."""
    if command.verb == "authorise":
        train = _train(world, command)
        if orders_to_pass.post_of_signal(world, train) == command.post:
            return ()
        return (Term(FALSE, (), _NOT_HELD.fill(train=train.number), Source()),)
    if command.verb == "check" or command.verb in MESSAGES:
        return ()
    against = attempt(command, world.engine).refusals
    return tuple(failures.with_true_reason(world, term) for term in against)


def carry_out(world: World, command: ParsedCommand, *, automatic: bool = False) -> Outcome:
    """Carry out a command or log its refusal, and work out which job it serves."""
    if against := refusals(world, command):
        world.log(
            Kind.REFUSED,
            command.post,
            command=str(command),
            text=stored(command.wording),
            reasons=[stored(term.reason) for term in against],
            jammed=failures.holds_up(world, command, against),
            clause=next((term.source.clause for term in against if term.source.clause), ""),
            parts=list(dict.fromkeys(part for term in against for part in term.parts)),
        )
        return Outcome(False, against)
    actions = _record(world, command, "", automatic)
    if command.verb == "authorise":
        _authorise(world, _train(world, command), command.post)
    elif command.verb == "check" or command.verb in MESSAGES:
        requests.note_request(world, command)
        attribution.credit_check_or_message(world, command)
    for action in actions:
        send_on(world, action)
        found = attribution.find_step(world, action)
        if found:
            attribution.complete(world, *found)
        else:
            step_order.check_unbooked(world, action)
        world.engine.perform(action, world.now)
        attribution.reopen_undone_steps(world, action, found)
        if not action.outward:
            bookings.resume_booked_ways(world)
    return Outcome()


def take_step(world: World, job: Job, step: Step) -> None:
    """Carry out a step for the automatic staff, who know that they can take it."""
    assert step.command is not None
    actions = _record(world, step.command, job.train, True)
    attribution.complete(world, job, step)
    for action in actions:
        world.engine.perform(action, world.now)


def _record(
    world: World, command: ParsedCommand, train: str, automatic: bool
) -> tuple[Action, ...]:
    world.acting, world.stirred = command.post, True
    kind = Kind.MESSAGE if command.verb in MESSAGES else Kind.ACTION
    world.log(kind, command.post, train, command=str(command), automatic=automatic)
    if not command.refs or command.verb == "check":
        return ()
    tried = attempt(command, world.engine)
    parts = tuple(ref.part.id for ref in command.refs)
    for rule in tried.breaches:
        Breach(rule.finding, rule.reason, rule.source.clause, parts).log(world, command.post, train)
    for breach in track_rules.breaches(world, command, tried.actions):
        breach.log(world, command.post, train)
    return tried.actions


def _train(world: World, command: ParsedCommand) -> Train:
    if train := find_train(world, command.target):
        return train
    raise unknown("train", command.target, world.trains)


def _authorise(world: World, train: Train, post: str) -> None:
    if breach := orders_to_pass.misuse(world, train, post):
        breach.log(world, post)
    train.authorised = train.facing
    drive(world, train)
