"""The hooks by which other apps follow what happens to people."""

from collections.abc import Sequence

from project.accounts.models import User
from project.hooks import Hook

taught_alone: Hook[[User], Sequence[str]] = Hook()
"""Gives the names of the classes that have no working instructor but this person."""

hand_over: Hook[[User, User], None] = Hook()
"""Makes the second an instructor of the classes that the first teaches alone."""

retiring_demo: Hook[[Sequence[User]], None] = Hook()
"""These demo accounts are about to be deactivated. Puts away what only they used."""

password_set: Hook[[User], None] = Hook()
"""This person has chosen a password by a link."""
