"""Parts inside a post: the frame, the block case and the indicators."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from stations.interlocking.schema.base import (
    Alias,
    Fact,
    Point,
    Seconds,
    Spec,
    Strings,
    Wording,
    as_list,
)


class Lock(Fact):
    """A condition, optionally with a source of its own."""

    condition: str = Field(alias="if")
    reason: Wording | None = None


def _as_locks(value: Any) -> Any:
    return [{"if": item} if isinstance(item, str) else item for item in as_list(value)]


Locks = Annotated[tuple[Lock, ...], BeforeValidator(_as_locks)]


class PartSpec(Fact):
    aliases: Annotated[tuple[Alias, ...], BeforeValidator(as_list)] = ()
    purpose: Wording | None = None
    plate: str = ""
    field: int | None = None
    position: Point | None = None
    hidden: bool = False
    shown_as: str = ""


class Locking(Fact):
    """One row of a locking table: what it takes to move a control off its rest position."""

    needs: Locks = ()
    bars: Locks = ()
    holds: Locks = ()
    only_if: Locks = ()
    back_only_if: Locks = ()
    does: Strings = ()
    back_does: Strings = ()


class LeverSpec(PartSpec, Locking):
    works: Literal["signal", "points", "grendel", "other"] = "other"


class TrekkerSpec(LeverSpec):
    rest: Literal["in", "out"] = "in"


class HandleSpec(LeverSpec):
    left: Locking | None = Field(None, alias="L")
    right: Locking | None = Field(None, alias="R")


class KnobSpec(HandleSpec):
    half: bool = False
    full_only_if: Locks = ()
    pull: bool = False


class WindowSpec(PartSpec):
    role: str = ""
    rest: Literal["free", "blocked"] | None = None
    colours: tuple[Literal["red", "white", "green"], Literal["red", "white", "green"]] | None = None
    needs: Locks = ()
    only_if: Locks = ()
    together: Strings = Field((), alias="with")
    frees: Strings = ()
    does: Strings = ()
    hand_release: str = ""


class SperSpec(PartSpec):
    rail: str
    release: Literal["onto", "cleared"] = "cleared"
    armed: str = ""
    of: Strings = ()
    hand_release: str = ""


class ButtonSpec(PartSpec):
    sealed: bool = False
    only_if: Locks = ()
    does: Strings = ()
    lamp: str = ""


class KeySpec(PartSpec, Locking):
    pass


class LooseKeySpec(KeySpec):
    rest: Literal["present", "taken"] = "present"


class IndicatorSpec(PartSpec):
    shows: dict[str, str] = {}
    otherwise: str = ""
    colour: Literal["white", "yellow", "red", "green", "blue"] = "white"
    delay: Seconds = 0


class RelaySpec(PartSpec):
    hidden: bool = True
    rest: Literal["off", "on"] = "off"
    follows: str = ""
    set: str = ""
    reset: str = ""
    delay: Seconds = 0


class BypassSpec(Spec):
    """While a block post is switched out, these windows stand in for those of its sections."""

    period: str = Field(alias="while")
    voorbijgangsvenster: str = ""
    ontblokvenster: str = ""


class BlockSpec(Fact):
    """One section of line under a block system, in one direction."""

    system: Literal["C", "III"]
    blokvenster: str
    voorbijgangsvenster: str = ""
    ontblokvenster: str = ""
    levers: Strings
    signals: Strings
    first_axle: bool = False
    unless: str = ""
    bypass: BypassSpec | None = None


class SingleLineSpec(Fact):
    """The pair of enkelspoorvensters of a single line; the first rests free."""

    windows: tuple[str, str]
    sections: Strings


class CircuitSpec(Fact):
    when: str
    does: Strings
    after: Seconds = 0


class ForbiddenSpec(Fact):
    """A rule that no lock enforces."""

    actions: Strings
    unless: str
    finding: Literal["block-early", "release-misuse", "out-of-order", "crossing-open"]
    reason: Wording
