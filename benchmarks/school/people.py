"""Accounts that are signed in already, and classes of them."""

import secrets
from collections.abc import Sequence

from django.conf import settings
from django.contrib import auth
from django.contrib.sessions.backends.db import SessionStore

from project.accounts.models import User
from training.classes.models import Classroom, Membership
from training.classes.services import operations


def trainees(count: int) -> list[User]:
    batch = secrets.token_hex(3)
    names = [f"trainee-{batch}-{number:04}" for number in range(count)]
    return User.objects.bulk_create(
        User(username=name, name=name, email=f"{name}@example.org", password="!") for name in names
    )


def instructor() -> User:
    return User.objects.create_user(f"instructor-{secrets.token_hex(3)}", is_instructor=True)


def classroom(teacher: User, members: Sequence[User]) -> Classroom:
    made = operations.create(teacher, "Benchmark")
    enrol(made, members)
    return made


def enrol(made: Classroom, members: Sequence[User]) -> None:
    Membership.objects.bulk_create(Membership(classroom=made, user=user) for user in members)


def session_of(user: User) -> str:
    session = SessionStore()
    session[auth.SESSION_KEY] = str(user.pk)
    session[auth.BACKEND_SESSION_KEY] = settings.AUTHENTICATION_BACKENDS[-1]
    session[auth.HASH_SESSION_KEY] = user.get_session_auth_hash()
    session.create()
    return str(session.session_key)
