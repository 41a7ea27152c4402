"""`serve`: the whole of Seinhuis from one command."""

import gc
import json
import signal
import socket
import time
from argparse import ArgumentParser
from collections.abc import Callable
from contextlib import ExitStack
from http.client import HTTPConnection, HTTPException
from typing import Any

import redis
from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.db import Error as DatabaseError
from django.db import connection

from project import broker
from project.accounts import demo
from project.administration.services import setting_up
from project.ops.serving import apart, children, forking, preflight, preloading, standby
from project.ops.serving.supervisor import Child, Supervisor

PARTS = ("web", "worker", "schedule")
SLOW_START_SECONDS = 60
# The private broker is replaced when it has not answered so many times in a row.
UNANSWERED_PINGS = 3


class Command(BaseCommand):
    help = "Prepare the database, then run the web server, workers, schedule and broker."
    stopping = False
    _broker: Child | None = None

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: this computer only")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument(
            "--only", nargs="+", choices=PARTS, help="run just these parts (needs REDIS_URL)"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        parts, port = options["only"] or PARTS, options["port"]
        host = "127.0.0.1" if options["host"] == "localhost" else options["host"]
        if options["only"] and settings.EMBEDDED_BROKER:
            raise CommandError("--only needs REDIS_URL, so that the parts can find each other.")
        if "web" not in parts and "worker" in parts and settings.SMTP and not settings.PUBLIC_URL:
            raise CommandError("A worker on its own needs SEINHUIS_URL, for the links in mail.")
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, self._stop)
        with ExitStack() as stack:
            if settings.EMBEDDED_BROKER:
                stack.enter_context(preflight.lock_embedded_broker())
            if "web" in parts:
                preflight.require_free_port(host, port)
            environment = children.environment(host)
            # For forks, which do not read the settings again.
            settings.ALLOWED_HOSTS = environment["SEINHUIS_HOSTS"].split(",")
            settings.SERVED_AT = environment["SEINHUIS_SERVED_AT"] = _address(host, port)
            accounts, set_up = self._load(parts)
            gc.enable()
            supervisor = stack.enter_context(Supervisor(environment, self._say))
            supervisor.forks = forking.SUPPORTED
            self._start(supervisor, parts, host, port)
            if "web" in parts:
                self._wait(supervisor, lambda: _unready(host, port, healthy=not options["only"]))
                self._announce(accounts, set_up)
            self._keep_running(supervisor)
        self._say("Seinhuis has stopped.")

    def _keep_running(self, supervisor: Supervisor) -> None:
        attendance = standby.Attendance()
        while not self.stopping:
            self._replace_silent_broker()
            if not attendance.may_work():
                self._say("Standing by while a backup is restored...")
                supervisor.rest()
                # What this process has loaded is about to be out of date.
                supervisor.forks = False
                attendance.withdraw()
                while not self.stopping and not attendance.may_work():
                    time.sleep(0.2)
                self._say("Carrying on.")
                self._offer_after_restore()
            supervisor.tend()
            time.sleep(0.5)
        attendance.withdraw()

    def _offer_after_restore(self) -> None:
        try:
            self._offer(setting_up.offer())
        except DatabaseError as error:
            self._say(f"Could not look whether there is an administrator: {error}")
        finally:
            connection.close()

    def _replace_silent_broker(self) -> None:
        process = self._broker.process if self._broker else None
        pings = (broker.ping() for _ in range(UNANSWERED_PINGS))
        if process and all(isinstance(error, redis.TimeoutError) for error in pings):
            self._say(f"The broker has not answered {UNANSWERED_PINGS} times in a row.")
            process.kill()

    def _load(self, parts: tuple[str, ...]) -> tuple[dict[str, str], str]:
        """Prepare the database. Returns the demo accounts, and the path for setting up if any."""
        if not forking.SUPPORTED:
            # Loading the stations takes 100 MB, which this process would keep for nothing.
            return apart.run_in_child_process(lambda: self._prepare(with_demo="web" in parts))
        ways_in = self._prepare(with_demo="web" in parts)
        preloading.load(parts)
        return ways_in

    def _prepare(self, with_demo: bool) -> tuple[dict[str, str], str]:
        self._say("Preparing the database and the stations...")
        with preflight.lock_database_preparation():
            preflight.prepare_database()
            accounts = demo.passwords() if with_demo and settings.DEMO_ACCOUNTS else {}
            set_up = setting_up.offer()
        connection.close()
        return accounts, set_up

    def _start(self, supervisor: Supervisor, parts: tuple[str, ...], host: str, port: int) -> None:
        if settings.EMBEDDED_BROKER:
            self._say(f"Starting a private broker with {children.broker_program()}")
            self._broker = children.broker()
            supervisor.start(self._broker)
        self._wait(supervisor, _broker_unready, quiet_seconds=2 if self._broker else 0)
        if self.stopping:
            return
        if "web" in parts:
            supervisor.start(children.web(host, port))
        if "worker" in parts:
            supervisor.start(children.worker("live"))
            supervisor.start(children.worker("jobs", niceness=5))
        if "schedule" in parts:
            supervisor.start(children.schedule())

    def _wait(
        self,
        supervisor: Supervisor,
        obstacle: Callable[[], str],
        quiet_seconds: float = SLOW_START_SECONDS / 4,
    ) -> None:
        complain_at = time.monotonic() + quiet_seconds
        while not self.stopping and (complaint := obstacle()):
            if time.monotonic() >= complain_at:
                self._say(complaint)
                complain_at += SLOW_START_SECONDS
            supervisor.tend()
            time.sleep(0.05)

    def _announce(self, accounts: dict[str, str], set_up: str) -> None:
        if self.stopping:
            return
        self._say(f"\nSeinhuis is running at {settings.SERVED_AT}/\n")
        if accounts:
            self._say("Demo accounts (user name, password):")
            for username, password in accounts.items():
                self._say(f"  {username:<12}{password}")
        self._offer(set_up)
        self._say("\nPress Ctrl-C to stop.")

    def _offer(self, set_up: str) -> None:
        if set_up:
            self._say("\nTo set up your school, open this link. It makes one administrator, once:")
            self._say(f"  {settings.SERVED_AT}{set_up}")

    def _say(self, text: str) -> None:
        self.stdout.write(text + "\n")
        self.stdout.flush()

    def _stop(self, *signalled: object) -> None:
        self.stopping = True


def _address(host: str, port: int) -> str:
    name = socket.gethostname() if host in children.EVERY_ADDRESS else children.bracketed(host)
    return settings.PUBLIC_URL or f"http://{name}:{port}"


def _broker_unready() -> str:
    if (error := broker.ping()) is None:
        return ""
    advice = "" if settings.EMBEDDED_BROKER else f" {_what_to_check(error)} in REDIS_URL."
    return f"The broker cannot be reached: {str(error).rstrip('.')}.{advice} Still trying..."


def _what_to_check(error: redis.RedisError) -> str:
    if isinstance(error, redis.AuthenticationError):
        return "Check the password"
    if isinstance(error, redis.ResponseError):
        return "Check the database's number"
    return "Check the host, the port and whether it takes TLS (rediss://)"


def _unready(host: str, port: int, healthy: bool) -> str:
    own = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    probe = HTTPConnection(own, port, timeout=2)
    try:
        probe.request("GET", "/healthz")
        answer = probe.getresponse()
        if answer.status == 200 or not healthy:
            return ""
        missing = [part for part, well in json.load(answer).items() if not well]
    except (OSError, HTTPException, ValueError):
        missing = []
    finally:
        probe.close()
    return f"Still waiting for the {(missing or ['web server'])[0]}..."
