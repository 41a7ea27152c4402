"""What the apparatus leaves to the rules, and the proof may therefore take for granted."""

from pydantic import Field

from stations.interlocking.schema.base import Fact, Strings, Wording


class AssumptionSpec(Fact):
    text: Wording
    post: str = ""
    actions: Strings = ()
    only_if: str = ""
    left_alone: Strings = ()
    behind: Strings = ()
    seen_free: Strings = ()
    unlocked: Strings = ()
    switched_out: Strings = ()
    hand_shunting: Strings = ()
    no_stock: Strings = ()
    seals: bool = False
    period: str = Field("", alias="while")
