"""Fixtures for every test: a fixed cast, a real server and a real browser."""

import gc
import os
import re
import tempfile
from collections import defaultdict

import pytest
from _pytest import runner
from django.http import HttpResponse
from django.test import Client
from django.utils import translation
from hypothesis import settings as hypothesis_settings
from xdist.scheduler import LoadFileScheduling

from project.school import current
from project.school.models import School
from tests.support import cast, prepared
from tests.support.pages import browsing
from tests.support.pages.source import unwrapped
from tests.support.stack import Stack, Standing

pytest_plugins = ["tests.support.library", "tests.support.mail"]

# A property tries the same examples each time, so that a failure is the change's and not luck's.
hypothesis_settings.register_profile("seeded", derandomize=True, database=None)
hypothesis_settings.load_profile("seeded")

KIOSK = {
    "SEINHUIS_KIOSK": "westwoud/lesson,westwoud/kruising",
    "SEINHUIS_KIOSK_SITES": "http://localhost:*",
}
SERVICE_FIXTURES = {"db", "transactional_db", "stack", "new_stack"}
SLOW_FIXTURES = ("embedded", "faulty", "own_postgres", "new_stack", "stack", "browser")
# Each of these sets of files goes to one worker, because they share a server or proved stations.
TOGETHER = {
    "proofs": r"tests/stations/proof/",
    "embedded": r"tests/operating/(test_api_fuzzing|failures/test_failures)",
}


def pytest_configure(config):
    # Compiled stations and proofs are many objects that stay: the default keeps going through them.
    gc.set_threshold(50_000, 20, 100)
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="seinhuis-prepared-")
        os.environ[prepared.FOLDER] = folder.name
        config.add_cleanup(folder.cleanup)


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    for item in items:
        uses = item.get_closest_marker("django_db") or SERVICE_FIXTURES & set(item.fixturenames)
        if uses and not item.get_closest_marker("one_database"):
            item.add_marker("services")
    # After pytest-django has put the database tests first.
    yield
    # The proofs and the files that start servers go first, so that no worker is left alone with
    # them at the end. Those that share a server follow each other, so that it can then be stopped.
    used = defaultdict(set)
    for item in items:
        used[item.path].update(item.fixturenames)
    items.sort(key=lambda item: [name not in used[item.path] for name in SLOW_FIXTURES])
    items.sort(key=lambda item: _set_of(item.nodeid) != "proofs")


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_make_scheduler(config, log):
    class BySet(LoadFileScheduling):
        def _split_scope(self, nodeid):
            return _set_of(nodeid)

    return BySet(config, log)


def _set_of(nodeid):
    sets = (name for name, pattern in TOGETHER.items() if re.match(pattern, nodeid))
    return next(sets, nodeid.partition("::")[0])


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_protocol(item, nextitem):
    """Runs the test as usual, under a frame so large that Python sets a megabyte aside for it.

    Otherwise Python maps and unmaps memory whenever the calls cross a multiple of 16 kB,
    which is a tenth of the time of a test that goes through Django.
    """
    return runner.pytest_runtest_protocol(item, nextitem)


pytest_runtest_protocol.__code__ = pytest_runtest_protocol.__code__.replace(co_stacksize=70_000)


@pytest.fixture(scope="session")
def standing(tmp_path_factory):
    with Standing(tmp_path_factory) as servers:
        yield servers


@pytest.fixture(scope="module", autouse=True)
def _stop_unused_servers(request, standing):
    mine = (item for item in request.session.items if item.path == request.path)
    standing.keep_only({name for item in mine for name in item.fixturenames})


@pytest.fixture(autouse=True)
def _english():
    """A request in Dutch leaves Dutch active in the thread; the next test must not inherit it."""
    yield
    translation.deactivate()


@pytest.fixture(autouse=True)
def _no_school(monkeypatch):
    """A process remembers the school that it read last, which was an earlier test's."""
    monkeypatch.setattr(current, "_last_read", School())


@pytest.fixture(scope="session", autouse=True)
def _unwrap_pages():
    """A page's `text` is unwrapped, or `phrase not in text` would hold wherever a line breaks."""
    as_sent = HttpResponse.text.real_func

    def text(response):
        is_page = response.get("Content-Type", "").startswith("text/html")
        return unwrapped(as_sent(response)) if is_page else as_sent(response)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(HttpResponse, "text", property(text))
        yield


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


@pytest.fixture(scope="module")
def stack(standing):
    """`manage.py serve`, shared between files: tests keep apart by using new accounts."""
    return standing.server("stack", **KIOSK)


@pytest.fixture
def new_stack(tmp_path):
    """A server of the test's own, not yet started, to stop, break and start again."""
    with Stack(tmp_path) as own:
        yield own


@pytest.fixture(scope="module")
def browser(standing):
    return standing.kept("browser", browsing.chromium)


@pytest.fixture
def open_page(request, browser, stack):
    """`open_page(username)` is a window of its own on the stack, signed in if a name is given.

    A script error or a breach of the content security policy fails the test.
    """
    windows = browsing.Windows(
        browser, stack, motion=bool(request.node.get_closest_marker("motion"))
    )
    yield windows.open
    windows.close()
    assert windows.errors == []


@pytest.fixture
def page(open_page, stack):
    """A window signed in as a new trainee, whose name is `page.username`."""
    return open_page(stack.new_user())
