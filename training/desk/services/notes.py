"""What the desk shows beside a run."""

from typing import Any

from training.desk.models import Shift
from training.desk.services import comments, crews, supervising
from training.runs.permissions import Access


def notes_on(access: Access) -> dict[str, Any]:
    """Gather the crew, comments and interventions, which change while a page is open."""
    run = access.run
    return {
        "crew": crews.of_run(run) if access.mode.shared or (run.live and not access.seat) else [],
        "shift": Shift.objects.filter(run=run).first() if access.mode.shared else None,
        "comments": comments.shown_to(access),
        "failed": supervising.failed_parts(run) if run.live and access.may_direct else [],
        "extra": supervising.extra_trains(run) if run.live and access.may_direct else [],
        "most": comments.MAX_LENGTH,
    }
