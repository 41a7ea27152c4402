"""What every web server does for exams by itself, so that they need neither worker nor broker."""

from datetime import timedelta

from django.utils import timezone

from training.exams.services.rules import timing
from training.runs.models import Run
from training.runs.services import ticking

# The live worker comes five times a second. After this long it is away, or cannot keep up.
LATE = timedelta(seconds=1)


def every_second() -> None:
    if timing.under_way().exists():
        timing.witness()
        tasks = timing.under_way().values("responses__run")
        ticking.advance_due(Run.objects.filter(pk__in=tasks, due_at__lt=timezone.now() - LATE))
