"""Lines that change the circumstances of a run, as opposed to a post's commands."""

import re
from collections.abc import Sequence

from pydantic import ValidationError

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.journeys import find_failing_part
from stations.interlocking.parts import fold
from stations.interlocking.schema.procedures import FaultSpec, TrainSpec
from training.simulation import agenda
from training.simulation.events import Kind
from training.simulation.movement import arrivals, withdrawal
from training.simulation.state.motion import STOCK
from training.simulation.state.world import World

RELIEVE = "relieve"
DIRECTIVES = ("train", "fault", "repair", "task", "withdraw", "handover", "takeover", RELIEVE)
MAX_SECONDS = 86_400
_TRAIN_FORM = "write 'train N from PLACE to PLACE [via track X] [stop]'"
_TRAIN = re.compile(
    r"(?P<number>\S+) from (?P<origin>(?:track )?\S+) to (?P<destination>(?:track )?\S+)"
    r"(?: via (?P<via>(?:track )?\S+))?(?P<stop> stop)?(?: by (?P<procedure>\S+))?"
    r"(?: stock (?P<stock>\S+))?"
    r"(?: stabled (?P<stabled_after>\S+))?(?: at (?P<at>\S+))?",
    re.IGNORECASE,
)
_FAULT = re.compile(r"(.+) stuck(?: for (\S+))?", re.IGNORECASE)


def is_directive(line: str) -> bool:
    return fold("".join(line.split()[:1])) in DIRECTIVES


def read_seconds(word: str) -> float:
    if not re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,9})?", word):
        raise WordingError(
            f"expected a number of seconds, not '{word[:40]}'",
            f"'{word[:40]}' is geen aantal seconden",
        )
    if (seconds := float(word.replace(",", "."))) > MAX_SECONDS:
        raise WordingError(
            f"a time is {MAX_SECONDS} seconds at most",
            f"een tijd is hoogstens {MAX_SECONDS} seconden",
        )
    return seconds


def read_train(words: Sequence[str]) -> TrainSpec:
    if not (match := _TRAIN.fullmatch(" ".join(words))):
        raise WordingError(
            _TRAIN_FORM, "schrijf 'train N from PLAATS to PLAATS [via track X] [stop]'"
        )
    fields: dict[str, object] = {key: text for key, text in match.groupdict().items() if text}
    fields |= {key: read_seconds(match[key]) for key in ("at", "stabled_after") if match[key]}
    if (stock := fold(match["stock"] or "passenger")) not in STOCK:
        raise unknown("stock", stock, STOCK)
    try:
        return TrainSpec.model_validate(fields | {"stop": bool(match["stop"]), "stock": stock})
    except ValidationError as error:
        raise WordingError(
            "a train's number is at most 40 letters and digits",
            "een treinnummer heeft hoogstens 40 letters en cijfers",
        ) from error


def read_fault(words: Sequence[str]) -> FaultSpec:
    if not (match := _FAULT.fullmatch(" ".join(words))):
        raise WordingError("write 'fault PART stuck'", "schrijf 'fault ONDERDEEL stuck'")
    return FaultSpec(part=match[1], lasts=read_seconds(match[2]) if match[2] else None)


def apply_directive(world: World, line: str) -> None:
    """Carry out a directive, such as adding a train or a failure.

    Raises `WordingError`, and changes nothing, if the line makes no sense.
    """
    first, *words = line.split()
    word, station = fold(first), world.station
    if word == "train":
        if (spec := read_train(words)).at:
            raise WordingError(
                "a train with 'at' belongs in the heading, before anything happens",
                "een trein met 'at' hoort in de kop, voordat er iets gebeurt",
            )
        arrivals.book(world, spec)
    elif word == "task":
        agenda.set_task(world, " ".join(words))
    elif word == "fault":
        _fail(world, read_fault(words))
    elif word == "repair":
        agenda.repair(world, find_failing_part(station, " ".join(words), world.played))
    elif word == "withdraw":
        if len(words) != 2 or fold(words[0]) != "train":
            raise WordingError("write 'withdraw train NUMBER'", "schrijf 'withdraw train NUMMER'")
        withdrawal.withdraw(world, words[1])
    elif word == RELIEVE:
        _relieve(world)
    else:
        (_hand_over if word == "handover" else _take_over)(
            world, station.parts.post(" ".join(words))
        )


def _fail(world: World, fault: FaultSpec) -> None:
    part = find_failing_part(world.station, fault.part, world.played)
    agenda.fail(world, part)
    world.failure_added = True
    if fault.lasts is not None:
        world.fitters[part.id] = world.now + round(fault.lasts * 1000)


def _relieve(world: World) -> None:
    """Log that the next shift has arrived. A run that ends now is graded on what was due."""
    world.relieved_at = world.now
    for post in world.played:
        world.log(Kind.RELIEVED, post)


def _hand_over(world: World, post: str) -> None:
    if post in world.played:
        world.played.remove(post)
        world.tidying[post] = None
        world.log(Kind.HANDOVER, post)
        world.stirred = True


def _take_over(world: World, post: str) -> None:
    if post not in world.played:
        world.played.append(post)
        world.tidying.pop(post, None)
        for job in world.jobs:
            job.due.pop(post, None)
            job.stalled.pop(post, None)
        world.log(Kind.TAKEOVER, post)
        world.stirred = True
