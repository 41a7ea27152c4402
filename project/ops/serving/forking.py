"""Runs `python -m MODULE` as a fork of this process, instead of in a new interpreter.

A fork is at work at once, and shares the memory of all that was loaded before it.
"""

import ctypes
import multiprocessing
import os
import runpy
import signal
import subprocess
import sys
from collections.abc import Callable, Mapping

from setproctitle import setproctitle

# -P keeps a stray `project` folder in the working directory from shadowing ours.
PYTHON = [sys.executable, "-P", "-m"]
# The system libraries of macOS do not survive a fork.
SUPPORTED = sys.platform == "linux"
# What glibc reads from the environment when a program starts, and its numbers for `mallopt`.
_ALLOCATOR_OPTIONS = {
    "MALLOC_TRIM_THRESHOLD_": -1,
    "MALLOC_MMAP_THRESHOLD_": -3,
    "MALLOC_ARENA_MAX": -8,
}


def can_run(command: list[str]) -> bool:
    return SUPPORTED and command[: len(PYTHON)] == PYTHON


class Fork:
    """A process in a session of its own, with as much of `subprocess.Popen` as a supervisor uses.

    The caller must have no other thread and no database connection. `first` runs in the fork.
    """

    def __init__(
        self, command: list[str], environment: Mapping[str, str], first: Callable[[], None]
    ) -> None:
        arguments = (command[len(PYTHON) :], environment, first)
        self._process = multiprocessing.get_context("fork").Process(target=_run, args=arguments)
        self._process.start()
        assert self._process.pid
        self.pid = self._process.pid
        self.terminate, self.kill = self._process.terminate, self._process.kill

    def poll(self) -> int | None:
        return self._process.exitcode

    def wait(self, timeout: float | None = None) -> None:
        self._process.join(timeout)
        if timeout is not None and self.poll() is None:
            raise subprocess.TimeoutExpired(str(self.pid), timeout)


def _run(words: list[str], environment: Mapping[str, str], first: Callable[[], None]) -> None:
    os.setsid()
    first()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)
    # Before the environment changes: that is how it finds the command line.
    setproctitle(" ".join(words))
    os.environ.update(environment)
    _tune_allocator()
    sys.argv = words
    runpy.run_module(words[0], run_name="__main__", alter_sys=True)


def _tune_allocator() -> None:
    mallopt = getattr(ctypes.CDLL(None), "mallopt", None)
    for name, option in _ALLOCATOR_OPTIONS.items():
        if mallopt and os.environ.get(name, "").isdecimal():
            mallopt(option, int(os.environ[name]))
