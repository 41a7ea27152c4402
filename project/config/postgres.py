"""A connection that gives up on a silent PostgreSQL.

The server's own timeouts need it to be running, and TCP's are met by its computer's kernel.
"""

import time
from typing import Any, TypeVar

import psycopg
from psycopg.abc import PQGen

Result = TypeVar("Result")


class ImpatientConnection(psycopg.Connection[Any]):
    patience: float | None = None
    """Seconds to wait for the answer to a statement. None is for ever."""

    def wait(self, gen: PQGen[Result], *args: Any, **kwargs: Any) -> Result:
        steps = gen if self.patience is None else self._within(self.patience, gen)
        return super().wait(steps, *args, **kwargs)

    def _within(self, seconds: float, steps: PQGen[Result]) -> PQGen[Result]:
        """Pass the steps on. Psycopg resumes them ten times a second while nothing comes."""
        deadline = time.monotonic() + seconds
        try:
            wanted = next(steps)
            while (ready := (yield wanted)) or time.monotonic() < deadline:
                wanted = steps.send(ready)
        except StopIteration as finished:
            result: Result = finished.value
            return result
        self.pgconn.finish()
        raise psycopg.OperationalError(f"PostgreSQL has not answered for {seconds} seconds")
