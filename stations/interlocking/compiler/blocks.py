"""Block systems as templates: name the windows, levers and signals, and they are wired up."""

from stations.interlocking.apparatus.windows import operation
from stations.interlocking.building import locking
from stations.interlocking.building.builder import Builder
from stations.interlocking.conditions import Condition
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import FALSE, TRUE, Expr, any_of, both, negate
from stations.interlocking.model import Caution, Source, Term, Var
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, Ref, fold
from stations.interlocking.schema.apparatus import BlockSpec, BypassSpec, SingleLineSpec
from stations.interlocking.schema.base import Provenance
from stations.interlocking.text import Statement, Text
from stations.interlocking.vocabulary import name_text

_ONCE_ONLY = Statement(
    "er is al een trein vertrokken en {window} is daarachter nog niet bediend",
    "a train has left already, and {window} has not been operated behind it",
    Text(
        "{window} achter de vorige trein nog niet is bediend",
        "{window} has yet to be operated behind the last train",
    ),
)
_ONCE_ONLY_NOTE = Text(
    "Het voorschrift noemt geen sper tegen een tweede trein op dezelfde ontblokking; "
    "hij is toegevoegd omdat het blokstelsel zonder hem niet sluitend is.",
    "The instruction names no lock against a second train on the same release; "
    "it is added because the block system is not closed without one.",
)
_EARLY = Text(
    "{window} is bediend voordat de trein het sein geheel voorbij was",
    "{window} was operated before the whole train had passed the signal",
)
_LINE_IN_USE = Statement(
    "het baanvak is niet vrij: {window} is niet normaal",
    "the line is in use: {window} is not normal",
    Text("{window} niet normaal is", "{window} is not normal"),
)


def assign_roles(b: Builder) -> None:
    """Tell each window what it is for. This comes first, since it decides how the window rests."""
    roles: dict[str, str] = {}
    for block in b.spec.blocks:
        roles[block.blokvenster] = "blokvenster-open" if block.system == "C" else "blokvenster"
        roles[block.voorbijgangsvenster] = "voorbijgangsvenster"
        roles[block.ontblokvenster] = "ontblokvenster"
    for line in b.spec.single_lines:
        roles |= zip(line.windows, ("enkelspoor-sending", "enkelspoor-receiving"), strict=True)
    for name, role in roles.items():
        post, *rest = name.split() or [""]
        b.window_roles[".".join([b.parts.posts.get(fold(post), ""), *map(fold, rest)])] = role


def wire_blocks(b: Builder) -> None:
    for index, block in enumerate(b.spec.blocks):
        with b.at("blocks", index):
            _wire_section(b, block)
    for index, line in enumerate(b.spec.single_lines):
        with b.at("single_lines", index):
            _wire_single_line(b, line)


def _window(b: Builder, name: str) -> Part:
    part = b.parts.one(name).part
    if part.kind is not PartKind.VENSTER:
        raise WordingError(f"{part.name} is not a block window", f"{part.name} is geen blokvenster")
    return part


def _frees(window: Part, other: Part, when: Expr = TRUE) -> None:
    operation(window).effects.append(other.var.becomes("free", when))


def _connect(b: Builder, window: Part, key: str, far: BlockSpec | BypassSpec, when: Expr) -> None:
    """Join a blokvenster to the windows at the far end, of which `key` is the one that frees it."""
    if far.voorbijgangsvenster:
        _frees(window, _window(b, far.voorbijgangsvenster), when)
    if name := getattr(far, key):
        _frees(_window(b, name), window, when)


def _wire_section(b: Builder, block: BlockSpec) -> None:
    window = _window(b, block.blokvenster)
    source = b.source(block, window.source)
    key = "voorbijgangsvenster" if block.system == "C" else "ontblokvenster"
    if not getattr(block, key):
        raise WordingError(
            f"system {block.system} needs a '{key}' to free the blokvenster",
            f"stelsel {block.system} heeft een '{key}' nodig om het blokvenster vrij te maken",
        )
    bypassed = b.expr(block.bypass.period, window.post) if block.bypass else FALSE
    _connect(b, window, key, block, negate(bypassed))
    if block.bypass:
        _connect(b, window, key, block.bypass, bypassed)
    used = _count_train(b, block, window, source)
    free = Condition.of(Ref(window), "free")
    once = _ONCE_ONLY.fill(window=window.name)
    assumed = Source(source.clause, Provenance.RECONSTRUCTED, _ONCE_ONLY_NOTE)
    for ref in (ref for name in block.levers for ref in b.parts.find(name, (window.post,))):
        lever = ref.part
        for action in lever.actions:
            if action.outward and action.moves and ref.side in ("", action.side):
                action.require(locking.term(b, lever, free, source))
                lock = f"{lever.full_name}: once only"
                action.require(Term(used.is_("none"), (window.id,), once, assumed, lock))
        back = Condition.of(ref, "reversed", negated=True)
        operation(window).require(locking.term(b, window, back, source))


def _count_train(b: Builder, block: BlockSpec, window: Part, source: Source) -> Var:
    """Remember that a train has entered the section, until the window is operated behind it."""
    used = b.var(window, ("none", "entering", "used"), role="section")
    signals = [ref.part for name in block.signals for ref in b.parts.find(name)]
    passing = any_of(signal.state("passing") for signal in signals)
    elsewhere = b.expr(block.unless or "never", window.post)
    b.rule(both(passing, window.var.is_("free"), negate(elsewhere)), used.becomes("entering"))
    b.rule(both(used.is_("entering"), negate(passing)), used.becomes("used"))
    operate = operation(window)
    operate.effects.append(used.becomes("none"))
    behind = used.is_("used", *(("entering",) if block.first_axle else ()))
    operate.cautions.append(Caution(behind, "block-early", _EARLY.fill(window=window.name), source))
    return used


def _wire_single_line(b: Builder, line: SingleLineSpec) -> None:
    first, second = (_window(b, name) for name in line.windows)
    for window, other in ((first, second), (second, first)):
        _frees(window, other)
        source = b.source(line, window.source)
        for section in (_window(b, name) for name in line.sections):
            if "section" not in section.extra:
                raise WordingError(
                    f"{section.full_name} is not the blokvenster of a block",
                    f"{section.full_name} is niet het blokvenster van een blok",
                )
            idle = both(section.var.is_("free"), section.extra["section"].is_("none"))
            reason = _LINE_IN_USE.fill(window=name_text(section, seen_from=""))
            lock = f"{window.full_name}: {section.full_name} is normal"
            operation(window).require(Term(idle, (section.id,), reason, source, lock))
