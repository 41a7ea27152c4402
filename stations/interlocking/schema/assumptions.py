"""What a station tells the proof: what it may take for granted, and what else it has to show."""

from typing import Annotated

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
    no_entry: Strings = ()
    seals: bool = False
    period: str = Field("", alias="while")


class PromiseSpec(Fact):
    """What the instruction says that the apparatus does, whatever the staff do."""

    text: Wording
    post: str = ""
    keeps: Annotated[str, Field(min_length=1)]
    after: str = ""
    until: Annotated[Strings, Field(max_length=10)] = ()
    columns: Annotated[tuple[dict[str, str], ...], Field(max_length=100)] = ()
