"""What other areas add to runs, each from a `run_hooks` module in which every name is optional.

`MODES`                       further modes
`page_addons(access)`         templates for the run page
`result_addons(access)`       templates for the result page
`timeline_marks(access)`      moments for the debrief's timeline, each with time, label and text
`supervised(user)`            a condition on runs: those that this user may watch and steer
`shows_result(access)`        opens a result that the mode keeps closed
`result_url(access)`          where finishing leads, if not to the result page
`require_free(user)`          raises `Refused` while this user may not practise or look back
`maybe_busy(column)`          SQL on a user's id, true wherever `require_free` might raise
`outer_clock(run)`            a `clock.Outer` that the run follows, instead of its own deadline
`finished(run)`               called in the transaction that finishes a run
`before_grading(seat)`        takes the locks that `graded` needs, before the seat is locked
`graded(grade)`               called in the transaction that records a grade or regrade
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from project import areas


@dataclass(frozen=True)
class Addon:
    template: str
    context: Mapping[str, Any] = field(default_factory=dict)


def ask(name: str, subject: object) -> list[Any]:
    """The answers of the areas that have one."""
    return [answer for hook in registered(name) if (answer := hook(subject)) is not None]


def addon_context(name: str, access: object) -> dict[str, Any]:
    answers: list[Iterable[Addon]] = ask(name, access)
    addons = [addon for answer in answers for addon in answer]
    merged = {key: value for addon in addons for key, value in addon.context.items()}
    return {**merged, "addons": [addon.template for addon in addons]}


@cache
def registered(name: str) -> list[Callable[[Any], Any]]:
    return [getattr(hooks, name) for hooks in areas.modules("run_hooks") if hasattr(hooks, name)]
