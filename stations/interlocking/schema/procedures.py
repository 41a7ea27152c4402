"""Procedures and the scenarios that exercise them."""

from typing import Annotated, Literal

from pydantic import Field

from stations.interlocking.schema.base import Fact, Name, Seconds, Spec, Strings, Wording

SHIFT_SECONDS = 900


class StepSpec(Fact):
    do: str = ""
    wait: str = ""
    observe: str = ""
    id: str = ""
    row: str = ""
    cites: Strings = ()
    text: Wording | None = None
    shows: str = ""
    behind: str = ""
    when: Strings = ()
    unless: str = ""
    before: Strings = ()
    after: Strings = ()
    breach: Literal["out-of-order", "block-early", "release-misuse"] = "out-of-order"
    early: bool = False
    minor: bool = False
    pause: Seconds | None = None


class ProcedureSpec(Fact):
    title: Wording
    lead: str
    origin: str = Field("", alias="from")
    destination: str = Field("", alias="to")
    via: Strings = ()
    signal: str = ""
    through: str = "true"
    yard: bool = False
    fault: str = ""
    on_demand: bool = False
    graded: bool = True
    shares: Strings = ()
    claims: Strings = ()
    columns: Annotated[tuple[dict[str, str], ...], Field(max_length=100)] = ()
    steps: Annotated[tuple[StepSpec, ...], Field(min_length=1, max_length=300)]


class TrainSpec(Spec):
    number: Name
    origin: str = Field(alias="from")
    destination: str = Field(alias="to")
    via: str = ""
    stop: bool = False
    procedure: str = ""
    at: Seconds = 0
    stock: Literal["passenger", "goods", "shunt"] = "passenger"
    stabled_after: Seconds | None = None


class TaskSpec(Spec):
    """Work without a train, such as opening a bridge."""

    procedure: str
    at: Seconds = 0


class FaultSpec(Spec):
    part: str
    at: Seconds = 0
    lasts: Seconds | None = None


class ScenarioSpec(Spec):
    title: Wording
    brief: Wording | None = None
    posts: Strings = ()
    level: Annotated[int, Field(ge=1, le=5)] = 1
    trains: Annotated[tuple[TrainSpec, ...], Field(max_length=1000)] = ()
    tasks: Annotated[tuple[TaskSpec, ...], Field(max_length=200)] = ()
    faults: Annotated[tuple[FaultSpec, ...], Field(max_length=200)] = ()

    @property
    def is_shift(self) -> bool:
        """Whether it is long enough to be handed over part-way in practice."""
        times = [train.at for train in self.trains] + [task.at for task in self.tasks]
        return max(times, default=0) >= SHIFT_SECONDS
