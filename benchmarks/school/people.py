"""Accounts that are signed in already, and classes of them."""

import secrets
from collections.abc import Sequence
from typing import Any

from django.conf import settings
from django.contrib import auth
from django.contrib.auth.hashers import make_password
from django.contrib.sessions.backends.db import SessionStore
from django.urls import reverse

from project.accounts.models import User
from stations.services.editions import current_editions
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


def administrator() -> User:
    return User.objects.create_superuser(f"administrator-{secrets.token_hex(3)}")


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


def neighbours(slug: str, count: int) -> dict[str, Any]:
    """A class whose trainees have a password, and the addresses of what is slow."""
    teacher, users, password = instructor(), trainees(count), secrets.token_hex(8)
    hashed, made = make_password(password), classroom(teacher, users)
    for user in users:
        user.password = hashed
    User.objects.bulk_update(users, ["password"])
    edition = next(each for each in current_editions() if each.slug == slug)
    return {
        "names": [user.username for user in users],
        "password": password,
        "sessions": [*map(session_of, users)],
        "instructor": session_of(teacher),
        "join": reverse("classes:code", args=[made.code_shown]),
        "roster": reverse("classes:import", args=[made.pk]),
        "booklet": reverse("reader:booklet", args=[slug, edition.number]),
    }
