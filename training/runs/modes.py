"""What a run allows and reveals depends on its mode."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy as _

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


@dataclass(frozen=True)
class Mode:
    name: str
    label: StrOrPromise
    drives: bool = True
    """Whether people work their posts, or watch the automatic staff do so."""
    graded: bool = True
    explains: bool = True
    """Whether a refusal says what holds the control."""
    hints: bool = True
    clock: bool = True
    """Whether those seated may pause, hurry and skip."""
    rewinds: bool = True
    """Whether those seated may see a past moment of a live run, and try again from one."""
    directs: bool = False
    """Whether those seated may add trains and failures."""
    unlogged: frozenset[str] = frozenset()
    """Kinds of event that are kept out of the messages."""
    waits: bool = True
    """Whether the clock stops when nobody attends."""
    limited: bool = True
    """Whether it counts towards a person's live runs."""
    open_result: bool = True
    """Whether those seated see their grade. If not, a `shows_result` hook decides."""
    listed: bool = True
    """Whether it appears among a person's runs."""
    shared: bool = False
    """Whether it is meant for several people, each at their own posts."""
    hands_over: bool = True
    """Whether a shift may be ended part-way, and is then graded on what was due."""
    demonstration: bool = False
    """Whether its mistakes are made on purpose. It then has no result, and the API omits it."""


WATCH = Mode("watch", _("Watch"), drives=False, graded=False)
GUIDED = Mode("guided", _("Guided"))
PRACTICE = Mode("practice", _("Practice"))
TOGETHER = Mode("together", _("Together"), shared=True)
TRIAL = Mode("trial", _("Trial"), directs=True)
EXAM = Mode(
    "exam",
    _("Exam"),
    explains=False,
    hints=False,
    clock=False,
    rewinds=False,
    unlogged=frozenset({"fault", "repair", "refused", "breach"}),
    waits=False,
    limited=False,
    open_result=False,
    listed=False,
    hands_over=False,
)


_BY_NAME = {mode.name: mode for mode in (WATCH, GUIDED, PRACTICE, TOGETHER, TRIAL, EXAM)}


def register(*modes: Mode) -> None:
    """Add another app's modes. A name that is taken is an error."""
    for mode in modes:
        if _BY_NAME.setdefault(mode.name, mode) is not mode:
            raise ValueError(f"There is already a mode named {mode.name!r}.")


def all_modes() -> dict[str, Mode]:
    return _BY_NAME


def mode_named(name: str) -> Mode:
    """Find a mode. One that no longer exists gives away as little as an exam."""
    return _BY_NAME.get(name, EXAM)
