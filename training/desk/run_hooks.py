from typing import Any

from django.db.models import Q

from project.accounts.models import User
from training.desk.forms import TrainForm
from training.desk.models import Shift
from training.desk.services import choices, comments, crews, supervising
from training.runs.hooks import Addon
from training.runs.permissions import Access


def supervised(user: User) -> Q | None:
    return Q(shift__host=user) if user.has_role("instructor") else None


def page_addons(access: Access) -> list[Addon]:
    if not comments.may_read(access):
        return []
    desk = notes(access)
    if access.may_direct:
        station = access.run.station
        desk["parts"] = choices.failing_parts(station)
        desk["train"] = TrainForm(station=station, auto_id="desk-%s", extra=True)
    return [Addon("desk/addon.html", {"desk": desk})]


def result_addons(access: Access) -> list[Addon]:
    desk = notes(access)
    wanted = access.supervises or desk["crew"]
    return [Addon("desk/result.html", {"desk": desk})] if wanted else []


def timeline_marks(access: Access) -> list[dict[str, Any]]:
    return [
        {"time": comment.time, "label": str(comment.author), "text": comment.text}
        for comment in comments.shown_to(access)
    ]


def notes(access: Access) -> dict[str, Any]:
    """What changes beside the simulation while a page is open."""
    run = access.run
    return {
        "crew": crews.of_run(run) if access.mode.shared or (run.live and not access.seat) else [],
        "shift": Shift.objects.filter(run=run).first() if access.mode.shared else None,
        "comments": comments.shown_to(access),
        "failed": supervising.failed_parts(run) if run.live and access.may_direct else [],
        "extra": supervising.extra_trains(run) if run.live and access.may_direct else [],
        "most": comments.MAX_LENGTH,
    }
