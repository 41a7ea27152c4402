"""Names of release 1.0.0 that `project.hooks` has replaced."""

from collections.abc import Iterator
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

AREAS = [
    *("project.accounts", "stations.reader", "stations.editing", "training.playback"),
    *("stations", "training", "training.study", "training.runs", "training.classes"),
    *("training.questions", "training.exams", "training.desk"),
]
DRAFT_SIMULATOR = "training.editorial"
DEFAULTS = {"AREAS": AREAS[:], "DRAFT_SIMULATOR": DRAFT_SIMULATOR}
"""Settings that are built on `project.settings` inherit these, which is no cause for a warning."""


def modules(name: str) -> Iterator[ModuleType]:
    """Import the module that had this name, from every app that had one."""
    for app in AREAS:
        if find_spec(f"{app}.{name}"):
            yield import_module(f"{app}.{name}")
