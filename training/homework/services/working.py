"""Doing homework: one's own list, starting its runs, and confirming that an article was read."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.desk.services import scenarios
from training.homework import versions
from training.homework.models import Assignment, Evidence, Kind
from training.homework.permissions import open_assignment, require_running
from training.homework.services import completion
from training.homework.services.completion import Item, Standing
from training.homework.services.material import Work
from training.runs.models import Run, Status
from training.runs.modes import PRACTICE, Mode
from training.runs.services import starting
from training.study.services.starting import procedure_key, start_procedure


def homework_of(user: User) -> list[Standing]:
    """List a trainee's homework in all their running classes, the soonest due first."""
    own = user.memberships.filter(accepted=True, classroom__archived=False)
    assignments = Assignment.objects.filter(classroom__in=own.values("classroom"))
    items = completion.items_of(assignments.select_related("classroom"))
    if not items:
        return []
    members = list(own)
    found = [
        standing
        for member, row in zip(members, completion.table(members, items), strict=True)
        for standing in row
        if standing.item.assignment.classroom_id == member.classroom_id
    ]
    return sorted(found, key=lambda standing: standing.due)


def open_item(actor: User, assignment_id: int) -> Item:
    return completion.items_of([open_assignment(actor, assignment_id)])[0]


def standing_of(user: User, item: Item) -> Standing | None:
    """None for the class's instructors."""
    member = user.memberships.filter(classroom=item.assignment.classroom_id, accepted=True)
    return next((row[0] for row in completion.table(member, [item])), None)


def start(actor: User, assignment_id: int, mode: Mode = PRACTICE) -> Run:
    """Start a run of a procedure or scenario, or return the one that the actor left unfinished."""
    work = _work_to_do(open_item(actor, assignment_id))
    if work.edition is None or work.kind is Kind.ARTICLE:
        raise Refused(_("This homework is not done in a run."), status=400)
    if unfinished := _unfinished(actor, work, mode):
        return unfinished
    if work.scenario is None:
        return start_procedure(actor, work.edition, work.columns[0].id, work.post, mode)
    edition = scenarios.fit_edition(work.own) if work.own else work.edition
    seed = scenarios.SEED if work.own else None
    return starting.start(
        actor, edition, work.scenario, [work.post], mode=mode, key=work.key, seed=seed, once=True
    )


def confirm_reading(actor: User, assignment_id: int, version: str = "") -> Standing:
    """Record that the actor has read an article: in this `version`, if one is named."""
    item = open_item(actor, assignment_id)
    work = _work_to_do(item)
    with transaction.atomic():
        User.objects.select_for_update(no_key=True).get(pk=actor.pk)
        standing = standing_of(actor, item)
        if standing is None:
            raise PermissionDenied(_("Only the trainees of this class do its homework."))
        if work.kind is not Kind.ARTICLE:
            raise Refused(_("Only an article is completed by reading it."), status=400)
        if standing.done_at:
            return standing
        (current,) = work.versions()
        if version not in ("", current):
            raise Refused(_("This article has just been amended. Please read it again."))
        now = timezone.now()
        Evidence.objects.create(
            user=actor, work=work.name, version=current, begun_at=now, done_at=now
        )
    return Standing(item, standing.due, now)


def _work_to_do(item: Item) -> Work:
    require_running(item.assignment.classroom)
    if item.work is None:
        raise Refused(_("This work no longer exists, so it is no longer asked."))
    return item.work


def _unfinished(actor: User, work: Work, mode: Mode) -> Run | None:
    keys = [procedure_key(column.id) for column in work.columns] or [work.key]
    live = Run.objects.filter(seats__user=actor, status=Status.LIVE, mode=mode.name, resumed_from=0)
    for run in live.filter(edition=work.edition, scenario_key__in=keys).order_by("-acted_at"):
        as_now = work.scenario is None or [versions.of_scenario(run.spec)] == work.versions()
        if work.post in run.posts and as_now:
            return run
    return None
