"""What editing needs from a simulator, to try a draft before it is published."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Protocol

from django.core.exceptions import ImproperlyConfigured

from project.accounts.models import User
from stations.editing import hooks
from stations.interlocking.station import CompiledStation


@dataclass(frozen=True)
class Objection:
    """A reason not to publish, and where to look if that is known."""

    text: str
    file: str = ""
    line: int = 0


Trial = Callable[[], Objection | None]


class Simulator(Protocol):
    def drill_objection(
        self, station: CompiledStation, name: str, text: str
    ) -> Objection | None: ...

    def procedure_objection(self, station: CompiledStation, name: str) -> str: ...

    def scenario_objection(self, station: CompiledStation, name: str) -> str: ...

    def start_trial(
        self, actor: User, files: Mapping[str, str], station: CompiledStation, choice: str
    ) -> str: ...

    def forget_trials(self, digests: Collection[str]) -> None: ...


def simulator() -> Simulator:
    if len(registered := list(hooks.simulator)) != 1:
        raise ImproperlyConfigured(f"Editing needs one simulator, not {len(registered)}.")
    return registered[0]
