import logging

from django.db import OperationalError

from project.ops.outages import OncePerMinute


def test_an_outage_is_logged_once_a_minute_and_any_other_error_every_time():
    def logged(error, second):
        details = {"exc_info": (type(error), error, None), "created": second}
        return quiet.filter(logging.makeLogRecord(details))

    quiet, away = OncePerMinute(), RuntimeError("the task failed")
    away.__cause__ = OperationalError("connection refused")
    assert [logged(away, second) for second in (0, 1, 59, 60)] == [True, False, False, True]
    assert logged(OperationalError("disk is full"), 61)
    assert all(logged(KeyError("bug"), second) for second in (61, 62))
