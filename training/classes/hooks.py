"""The hooks by which other apps add to a class's page."""

from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from project.hooks import Hook, Registry
from project.web.menu import Entry
from stations.models import Edition
from training.classes.models import Classroom


class Signer(NamedTuple):
    """Somebody whom an amendment concerns."""

    edition: Edition
    user_id: int
    signed_at: datetime | None


tabs: Registry[Entry] = Registry()
"""The tabs of the page. Each one's URL takes the id of the class."""

removal_warnings: Hook[[Classroom], Iterable[tuple[int, str]]] = Hook()
"""Gives the ids of trainees with work under way, each with what to know when removing them."""

signers: Hook[[Classroom], Iterable[Signer]] = Hook()
"""Gives the trainees whom each amendment concerns, in a fixed number of queries."""
