"""Settings under which the broker gets every task twice, and workers note what they took."""

from celery import signals
from kombu import Producer

from project.settings import *  # noqa: F403
from project.settings import DATA_DIR

_publish = Producer.publish


def _publish_twice(*args, **kwargs):
    _publish(*args, **kwargs)
    return _publish(*args, **kwargs)


Producer.publish = _publish_twice


@signals.task_postrun.connect
def _note(task_id, task, state, **kwargs):
    with (DATA_DIR / "tasks.log").open("a") as log:
        log.write(f"{task.name} {task_id} {state}\n")
