"""The hooks by which training tells the stations about people."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from project.hooks import Hook

if TYPE_CHECKING:
    from project.accounts.models import User
    from stations.models import Edition

to_sign: Hook[[User], Iterable[Edition]] = Hook()
"""Gives the amendments that concern this person, and for which they have not signed."""
