"""What comes next, the order of the steps, and what a signal shows.

Much of a procedure may be done in any order, so an answer only counts as wrong here if the
apparatus refuses it.
"""

from collections.abc import Iterator
from itertools import pairwise

from stations.interlocking.engine import Engine
from stations.interlocking.logic import holds
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import ParsedCommand, attempt
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import name_text, state_text
from training.formats.questions import QuestionType
from training.questions.items import Item
from training.questions.services.generators.composing import compose, one_of, resting_on, some
from training.questions.services.generators.moments import Moment, worded, workings

MAX_STEPS = 6
_THEN = Text("”, dan “", "”, then “")
_NEXT_TITLE = Text("Na “{act}”: {procedure}", "After “{act}”: {procedure}")
_NEXT = Text(
    "{station}: {procedure}.\nHet laatste werk van {post}: “{done}”. "
    "Welke van deze handelingen komt daarna?",
    "{station}: {procedure}.\nThe latest work at {post}: “{done}”. Which of these comes next?",
)
_ORDER_TITLE = Text("Volgorde: {procedure}", "Order: {procedure}")
_ORDER = Text(
    "{station}: {procedure}.\nZet deze handelingen in de volgorde die de sluitingen afdwingen.",
    "{station}: {procedure}.\nPut these steps in the order that the locking enforces.",
)
_ASPECT_TITLE = Text("Hoe staat {signal} na “{act}”?", "What does {signal} show after “{act}”?")
_ASPECT = Text(
    "{station}: {procedure}.\nDe laatste handeling van {post} was “{act}”. Hoe staat {signal} nu?",
    "{station}: {procedure}.\nThe last step at {post} was “{act}”. What does {signal} show now?",
)


def what_next(station: CompiledStation) -> Iterator[Item]:
    asked: set[tuple[str, str]] = set()
    for moments in workings(station):
        for post in station.playable:
            own = [moment for moment in moments if moment.post == post]
            lines = [str(moment.command) for moment in own]
            for at, (last, right) in enumerate(pairwise(own)):
                pair = (lines[at], lines[at + 1])
                if pair in asked or lines.count(lines[at]) > 1:
                    continue
                key = f"next:{right.procedure.id}:{last.command}"
                wrong = some(key, _refused(station, own, last, right), 3)
                if len(wrong) >= 2:
                    asked.add(pair)
                    yield _next_question(station, key, own[max(at - 1, 0) : at + 1], right, wrong)


def _refused(
    station: CompiledStation, own: list[Moment], last: Moment, right: Moment
) -> list[ParsedCommand]:
    """Commands that the apparatus would refuse here, to serve as wrong answers.

    Preferably steps of this procedure, since those are the ones that tempt.
    """

    def refused(moments: list[Moment]) -> list[ParsedCommand]:
        commands = {str(moment.command): moment.command for moment in moments}.values()
        engines = (last.after, right.before)
        return [c for c in commands if all(attempt(c, engine).refusals for engine in engines)]

    near = refused(own)
    if len(near) >= 2:
        return near
    return refused([m for each in workings(station) for m in each if m.post == right.post])


def _next_question(
    station: CompiledStation,
    key: str,
    done: list[Moment],
    right: Moment,
    wrong: list[ParsedCommand],
) -> Item:
    procedure = right.procedure
    return compose(
        key,
        QuestionType.SINGLE_CHOICE,
        _NEXT_TITLE.fill(act=done[-1].command.wording, procedure=procedure.title),
        _NEXT.fill(
            station=station.name,
            procedure=procedure.title,
            post=station.parts.names.post(right.post),
            done=_THEN.join(moment.command.wording for moment in done),
        ),
        one_of(right.command.wording, (command.wording for command in wrong)),
        basis=resting_on([right.clause], right.parts, procedure.id),
    )


def in_order(station: CompiledStation) -> Iterator[Item]:
    asked: set[tuple[str, ...]] = set()
    for moments in workings(station):
        own = [moment for moment in moments if moment.post in station.playable]
        chain, procedure = _longest_chain(own)[:MAX_STEPS], moments[0].procedure
        lines = tuple(str(moment.command) for moment in chain)
        if len(chain) < 3 or lines in asked:
            continue
        asked.add(lines)
        yield compose(
            f"order:{procedure.id}",
            QuestionType.ORDERING,
            _ORDER_TITLE.fill(procedure=procedure.title),
            _ORDER.fill(station=station.name, procedure=procedure.title),
            [(worded(moment.command), 0) for moment in chain],
            basis=resting_on(
                [moment.clause for moment in chain],
                [part for moment in chain for part in moment.parts],
                procedure.id,
            ),
        )


def _longest_chain(moments: list[Moment]) -> list[Moment]:
    """Steps of which each takes away something that held the next."""
    lines = [str(moment.command) for moment in moments]
    chains: list[list[Moment]] = []
    for moment in (each for each in moments if lines.count(str(each.command)) == 1):
        leading = [chain for chain in chains if _enables(chain[-1], moment)]
        chains.append([*max(leading, key=len, default=[]), moment])
    return max(chains, key=len, default=[])


def _enables(first: Moment, second: Moment) -> bool:
    return any(
        holds(term.expr, first.after.values) and not holds(term.expr, first.before.values)
        for action in second.actions
        for term in action.terms
    )


def which_aspect(station: CompiledStation) -> Iterator[Item]:
    signals = [
        part for part in station.parts if part.kind is PartKind.SEIN and not part.spec.hidden
    ]
    for moments in workings(station):
        own = [moment for moment in moments if moment.post in station.playable]
        lines = [str(moment.command) for moment in own]
        for signal in signals:
            moved = [
                at
                for at, m in enumerate(own)
                if _shows(signal, m.before) != _shows(signal, m.after)
            ]
            # The step before is asked too, or the answer would always be that it has changed.
            for at in sorted({*moved, *(max(each - 1, 0) for each in moved)}):
                lasts = at in moved or _shows(signal, own[at].after) == _shows(
                    signal, own[at + 1].before
                )
                if lasts and lines.count(lines[at]) == 1:
                    yield _aspect_question(station, own[at], signal)


def _shows(signal: Part, engine: Engine) -> str:
    return signal.var.values[engine.values[signal.var.index]]


def _aspect_question(station: CompiledStation, moment: Moment, signal: Part) -> Item:
    act, shown = moment.command.wording, _shows(signal, moment.after)
    name, post = name_text(signal), station.parts.names.post(moment.post)
    aspects = dict.fromkeys(("stop", "caution", "clear", *signal.var.values))
    return compose(
        f"aspect:{signal.id}:{moment.command}",
        QuestionType.SINGLE_CHOICE,
        _ASPECT_TITLE.fill(signal=name, act=act),
        _ASPECT.fill(
            station=station.name, procedure=moment.procedure.title, act=act, signal=name, post=post
        ),
        [(state_text(aspect), float(aspect == shown)) for aspect in aspects],
        basis=resting_on(
            [signal.source.clause, moment.clause], [signal.id, *moment.parts], moment.procedure.id
        ),
    )
