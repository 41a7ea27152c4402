"""Field types that the whole format shares, and the wording of validation errors."""

from enum import StrEnum
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from stations.interlocking.errors import Problem, StationError, WordingError, suggestion
from stations.interlocking.schema.complaints import ALIAS, NAME, SLUG, complaint
from stations.interlocking.schema.documents import Document, Where
from stations.interlocking.text import Text


def as_list(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _as_text(value: Any) -> Any:
    return {"nl": value, "en": value} if isinstance(value, str) else value


Name = Annotated[str, Field(pattern=NAME)]
Alias = Annotated[str, Field(pattern=ALIAS)]
Slug = Annotated[str, Field(pattern=SLUG)]
Strings = Annotated[tuple[str, ...], BeforeValidator(as_list)]
Wording = Annotated[Text, BeforeValidator(_as_text)]
Seconds = Annotated[float, Field(ge=0, le=86_400)]
Coordinate = Annotated[float, Field(ge=-100_000, le=100_000)]
Point = tuple[Coordinate, Coordinate]


class Provenance(StrEnum):
    DOCUMENTED = "documented"
    RECONSTRUCTED = "reconstructed"
    ILLEGIBLE = "illegible"


class Direction(StrEnum):
    """Along the drawing: pieces of track run from left to right."""

    RIGHT = "right"
    LEFT = "left"

    @property
    def opposite(self) -> "Direction":
        return Direction.LEFT if self is Direction.RIGHT else Direction.RIGHT


class Spec(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", populate_by_name=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        if data == "":
            return {}
        if isinstance(data, dict):
            known = [info.alias or name for name, info in cls.model_fields.items()]
            for key in data:
                if key not in known and key not in cls.model_fields:
                    raise _UnknownKeyError(key, known)
        return data


class Fact(Spec):
    """Something asserted about the station. What is left out is taken from its surroundings."""

    clause: str = ""
    provenance: Provenance | None = None
    note: Wording | None = None


class _UnknownKeyError(WordingError):
    def __init__(self, key: str, known: list[str]) -> None:
        tail = suggestion(key, known)
        super().__init__(f"unknown key '{key}'{tail.en}", f"onbekende sleutel '{key}'{tail.nl}")
        self.key = key


S = TypeVar("S", bound=BaseModel)


def validate(shape: type[S], data: Any, document: Document, where: Where = ()) -> S:
    try:
        return shape.model_validate(data)
    except ValidationError as error:
        raise StationError(_problem(e, document, where) for e in error.errors()) from error


def _problem(error: Any, document: Document, where: Where) -> Problem:
    place = (*where, *error["loc"])
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, _UnknownKeyError):
        return document.problem((*place, cause.key), cause.text)
    return document.problem(place, complaint(error, place))
