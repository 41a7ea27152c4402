"""Work whose memory should go back to the system afterwards."""

import multiprocessing
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import TypeVar

from django.core.management import CommandError

Result = TypeVar("Result")


def run_in_child_process(work: Callable[[], Result]) -> Result:
    """Run `work` in a forked process and return its result.

    Call this before opening the database: the child must not share a connection.
    """
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    child = context.Process(target=_send_result, args=(work, sender))
    child.start()
    sender.close()
    try:
        answer: Result | CommandError = receiver.recv()
    except EOFError:
        raise CommandError("Seinhuis cannot start: its preparation broke off.") from None
    finally:
        child.join()
        receiver.close()
    if isinstance(answer, CommandError):
        raise answer
    return answer


def _send_result(work: Callable[[], object], sender: Connection) -> None:
    """Send the result or the CommandError. Any other error prints its own traceback."""
    try:
        sender.send(work())
    except CommandError as error:
        sender.send(error)
