"""A whole station: its history, its text, and the sections described in the other modules."""

import datetime
import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from stations.interlocking.errors import WordingError
from stations.interlocking.schema.apparatus import (
    BlockSpec,
    CircuitSpec,
    ForbiddenSpec,
    SingleLineSpec,
)
from stations.interlocking.schema.assumptions import AssumptionSpec, PromiseSpec
from stations.interlocking.schema.base import Fact, Name, Provenance, Slug, Spec, Wording
from stations.interlocking.schema.layout import LayoutSpec
from stations.interlocking.schema.lesson import LessonSpec, TeachingSpec
from stations.interlocking.schema.nx import NxSpec
from stations.interlocking.schema.procedures import ProcedureSpec, ScenarioSpec
from stations.interlocking.text import Text


def _real_date(date: str) -> str:
    if not re.fullmatch(r"([0-9]{4}(-[0-9]{2}-[0-9]{2})?)?", date):
        raise WordingError(
            "write a day as 1955-04-06, or a year as 1955",
            "schrijf een dag als 1955-04-06, of een jaar als 1955",
        )
    try:
        datetime.date.fromisoformat(f"{date or 1955}-01-01"[:10])
    except ValueError as error:
        raise WordingError("there is no such day", "die dag bestaat niet") from error
    return date


class EditionSpec(Spec):
    """An entry in the amendment record. `date` is a day, a year only, or empty if unknown."""

    abv: Annotated[str, Field(pattern=r"^[\w.-]{0,20}$")] = ""
    sheet: Annotated[str, Field(max_length=20)] = ""
    date: Annotated[str, AfterValidator(_real_date)] = ""
    summary: Wording
    lost: bool = False
    folder: Annotated[str, Field(pattern=r"^[\w-]{0,40}$")] = ""
    provenance: Provenance = Provenance.DOCUMENTED
    note: Wording | None = None


class HeadSpec(Spec):
    """The content of station.yaml."""

    format: Literal["1"]
    slug: Slug
    name: Annotated[str, Field(min_length=1, max_length=100)]
    about: Wording
    editions: Annotated[tuple[EditionSpec, ...], Field(min_length=1)]


class Clause(Spec):
    """An article of the instruction. Its text is Markdown.

    The `general` one holds the rules that apply throughout, such as those for seals and orders.
    """

    id: Slug
    number: str = ""
    title: Wording
    nl: str
    en: str
    provenance: Provenance = Provenance.DOCUMENTED
    note: Wording | None = None
    general: bool = False

    @property
    def body(self) -> Text:
        return Text(self.nl, self.en)


class PostSpec(Fact):
    name: Wording
    playable: bool = False
    frame: Literal["hsm", "siemens", "knobs", "nx"] = "hsm"


class Doubt(Spec):
    """A place where the source is hard to read, and the reading that was chosen."""

    clause: str
    where: Wording
    scan: str
    reading: str
    why: Wording


class StationSpec(HeadSpec):
    # Only a folder needs the record. The database keeps that of an edition published there.
    editions: tuple[EditionSpec, ...] = ()
    clauses: tuple[Clause, ...]
    posts: dict[Name, PostSpec]
    layout: LayoutSpec
    apparatus: dict[Name, dict[str, Any]] = {}
    outdoors: dict[str, Any] = {}
    nx: dict[Name, NxSpec] = {}
    blocks: tuple[BlockSpec, ...] = ()
    single_lines: tuple[SingleLineSpec, ...] = ()
    circuits: tuple[CircuitSpec, ...] = ()
    forbidden: tuple[ForbiddenSpec, ...] = ()
    assumptions: tuple[AssumptionSpec, ...] = ()
    promises: tuple[PromiseSpec, ...] = ()
    procedures: dict[Slug, ProcedureSpec] = {}
    scenarios: dict[Slug, ScenarioSpec] = {}
    lesson: LessonSpec | None = None
    names: dict[str, Wording] = {}
    teaching: TeachingSpec | None = None
    doubts: tuple[Doubt, ...] = ()

    @property
    def general_clause(self) -> str:
        return next((clause.id for clause in self.clauses if clause.general), "")
