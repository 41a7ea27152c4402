"""Fills the `$names` in an entry of a station file with the values of one of its columns."""

from collections.abc import Mapping
from string import Template
from typing import Any, TypeVar

from pydantic import BaseModel

from stations.interlocking.errors import unknown
from stations.interlocking.text import Text

M = TypeVar("M", bound=BaseModel)
BLANK = "-"


def fill(value: Any, column: Mapping[str, str]) -> Any:
    if isinstance(value, Text):
        return Text(fill(value.nl, column), fill(value.en, column))
    if isinstance(value, tuple):
        return tuple(fill(item, column) for item in value if not is_blank(item, column))
    if not isinstance(value, str) or "$" not in value:
        return value
    for name in Template(value).get_identifiers():
        if name not in column:
            raise unknown("column entry", name, column)
    return Template(value).safe_substitute(column)


def is_blank(value: Any, column: Mapping[str, str]) -> bool:
    names = Template(value).get_identifiers() if isinstance(value, str) else []
    return any(column.get(name) == BLANK for name in names)


def filled(spec: M, column: Mapping[str, str], *skip: str) -> M:
    update = {
        name: "" if is_blank(value, column) else fill(value, column)
        for name, value in spec
        if name not in skip
    }
    return spec.model_copy(update=update)
