"""A real `manage.py serve` on loopback, with data and a database that last as long as it does."""

import json
import os
import secrets
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import psutil
import psycopg
import redis

from benchmarks.harness.figures import say

ROOT = Path(__file__).resolve().parents[2]
HOST = "127.0.0.1"
POSTGRES = os.environ.get("BENCH_DATABASE_URL", f"postgresql://postgres@{HOST}:5432/postgres")
REDIS = os.environ.get("BENCH_REDIS_URL", f"redis://{HOST}:6379/0")
NAMES = {"embedded": "embedded", "postgres": "PostgreSQL"}
START_SECONDS = 300


class Unavailable(Exception):
    pass


@dataclass
class Server:
    kind: str
    port: int
    environment: dict[str, str]
    processes: list[psutil.Process]
    """`serve`, and PostgreSQL and Redis if it uses them."""
    session: ExitStack = field(default_factory=ExitStack)

    def __str__(self) -> str:
        return NAMES[self.kind]

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.port}"

    def restart(self) -> None:
        """Returns as soon as `serve` has printed its address."""
        self.session.close()
        self.session.enter_context(running(self))

    def prepare(self, function: str, *arguments: object) -> Any:
        """Call a function of `benchmarks.school` on this server's database."""
        began = time.monotonic()
        command = [sys.executable, "-m", "benchmarks.school", function, json.dumps(arguments)]
        answer = subprocess.check_output(command, cwd=ROOT, env=self.environment)
        say(f"{function} took {time.monotonic() - began:.0f} s")
        return json.loads(answer)

    def processor_seconds(self) -> float:
        """Of all processes, and of those that they have outlived."""
        total = 0.0
        for root in self.processes:
            for process in (root, *root.children(recursive=True)):
                with suppress(psutil.NoSuchProcess):
                    total += sum(process.cpu_times()[:4])
        return total

    def megabytes(self) -> float:
        """Of all processes together. Where the system can tell, shared pages count once."""
        total = 0
        for root in self.processes:
            for process in (root, *root.children(recursive=True)):
                total += _resident(process)
        return total / 1e6


@contextmanager
def serving(kind: str) -> Iterator[Server]:
    with installed(kind) as server, server.session:
        server.restart()
        yield server


@contextmanager
def installed(kind: str) -> Iterator[Server]:
    """A server that has never been started."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="seinhuis-bench-")))
        own = ("SEINHUIS_", "DATABASE_URL", "REDIS_URL")
        environment = {name: text for name, text in os.environ.items() if not name.startswith(own)}
        environment["SEINHUIS_DATA"] = str(folder / "data")
        environment["DJANGO_SETTINGS_MODULE"] = "benchmarks.site.settings"
        with socket.create_server((HOST, 0)) as probe:
            server = Server(kind, probe.getsockname()[1], environment, [])
        if kind == "postgres":
            server.processes += _services()
            environment.update(DATABASE_URL=stack.enter_context(_database()), REDIS_URL=REDIS)
        yield server


@contextmanager
def running(server: Server) -> Iterator[float]:
    """Gives the seconds that `serve` took to print its address."""
    say(f"starting a server ({server})")
    log, began = Path(server.environment["SEINHUIS_DATA"]).with_name("serve.log"), time.monotonic()
    command = [sys.executable, "manage.py", "serve", "--host", HOST, "--port", str(server.port)]
    with log.open("w") as output:
        serve = subprocess.Popen(command, cwd=ROOT, env=server.environment, stdout=output)
    try:
        deadline = time.monotonic() + START_SECONDS
        while "Ctrl-C" not in log.read_text():
            if serve.poll() is not None or time.monotonic() > deadline:
                raise Unavailable(f"the server did not start: {log.read_text()}")
            time.sleep(0.05)
        server.processes.append(psutil.Process(serve.pid))
        yield time.monotonic() - began
        server.processes.pop()
    finally:
        serve.terminate()
        serve.wait()


def _services() -> list[psutil.Process]:
    if not all(urlsplit(url).hostname in (HOST, "localhost", "::1") for url in (POSTGRES, REDIS)):
        raise Unavailable("BENCH_DATABASE_URL and BENCH_REDIS_URL must be on this computer")
    try:
        with psycopg.connect(POSTGRES, connect_timeout=3) as connection:
            postmaster = psutil.Process(psutil.Process(connection.info.backend_pid).ppid())
        about: Any = redis.Redis.from_url(REDIS, socket_connect_timeout=3).info("server")
        return [postmaster, psutil.Process(about["process_id"])]
    except (psycopg.Error, redis.RedisError, psutil.Error) as error:
        raise Unavailable(f"PostgreSQL and Redis are not both running here: {error}") from error


@contextmanager
def _database() -> Iterator[str]:
    name = f"seinhuis_bench_{secrets.token_hex(4)}"
    with psycopg.connect(POSTGRES, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        try:
            yield urlsplit(POSTGRES)._replace(path=f"/{name}").geturl()
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


def _resident(process: psutil.Process) -> int:
    with suppress(psutil.NoSuchProcess):
        with suppress(psutil.AccessDenied, AttributeError):
            return int(process.memory_full_info().pss)
        return int(process.memory_info().rss)
    return 0
