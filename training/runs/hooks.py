"""The hooks by which other apps add to runs. A mode is added with `modes.register`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypedDict

from project.hooks import Hook

if TYPE_CHECKING:
    from django.db.models import Q

    from project.accounts.models import User
    from training.runs.models import Grade, Run, Seat
    from training.runs.permissions import Access
    from training.runs.services.turn.clock import OuterClock


@dataclass(frozen=True)
class Addon:
    """A template that another app adds to a page of a run."""

    template: str
    context: Mapping[str, Any] = field(default_factory=dict)


class TimelineMark(TypedDict):
    time: int
    label: str
    text: str


# Permissions

supervised: Hook[[User], Q] = Hook()
"""Gives a condition on runs: those that this user may watch and steer."""

shows_result: Hook[[Access], bool] = Hook()
"""Opens a result that the mode keeps closed. One True is enough."""

require_may_practise: Hook[[User], None] = Hook()
"""Raises `Refused` while this user may not practise or look back."""

maybe_barred_sql: Hook[[str], str] = Hook()
"""Gives SQL on a column of user ids, true wherever `require_may_practise` might raise.

It is part of the query that opens a run, which spares most commands a second query.
"""

# Pages

page_addons: Hook[[Access], Iterable[Addon]] = Hook()
"""Gives templates for the run page."""

result_addons: Hook[[Access], Iterable[Addon]] = Hook()
"""Gives templates for the result page."""

timeline_marks: Hook[[Access], Iterable[TimelineMark]] = Hook()
"""Gives moments for the debrief's timeline."""

result_url: Hook[[Access], str] = Hook()
"""Says where finishing leads, if not to the result page. The first answer counts."""

# The course of a run

outer_clock: Hook[[Run], OuterClock] = Hook()
"""Gives a clock that the run follows instead of its own deadline. The first answer counts."""

finished: Hook[[Run], None] = Hook()
"""Is called in the transaction that finishes a run."""

before_grading: Hook[[Seat], None] = Hook()
"""Takes the locks that `graded` needs, before the seat is locked."""

graded: Hook[[Grade], None] = Hook()
"""Is called in the transaction that records a grade or regrade."""


def context_of_addons(answers: Iterable[Iterable[Addon]]) -> dict[str, Any]:
    """Merge the add-ons' contexts into one, which lists their templates under `addons`."""
    addons = [addon for answer in answers for addon in answer]
    merged = {key: value for addon in addons for key, value in addon.context.items()}
    return {**merged, "addons": [addon.template for addon in addons]}
