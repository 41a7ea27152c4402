"""The hooks by which other apps add to a class's page."""

from collections.abc import Iterable

from project.hooks import Hook, Registry
from project.web.menu import Entry
from training.classes.models import Classroom

tabs: Registry[Entry] = Registry()
"""The tabs of the page. Each one's URL takes the id of the class."""

removal_warnings: Hook[[Classroom], Iterable[tuple[int, str]]] = Hook()
"""Gives the ids of trainees with work under way, each with what to know when removing them."""
