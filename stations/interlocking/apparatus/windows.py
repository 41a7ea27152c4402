"""Block windows: you block your own, and only current from elsewhere frees it."""

from stations.interlocking.apparatus.spers import declare_hand_release, wire_hand_release
from stations.interlocking.building import locking
from stations.interlocking.building.builder import Builder
from stations.interlocking.conditions import Condition
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.logic import FALSE, TRUE, Expr, both, either, negate
from stations.interlocking.model import Action, Caution, Effect, Term
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, Ref, spec_of
from stations.interlocking.schema.apparatus import WindowSpec

# For each role: the state at rest, the colour when free, the colour when blocked.
ROLES = {
    "giving": ("free", "red", "white"),
    "receiving": ("blocked", "white", "red"),
    "blokvenster-open": ("free", "white", "red"),
    "blokvenster": ("blocked", "white", "red"),
    "ontblokvenster": ("free", "red", "white"),
    "voorbijgangsvenster": ("blocked", "red", "white"),
    "enkelspoor-sending": ("free", "white", "red"),
    "enkelspoor-receiving": ("blocked", "white", "red"),
}


def declare(b: Builder, part: Part) -> None:
    spec = spec_of(part, WindowSpec)
    role = spec.role or b.window_roles.get(part.id, "")
    if role not in ROLES and (role or not (spec.rest and spec.colours)):
        raise unknown("window role", role, ROLES)
    rest, *colours = ROLES.get(role, ROLES["giving"])
    part.spec = spec.model_copy(update={"role": role})
    var = b.var(part, ("free", "blocked"), spec.rest or rest)
    part.states |= dict.fromkeys(("red", "white", "green"), FALSE)
    for colour, state in zip(spec.colours or colours, var.values, strict=True):
        part.states[colour] = either(part.states[colour], var.is_(state))
    part.states["normal"] = var.is_(part.rest)
    part.sticks = ("free",)
    operate = b.move(part, "operate", TRUE, "blocked", outward=True)
    operate.require(locking.term(b, part, Condition.of(Ref(part), "free"), part.source))
    if spec.hand_release:
        declare_hand_release(b, part)


def operation(part: Part) -> Action:
    if part.kind not in (PartKind.VENSTER, PartKind.BLOKKNOPSPER):
        raise WordingError(f"{part.name} is not a block window", f"{part.name} is geen blokvenster")
    return part.actions[0]


def wire(b: Builder, part: Part) -> None:
    spec, operate = spec_of(part, WindowSpec), operation(part)
    blocked = Condition.of(Ref(part), "blocked")
    for index, lock in enumerate(spec.needs):
        with b.at(*part.where, "needs", index):
            locking.need(b, blocked, [operate], lock, part.source)
    with b.at(*part.where, "only_if"):
        locking.only_if(b, part, [operate], spec.only_if, part.source)
    with b.at(*part.where, "frees"):
        for line in spec.frees:
            name, word, period = line.partition(" while ")
            operate.effects += b.effects([f"{name} free{word}{period}"], part.post)
    with b.at(*part.where, "does"):
        operate.effects += b.effects(spec.does, part.post)
    if spec.hand_release:
        wire_hand_release(b, part, b.expr(spec.hand_release, part.post))


def couple_plungers(b: Builder) -> None:
    """Make the windows on one plunger move as one, each with its locks and its blokknopsper."""
    windows = [part for part in b.parts if part.kind is PartKind.VENSTER]
    links: dict[Part, dict[Part, Expr]] = {window: {} for window in windows}
    for window in windows:
        with b.at(*window.where, "with"):
            _link(b, window, links)
    own = {
        part: _Share(operation(part))
        for part in b.parts
        if part.kind in (PartKind.VENSTER, PartKind.BLOKKNOPSPER)
    }
    for window in windows:
        for other, when in _reach(window, links).items():
            own[other].add_to(operation(window), other, when)
    # A blokknopsper has no plunger of its own.
    for part in own:
        if part.kind is PartKind.BLOKKNOPSPER:
            b.actions.remove(part.actions.pop(0))


def _link(b: Builder, window: Part, links: dict[Part, dict[Part, Expr]]) -> None:
    above = f"{window.post}.blokknopsper.{window.id.split('.venster.')[1]}"
    if above in b.parts:
        links[window][b.parts[above]] = TRUE
    for line in spec_of(window, WindowSpec).together:
        names, _, period = line.partition(" while ")
        for ref in b.parts.find(names, (window.post,)):
            operation(ref.part)
            links[window][ref.part] = b.expr(period, window.post) if period else TRUE
            if not period and ref.part in links:
                links[ref.part][window] = TRUE


def _reach(window: Part, links: dict[Part, dict[Part, Expr]]) -> dict[Part, Expr]:
    found: dict[Part, Expr] = {window: TRUE}
    queue = [window]
    for part in queue:
        for other, when in links.get(part, {}).items():
            if other not in found:
                found[other] = both(found[part], when)
                queue.append(other)
    del found[window]
    return found


class _Share:
    """What one window brings to a plunger, taken before any are joined."""

    def __init__(self, action: Action) -> None:
        self.terms, self.effects = action.terms[:], action.effects[:]
        self.cautions, self.moves = action.cautions[:], dict(action.moves)

    def add_to(self, action: Action, part: Part, when: Expr) -> None:
        idle = negate(when)
        for t in self.terms:
            action.require(Term(either(idle, t.expr), t.parts, t.reason, t.source, t.lock))
        action.effects += [
            Effect(e.var, e.value, both(when, e.when), e.by_hand) for e in self.effects
        ]
        action.cautions += [
            Caution(either(idle, c.allowed), c.finding, c.reason, c.source) for c in self.cautions
        ]
        action.parts += (part.id,)
        if when == TRUE:
            action.moves |= self.moves
