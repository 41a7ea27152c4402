"""Kills the supervisor's children if it dies without stopping them, as after `kill -9`.

Run as a script. Standard input brings `+GROUP` and `-GROUP` lines, and ends when the supervisor
does, however that happens.
"""

import os
import signal
import sys
from contextlib import suppress


def main() -> None:
    groups: set[int] = set()
    for line in sys.stdin:
        (groups.add if line.startswith("+") else groups.discard)(int(line[1:]))
    for group in groups:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(group, signal.SIGKILL)


if __name__ == "__main__":
    main()
