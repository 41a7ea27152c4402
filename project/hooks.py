"""Hooks, by which an app adds to the code below it without being imported by that code.

The owner of a hook declares it, with its signature, in its `hooks` module; those of the site as a
whole are at the end of this one. An app registers in its `registrations` module, which only its
`AppConfig.ready` imports. So functions are called in the order of `INSTALLED_APPS`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Generic, ParamSpec, TypeVar

if TYPE_CHECKING:
    from datetime import timedelta

    from project.accounts.models import User
    from project.web.menu import Entry

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")
Item = TypeVar("Item")


class Hook(Generic[Arguments, Answer]):
    """The functions of one signature that apps have registered."""

    def __init__(self) -> None:
        self.functions: list[Callable[Arguments, Answer | None]] = []

    def register(
        self, function: Callable[Arguments, Answer | None]
    ) -> Callable[Arguments, Answer | None]:
        """Add a function, as a decorator or by a call. It returns None if it has no answer."""
        self.functions.append(function)
        return function

    def call(self, *args: Arguments.args, **kwargs: Arguments.kwargs) -> list[Answer]:
        """Call every function and return the answers. An exception stops the rest."""
        return [answer for each in self.functions if (answer := each(*args, **kwargs)) is not None]


class Registry(Generic[Item]):
    """The values of one type that apps have registered."""

    def __init__(self) -> None:
        self.items: list[Item] = []

    def register(self, *items: Item) -> None:
        self.items.extend(items)

    def __iter__(self) -> Iterator[Item]:
        return iter(self.items)


menu: Registry[Entry] = Registry()
"""The entries of the main menu."""

schedule: Registry[Mapping[str, dict[str, Any]]] = Registry()
"""Periodic tasks by name, each made by `project.celery.every`."""

load_bundled_data: Hook[[], None] = Hook()
"""Puts what the app ships in the database, at every start. Repeating it must change nothing."""

warm_up_trains: Hook[[], None] = Hook()
"""Fills the caches that the simulation needs, when a web server or the live worker starts."""

warm_up_exams: Hook[[], None] = Hook()
"""Fills what a hall needs at once, before the web server takes its first request."""

warm_up_pages: Hook[[], None] = Hook()
"""Fills the caches that pages need, when a web server starts."""

every_second: Hook[[], None] = Hook()
"""Runs on a thread of every web server, also while the workers or the broker are away."""

held_up: Hook[[User, timedelta], None] = Hook()
"""The server has kept this person waiting for so long, until now. Calls may overlap."""

erase_user: Hook[[User], None] = Hook()
"""Deletes the data of a person that would not go with their account by itself."""

adopt_guest: Hook[[User, User], None] = Hook()
"""Gives the first, an account, what the second did as a guest. What is left is then deleted."""

demo_made: Hook[[Mapping[str, User]], None] = Hook()
"""Gives the demo accounts, by role, something to do. It is called once, as they are made."""
