"""Processes at a low priority for slow requests, which on a thread would compete with a click.

They are not the jobs worker's, where a person could wait minutes for a proof or a regrade.
A process with threads cannot safely fork, so a copy that was made before it had any does that.
"""

import asyncio
import gc
import os
import pickle
import signal
import socket
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from project.web.lanes import gateway
from project.web.lanes.gateway import Answer, Application, Environ

NICENESS = 5
IDLE_SECONDS = 300
_LENGTH_BYTES = 8


class Lost(Exception):
    """The process ended before it had answered."""


@dataclass
class _Process:
    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter
    dismissal: asyncio.TimerHandle | None = None


class Processes:
    """Make this before any thread or connection. They start when needed, and end when idle."""

    def __init__(self, application: Application) -> None:
        self._idle: list[_Process] = []
        self._orders, orders = socket.socketpair()
        # The collector would write to every object, and so copy the memory that they share.
        gc.freeze()
        _fork(lambda: _start_on_order(orders, application), closing=self._orders)
        orders.close()

    async def call(self, environ: Environ, body: bytes) -> Answer:
        process = await self._take()
        try:
            process.writer.write(_packed((environ, body)))
            length = int.from_bytes(await process.reader.readexactly(_LENGTH_BYTES))
            answer: Answer = pickle.loads(await process.reader.readexactly(length))
        except BaseException as error:
            process.writer.close()
            if isinstance(error, OSError | EOFError):
                raise Lost from error
            raise
        loop = asyncio.get_running_loop()
        process.dismissal = loop.call_later(IDLE_SECONDS, process.writer.close)
        self._idle.append(process)
        return answer

    async def _take(self) -> _Process:
        """The one that worked last, whose caches are the fullest."""
        while self._idle:
            process = self._idle.pop()
            if not (process.writer.is_closing() or process.reader.at_eof()):
                if process.dismissal:
                    process.dismissal.cancel()
                return process
        ours, theirs = socket.socketpair()
        with theirs:
            try:
                socket.send_fds(self._orders, [b"+"], [theirs.fileno()])
            except OSError as error:
                ours.close()
                # Only a new web server can make a new copy, and `serve` will start one.
                os.kill(os.getpid(), signal.SIGTERM)
                raise Lost from error
        return _Process(*await asyncio.open_unix_connection(sock=ours))


def _fork(work: Callable[[], None], *, closing: socket.socket) -> None:
    if os.fork():
        return
    try:
        closing.close()
        work()
    except Exception:
        traceback.print_exc()
    finally:
        os._exit(0)


def _start_on_order(orders: socket.socket, application: Application) -> None:
    """Each order is a connection to serve. They end when the web server does."""
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while descriptors := socket.recv_fds(orders, 1, 1)[1]:
        with socket.socket(fileno=descriptors[0]) as connection:
            _fork(lambda: _serve(connection, application), closing=orders)


def _serve(connection: socket.socket, application: Application) -> None:
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    os.nice(NICENESS)
    with suppress(ConnectionError), connection.makefile("rb") as requests:
        while length := int.from_bytes(requests.read(_LENGTH_BYTES)):
            environ, body = pickle.loads(requests.read(length))
            connection.sendall(_packed(gateway.call(application, environ, body)))


def _packed(message: object) -> bytes:
    data = pickle.dumps(message)
    return len(data).to_bytes(_LENGTH_BYTES) + data
