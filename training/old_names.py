"""Names of release 1.0.0 that took a run's hook by its name. Only `moved` refers to them."""

from collections.abc import Callable
from typing import Any

from project.hooks import Hook
from training.runs import hooks


def registered(name: str) -> list[Callable[[Any], Any]]:
    hook = getattr(hooks, name, None)
    return hook.functions if isinstance(hook, Hook) else []


def ask(name: str, subject: object) -> list[Any]:
    return [answer for each in registered(name) if (answer := each(subject)) is not None]


def addon_context(name: str, access: object) -> dict[str, Any]:
    return hooks.context_of_addons(ask(name, access))
