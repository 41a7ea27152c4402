"""The scheduler of the periodic tasks."""

from celery.beat import Scheduler


class Schedule(Scheduler):
    def adjust(self, n: float, drift: float = 0) -> float:
        """Leave the time to sleep as it is.

        Celery would wake 10 ms early and spin until it is time, five times a second.
        """
        return n
