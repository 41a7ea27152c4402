"""Parts that only show or remember: lamps, small windows, bells and relays."""

from stations.interlocking.building.builder import Builder
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.logic import FALSE, TRUE, any_of, both, negate
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, spec_of
from stations.interlocking.schema.apparatus import IndicatorSpec, RelaySpec

# The first state is the one shown when nothing else applies.
_STATES = {
    PartKind.LAMPJE: ("off", "on", "flashing"),
    PartKind.VENSTERTJE: ("red", "white", "blue"),
    PartKind.KOPPELSTROOMVENSTER: ("blue", "white", "red"),
    PartKind.SCHEL: ("silent", "ringing"),
}


def declare(b: Builder, part: Part) -> None:
    spec, states = spec_of(part, IndicatorSpec), _STATES[part.kind]
    for word in (*spec.shows, spec.otherwise or states[0]):
        if word not in states:
            raise unknown(f"state of a {part.kind}", word, states)
    b.var(part, states, spec.otherwise)
    part.sticks = tuple(state for state in states if state != part.rest)


def wire(b: Builder, part: Part) -> None:
    spec, var = spec_of(part, IndicatorSpec), part.var
    cases = {word: b.expr(text, part.post) for word, text in spec.shows.items()}
    if spec.delay:
        for word, when in cases.items():
            b.rule(both(when, var.is_(part.rest)), var.becomes(word), seconds=spec.delay)
        b.rule(
            negate(any_of(both(var.is_(w), e) for w, e in cases.items())), var.becomes(part.rest)
        )
    else:
        b.rule(TRUE, *(var.becomes(w, when) for w, when in cases.items()), var.becomes(part.rest))


def declare_relay(b: Builder, part: Part) -> None:
    b.var(part, ("off", "on"), spec_of(part, RelaySpec).rest)
    part.sticks = ("on",)


def wire_relay(b: Builder, part: Part) -> None:
    """Wire a relay: it picks up after its delay and drops at once. `reset` wins over `set`."""
    spec, var = spec_of(part, RelaySpec), part.var
    if spec.follows and (spec.set or spec.reset):
        raise WordingError(
            "a relais either 'follows' a condition or has 'set' and 'reset'",
            "een relais heeft óf 'follows', óf 'set' en 'reset'",
        )
    pick = b.expr(spec.follows or spec.set or "never", part.post)
    drop = negate(pick) if spec.follows else b.expr(spec.reset or "never", part.post)
    if pick != FALSE:
        b.rule(both(pick, negate(drop)), var.becomes("on"), seconds=spec.delay)
    if drop != FALSE:
        b.rule(drop, var.becomes("off"))
