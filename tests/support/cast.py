"""The accounts that tests are played by."""

import secrets

from django.contrib.auth import get_user_model
from django.test import Client

PASSWORD = "trekker-handel-venster"
BACKEND = "project.accounts.backends.AccountBackend"


def member(name, password=PASSWORD):
    """An account whose role is in its name."""
    return get_user_model().objects.create_user(
        name,
        email=f"{name}@example.org",
        password=password,
        name=name.replace("_", " ").capitalize(),
        is_instructor="instructor" in name,
        is_editor="editor" in name,
    )


def new_username(role, password):
    return member(f"{role}_{secrets.token_hex(3)}", password).username


def session_of(username):
    client = Client()
    client.force_login(get_user_model().objects.get(username=username), BACKEND)
    return client.session.session_key
