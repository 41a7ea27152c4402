"""A real `manage.py serve`, with its own data, port and (on PostgreSQL) database."""

import gc
import os
import secrets
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from http.client import HTTPConnection
from multiprocessing import get_context
from pathlib import Path
from urllib.parse import urlsplit

import django
import psutil
import psycopg
from django.conf import settings

from tests.support import cast, prepared

ROOT = Path(__file__).resolve().parents[2]
# The first is for Playwright only. The second has each of six processes compile all our source.
NOT_INHERITED = {"DJANGO_ALLOW_ASYNC_UNSAFE", "PYTHONDONTWRITEBYTECODE"}
# Libraries that every process behind `Stack.call` needs, and that read none of our settings.
_FORKS = get_context("forkserver")
_FORKS.set_forkserver_preload(
    [
        *("celery.app.base", "django.contrib.admin", "django.test", "kombu.transport.redis"),
        *("playwright.sync_api", "psutil", "psycopg", "pydantic.main", "pytest"),
        *("markdown_it", "requests", "ruamel.yaml"),
    ]
)


def wait_for(condition, seconds=60):
    """The first true value of `condition()`."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"still not so after {seconds} s"
        time.sleep(0.1)
    return value


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Stack:
    def __init__(self, folder, **variables):
        """With DATABASE_URL among `variables`, that database is used as it is."""
        folder.mkdir(exist_ok=True)
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.log = folder / "serve.log"
        self.data = folder / "data"
        self.process = None
        self.environment = {
            **{name: value for name, value in os.environ.items() if name not in NOT_INHERITED},
            "SEINHUIS_DATA": str(self.data),
            "DJANGO_SETTINGS_MODULE": "project.settings",
            "SEINHUIS_WARM_UP": "0",
            "SEINHUIS_WEB_PROCESSES": "1",
            **variables,
        }
        self.program = [sys.executable, ROOT / "manage.py"]
        self._postgres = "" if "DATABASE_URL" in variables else os.environ.get("DATABASE_URL", "")
        self._database = f"seinhuis_stack_{secrets.token_hex(4)}"
        self._inside = None

    def __enter__(self):
        if self._postgres:
            self._administer(f"CREATE DATABASE {self._database}")
            own = urlsplit(self._postgres)._replace(path=f"/{self._database}")
            self.environment["DATABASE_URL"] = own.geturl()
        return self

    def __exit__(self, *error):
        if self._inside:
            self._inside.shutdown()
        self.stop()
        if self._postgres:
            self._administer(f"DROP DATABASE {self._database} WITH (FORCE)")

    def start(self, *options, from_nothing=False, until="Ctrl-C"):
        if not (from_nothing or self.environment.get("DATABASE_URL")):
            prepared.copy_to(self.data, ROOT / "manage.py", self.environment)
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [*self.program, "serve", "--port", str(self.port), *options],
                env=self.environment,
                cwd=self.log.parent,
                stdout=log,
                stderr=subprocess.STDOUT,
            )
        wait_for(lambda: until in self.output() or self.process.poll() is not None, 180)
        assert self.process.poll() is None, self.output()
        return self

    def stop(self):
        if self.process and self.process.poll() is None:
            self.process.send_signal(signal.SIGINT)
            self.process.wait(60)

    def manage(self, *arguments, typed=""):
        command = [*self.program, *arguments]
        return subprocess.run(
            command, env=self.environment, input=typed, capture_output=True, text=True
        )

    def output(self):
        return self.log.read_text()

    def children(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def child(self, words):
        """The process that `serve` started with these words in its command line."""
        children = psutil.Process(self.process.pid).children()
        return next(each for each in children if words in " ".join(each.cmdline()))

    def health(self):
        """The status of /healthz, or None if nothing answers."""
        connection = HTTPConnection("127.0.0.1", self.port, timeout=20)
        try:
            connection.request("GET", "/healthz")
            return connection.getresponse().status
        except OSError:
            return None
        finally:
            connection.close()

    def call(self, function, *args, **kwargs):
        """Run a module-level function against the server's database, and return its result."""
        if self._inside is None:
            # Only a new interpreter loads a library that its environment names.
            way = get_context("spawn") if "LD_PRELOAD" in os.environ else _FORKS
            self._inside = ProcessPoolExecutor(1, way, _enter, [self.environment])
        return self._inside.submit(function, *args, **kwargs).result(180)

    def new_user(self, role="trainee", password=None):
        return self.call(cast.new_username, role, password)

    def session_of(self, username):
        return self.call(cast.session_of, username)

    def _administer(self, statement):
        with psycopg.connect(self._postgres, autocommit=True) as connection:
            connection.execute(statement)


class Standing:
    """Servers and a browser that outlast a file of tests, while the next file wants them too."""

    def __init__(self, folders):
        self._folders = folders
        self._running = {}

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.keep_only(set())

    def server(self, name, **variables):
        @contextmanager
        def started():
            with Stack(self._folders.mktemp(name), **{"SEINHUIS_DEMO": "0"} | variables) as own:
                yield own.start()

        return self.kept(name, started)

    def kept(self, name, start):
        if name not in self._running:
            ending = ExitStack()
            self._running[name] = ending.enter_context(start()), ending
        return self._running[name][0]

    def keep_only(self, names):
        for name in self._running.keys() - names:
            _running, ending = self._running.pop(name)
            ending.close()


def _enter(environment):
    gc.set_threshold(50_000)
    assert not settings.configured
    os.environ.update(environment)
    django.setup()
