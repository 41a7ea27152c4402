"""What editing needs from the simulator, which lives a layer above. A setting names the module."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from importlib import import_module
from typing import Protocol, cast

from django.conf import settings

from project.accounts.models import User
from stations.interlocking.station import Station


@dataclass(frozen=True)
class Objection:
    """A reason not to publish, and where to look if that is known."""

    text: str
    file: str = ""
    line: int = 0


Trial = Callable[[], Objection | None]


class Simulator(Protocol):
    def drill_objection(self, station: Station, name: str, text: str) -> Objection | None: ...

    def procedure_objection(self, station: Station, name: str) -> str: ...

    def scenario_objection(self, station: Station, name: str) -> str: ...

    def start_trial(
        self, actor: User, files: Mapping[str, str], station: Station, choice: str
    ) -> str: ...

    def forget_trials(self, digests: Collection[str]) -> None: ...


def simulator() -> Simulator:
    return cast(Simulator, import_module(settings.DRAFT_SIMULATOR))
