"""Fixtures for every test: a fixed cast, a real server and a real browser."""

import os
import tempfile

import pytest
from django.test import Client
from django.utils import translation

from tests.support import browsing, cast, prepared
from tests.support.stack import Stack

pytest_plugins = ["tests.support.library"]

SERVICE_FIXTURES = {"db", "transactional_db", "stack", "new_stack"}
SLOW_FIXTURES = {"stack", "new_stack", "embedded", "own_postgres", "browser"}


def pytest_configure(config):
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="seinhuis-prepared-")
        os.environ[prepared.FOLDER] = folder.name
        config.add_cleanup(folder.cleanup)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        uses = item.get_closest_marker("django_db") or SERVICE_FIXTURES & set(item.fixturenames)
        if uses and not item.get_closest_marker("one_database"):
            item.add_marker("services")
    # Files that start servers go first, so that no worker is left alone with one at the end.
    slow = {item.path for item in items if SLOW_FIXTURES & set(item.fixturenames)}
    items.sort(key=lambda item: item.path not in slow)


@pytest.fixture(autouse=True)
def _english():
    """A request in Dutch leaves Dutch active in the thread; the next test must not inherit it."""
    yield
    translation.deactivate()


def _member(name):
    @pytest.fixture(name=name)
    def member(db):
        return cast.member(name)

    return member


trainee = _member("trainee")
other_trainee = _member("other_trainee")
instructor = _member("instructor")
other_instructor = _member("other_instructor")
editor = _member("editor")


@pytest.fixture
def client_of():
    """`client_of(user)` is a Django test client that is signed in."""

    def signed_in(user):
        client = Client()
        client.force_login(user, cast.BACKEND)
        return client

    return signed_in


@pytest.fixture(scope="session")
def stack(tmp_path_factory):
    """`manage.py serve`, shared by the session: tests keep apart by using new accounts."""
    with Stack(tmp_path_factory.mktemp("stack")) as running:
        yield running.start()


@pytest.fixture
def new_stack(tmp_path):
    """A server of the test's own, not yet started, to stop, break and start again."""
    with Stack(tmp_path) as own:
        yield own


@pytest.fixture(scope="module")
def browser():
    with browsing.chromium() as chromium:
        yield chromium


@pytest.fixture
def open_page(browser, stack):
    """`open_page(username)` is a window of its own on the stack, signed in if a name is given.

    A script error or a breach of the content security policy fails the test.
    """
    windows = browsing.Windows(browser, stack)
    yield windows.open
    windows.close()
    assert windows.errors == []


@pytest.fixture
def page(open_page, stack):
    """A window signed in as a new trainee, whose name is `page.username`."""
    return open_page(stack.new_user())
