"""Keeps child processes running, and leaves none behind."""

import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from project.ops.serving import forking, reaper

PATIENCE_SECONDS = 4
LONGEST_PAUSE_SECONDS = 15


@dataclass
class Child:
    name: str
    command: list[str]
    niceness: int = 0
    relied_on: bool = False
    log: Path | None = None
    """The file in which it says why it stops, if not on our standard error."""
    process: subprocess.Popen[bytes] | forking.Fork | None = field(default=None, init=False)
    started: float = field(default=0, init=False)
    pause: float = field(default=0, init=False)
    restart_at: float = field(default=0, init=False)
    logged_before: int = field(default=0, init=False)


class Supervisor:
    """Each child leads a process group, so that its own children go with it."""

    def __init__(self, environment: Mapping[str, str], say: Callable[[str], None]) -> None:
        self._environment = environment
        self._say = say
        self._children: list[Child] = []
        self.forks = False
        """Whether to run Python children as forks of this process."""

    def __enter__(self) -> Self:
        self._reaper = subprocess.Popen(
            [sys.executable, "-I", "-S", reaper.__file__],
            stdin=subprocess.PIPE,
            start_new_session=True,
            bufsize=0,
        )
        return self

    def __exit__(self, *error: object) -> None:
        self.rest()
        self._stop(self._children)
        self._reaper.communicate()

    def start(self, child: Child) -> None:
        self._children.append(child)
        self._launch(child)

    def rest(self) -> None:
        """Stop the children until the next `tend`, but for those that the others rely on."""
        self._stop([child for child in self._children if not child.relied_on])

    def tend(self) -> None:
        """Restart what has died, ever more slowly if it keeps dying."""
        now = time.monotonic()
        for child in self._children:
            if child.process and (status := child.process.poll()) is not None:
                self._bury(child)
                short_lived = now - child.started < LONGEST_PAUSE_SECONDS
                child.pause = min(child.pause * 2 + 0.2, LONGEST_PAUSE_SECONDS) * short_lived
                child.restart_at = now + child.pause
                self._say(f"The {child.name} stopped ({_ending(status)}); starting it again.")
                for line in _log_of(child)[child.logged_before :].splitlines()[-3:]:
                    self._say(f"  It said: {line.decode(errors='replace')}")
            if child.process is None and now >= child.restart_at:
                self._launch(child)

    def _launch(self, child: Child) -> None:
        child.logged_before = len(_log_of(child))
        if self.forks and forking.can_run(child.command):
            child.process = forking.Fork(child.command, self._environment, self._leave_reaper)
        else:
            child.process = subprocess.Popen(
                child.command,
                env=self._environment,
                stdin=subprocess.DEVNULL,
                start_new_session=True,
            )
        child.started = time.monotonic()
        self._tell_reaper(f"+{child.process.pid}")
        if child.niceness:
            with suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, child.process.pid, child.niceness)

    def _stop(self, children: list[Child]) -> None:
        processes = [child.process for child in children if child.process]
        for process in processes:
            process.terminate()
        deadline = time.monotonic() + PATIENCE_SECONDS
        for process in processes:
            with suppress(subprocess.TimeoutExpired):
                process.wait(max(0, deadline - time.monotonic()))
        for child in children:
            self._bury(child)

    def _bury(self, child: Child) -> None:
        if child.process is None:
            return
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(child.process.pid, signal.SIGKILL)
        # A fork that has only just been made has no group yet.
        child.process.kill()
        child.process.wait()
        self._tell_reaper(f"-{child.process.pid}")
        child.process = None

    def _leave_reaper(self) -> None:
        """In a fork: as long as that holds the pipe, the reaper would not see its end."""
        if self._reaper.stdin:
            self._reaper.stdin.close()

    def _tell_reaper(self, line: str) -> None:
        if self._reaper.stdin:
            with suppress(BrokenPipeError):
                self._reaper.stdin.write(f"{line}\n".encode())


def _ending(status: int) -> str:
    return f"status {status}" if status >= 0 else f"signal {-status}: {signal.strsignal(-status)}"


def _log_of(child: Child) -> bytes:
    try:
        return child.log.read_bytes() if child.log else b""
    except OSError:
        return b""
