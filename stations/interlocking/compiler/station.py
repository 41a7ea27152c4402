"""From a station's files to a `CompiledStation`, or to every problem that stands in the way."""

import re
from collections.abc import Mapping
from typing import Any

from stations.interlocking.apparatus import KINDS
from stations.interlocking.apparatus.windows import couple_plungers
from stations.interlocking.building import locking
from stations.interlocking.building.builder import Builder
from stations.interlocking.compiler import blocks
from stations.interlocking.compiler.assumptions import compile_assumptions
from stations.interlocking.compiler.nx.compiling import compile_panels
from stations.interlocking.compiler.procedures import compile_procedures
from stations.interlocking.compiler.promises import compile_promises
from stations.interlocking.compiler.track import survey
from stations.interlocking.engine import Engine
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.journeys import check_scenario
from stations.interlocking.model import Caution, Model, Rule, Source
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.commands import actions_for, parse_command
from stations.interlocking.schema.base import validate
from stations.interlocking.schema.documents import Where, read_document
from stations.interlocking.schema.layout import OutdoorSpec
from stations.interlocking.schema.station import StationSpec
from stations.interlocking.station import CompiledStation

_PART_KEY = re.compile(r"(\w+)(?: ([\w./+-]{1,40}))?")


def compile_station(files: Mapping[str, str]) -> CompiledStation:
    """`files` maps file names to their text. Raises `StationError`."""
    document = read_document(files)
    b = Builder(validate(StationSpec, document.data, document), document, list(KINDS))
    _check_references(b)
    blocks.assign_roles(b)
    _declare_parts(b)
    b.stop_on_problems()
    track = survey(b)
    compile_panels(b, track)
    _wire(b)
    b.stop_on_problems()
    model = _assemble(b)
    procedures = compile_procedures(b, track)
    b.stop_on_problems()
    station = CompiledStation(b.spec, b.parts, model, track, procedures, b.source(b.spec.layout))
    station.assumptions = compile_assumptions(b, track, procedures.values())
    station.promises = compile_promises(b)
    for name, scenario in b.spec.scenarios.items():
        with b.at("scenarios", name):
            check_scenario(station, scenario)
    _check_lesson(b)
    b.stop_on_problems()
    return station


def _check_lesson(b: Builder) -> None:
    if (lesson := b.spec.lesson) is None:
        return
    with b.at("lesson", "scenario"):
        if lesson.scenario not in b.spec.scenarios:
            raise unknown("scenario", lesson.scenario, b.spec.scenarios)
    with b.at("lesson", "experiment"):
        if lesson.experiment and b.spec.teaching is None:
            raise WordingError(
                "only a teaching model has an experiment; use 'opening' and 'remarks'",
                "alleen een lesmodel heeft een experiment; gebruik 'opening' en 'remarks'",
            )
    for key, remarks in (("opening", lesson.opening), ("remarks", lesson.remarks)):
        for index, remark in enumerate(remarks):
            with b.at("lesson", key, index):
                parse_command(remark.do, b.parts)


def _check_references(b: Builder) -> None:
    ids = [clause.id for clause in b.spec.clauses]
    for index, clause in enumerate(ids):
        with b.at("clauses", index):
            if clause in ids[:index]:
                raise WordingError(
                    f"there are two clauses with the id '{clause}'",
                    f"er zijn twee artikelen met de id '{clause}'",
                )
    for index, doubt in enumerate(b.spec.doubts):
        with b.at("doubts", index):
            if doubt.clause not in ids:
                raise unknown("clause", doubt.clause, ids)
    with b.at("layout"):
        b.source(b.spec.layout)


def _declare_parts(b: Builder) -> None:
    for code, entries in b.spec.apparatus.items():
        with b.at("apparatus", code):
            post = b.parts.post(code)
            around = b.source(b.spec.posts[post])
            for key, data in entries.items():
                _declare(b, ("apparatus", code, key), post, key, data, around)
    for key, data in b.spec.outdoors.items():
        _declare(b, ("outdoors", key), "", key, data, Source())
    tracks: dict[str, list[str]] = {}
    for name, piece in b.spec.layout.pieces.items():
        if piece.track:
            tracks.setdefault(piece.track, []).append(name)
    for label, pieces in tracks.items():
        data = {"pieces": pieces, "hidden": True}
        _declare(b, ("layout", "pieces", pieces[0]), "", f"track {label}", data, Source())


def _declare(b: Builder, where: Where, post: str, key: str, data: Any, around: Source) -> None:
    with b.at(*where):
        if not (match := _PART_KEY.fullmatch(key)):
            raise WordingError(
                f"write a part as its kind and one label, not '{key[:60]}'",
                f"schrijf een onderdeel als soort en één nummer, niet als '{key[:60]}'",
            )
        if match[1] not in KINDS:
            raise unknown("kind of part", match[1], KINDS)
        kind, workings = PartKind(match[1]), KINDS[match[1]]
        if workings.outdoors and post:
            raise WordingError(
                f"a {kind} belongs under 'outdoors'", f"een {kind} hoort onder 'outdoors'"
            )
        if not (workings.outdoors or post or kind.traits.needs_no_post):
            raise WordingError(
                f"a {kind} belongs to a post, under 'apparatus'",
                f"een {kind} hoort bij een post, onder 'apparatus'",
            )
        spec = validate(workings.shape, data, b.document, where)
        worker = b.parts.post(spec.post) if isinstance(spec, OutdoorSpec) and spec.post else post
        part = Part(post, kind, match[2] or "", spec, b.source(spec, around), where, worker)
        workings.declare(b, part)
        b.parts.add(part)


def _wire(b: Builder) -> None:
    for part in list(b.parts):
        with b.at(*part.where):
            for word in list(part.deferred):
                part.state(word)
            if wire := KINDS[part.kind].wire:
                wire(b, part)
    blocks.wire_blocks(b)
    for index, circuit in enumerate(b.spec.circuits):
        with b.at("circuits", index):
            b.source(circuit)
            b.rule(b.expr(circuit.when), *b.effects(circuit.does, ""), seconds=circuit.after)
    _forbid(b)
    couple_plungers(b)
    with b.at("apparatus"):
        locking.reciprocate(b)


def _forbid(b: Builder) -> None:
    for index, rule in enumerate(b.spec.forbidden):
        with b.at("forbidden", index):
            for command in (parse_command(line, b.parts) for line in rule.actions):
                allowed = b.expr(rule.unless, command.post)
                for ref in command.refs:
                    source = b.source(rule, Source(ref.part.source.clause))
                    for action in actions_for(command.verb, ref):
                        action.cautions.append(Caution(allowed, rule.finding, rule.reason, source))


def _assemble(b: Builder) -> Model:
    model = Model(
        vars=tuple(b.vars),
        initial=tuple(b.initial),
        actions=tuple(b.actions),
        rules=_causes_first([rule for rule in b.rules if not rule.delay]),
        timed=tuple(rule for rule in b.rules if rule.delay),
        inputs=frozenset(b.inputs),
    )
    engine = Engine(model)
    at_rest = engine.refresh(0)
    for _ in range(4 * len(model.timed)):
        if timer := engine.next_timer():
            engine.expire(timer[1], timer[0])
    with b.at("circuits"):
        if not at_rest or engine.timers:
            raise WordingError(
                "the relays and circuits never come to rest in the normal position",
                "de relais en schakelingen komen in de ruststand nooit tot rust",
            )
    model.initial = tuple(engine.values)
    locking.check_rest(b, model.initial)
    return model


def _causes_first(rules: list[Rule]) -> tuple[Rule, ...]:
    """Order rules so that one pass usually settles them. Loops are cut where they are found."""
    writers: dict[int, list[int]] = {}
    for index, rule in enumerate(rules):
        for effect in rule.effects:
            writers.setdefault(effect.var, []).append(index)
    order: dict[int, None] = {}
    seen: set[int] = set()
    stack = [(index, False) for index in reversed(range(len(rules)))]
    while stack:
        index, finished = stack.pop()
        if finished:
            order[index] = None
        elif index not in seen:
            seen.add(index)
            stack.append((index, True))
            causes = {w for var in rules[index].reads for w in writers.get(var, ())}
            stack += [(cause, False) for cause in sorted(causes - seen, reverse=True)]
    return tuple(rules[index] for index in order)
