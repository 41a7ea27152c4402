"""Finds what each area of the product adds to the site: URLs, schedule, menu and start-up."""

from collections.abc import Iterator
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from django.conf import settings


def modules(name: str) -> Iterator[ModuleType]:
    """The module of this name in every area that has one."""
    for area in settings.AREAS:
        if find_spec(f"{area}.{name.partition('.')[0]}") and find_spec(f"{area}.{name}"):
            yield import_module(f"{area}.{name}")
