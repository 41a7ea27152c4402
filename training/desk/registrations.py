"""What the desk adds to the site, to classes, to runs and to the question bank."""

from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.accounts.models import User
from project.web.menu import Entry
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.models import Edition
from training.classes import hooks as class_hooks
from training.desk import permissions
from training.desk.forms import TrainForm
from training.desk.services import choices, comments, scenarios
from training.desk.services.notes import notes_on
from training.questions import hooks as question_hooks
from training.runs import hooks as run_hooks
from training.runs.hooks import Addon, TimelineMark
from training.runs.permissions import Access

MENU = [
    Entry(_("Together"), "desk:together", order=32),
    Entry(_("Desk"), "desk:desk", order=52, audience="instructor"),
]
site_hooks.menu.register(*MENU)


CLASS_TABS = [Entry(_("Desk"), "desk:class", order=35)]
class_hooks.tabs.register(*CLASS_TABS)


@run_hooks.supervised.register
def supervised(user: User) -> Q | None:
    return Q(shift__host=user) if user.has_role("instructor") else None


@run_hooks.page_addons.register
def page_addons(access: Access) -> list[Addon]:
    if not permissions.may_read_comments(access):
        return []
    desk = notes_on(access)
    if access.may_direct:
        station = access.run.station
        desk["parts"] = choices.failing_parts(station)
        desk["train"] = TrainForm(station=station, auto_id="desk-%s", extra=True)
    return [Addon("desk/addon.html", {"desk": desk})]


@run_hooks.result_addons.register
def result_addons(access: Access) -> list[Addon]:
    desk = notes_on(access)
    wanted = access.supervises or desk["crew"]
    return [Addon("desk/result.html", {"desk": desk})] if wanted else []


@run_hooks.timeline_marks.register
def timeline_marks(access: Access) -> list[TimelineMark]:
    return [
        {"time": comment.time, "label": str(comment.author), "text": comment.text}
        for comment in comments.shown_to(access)
    ]


@question_hooks.instructors_scenarios.register
def instructors_scenarios(user: User, edition: Edition) -> dict[str, ScenarioSpec]:
    here = scenarios.usable(user).filter(station=edition.station_id)
    return {each.key: each.spec for each in here}
