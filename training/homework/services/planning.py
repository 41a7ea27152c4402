"""Setting a class's homework, moving it, taking it back, and copying it to another class."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.classes.models import Classroom
from training.classes.permissions import open_class
from training.homework.models import Assignment, Kind
from training.homework.permissions import lock_running_class
from training.homework.services.completion import plan_of
from training.homework.services.material import Material, Work

MAX_ASSIGNMENTS = 100
MAX_DAYS = 3660


@dataclass(frozen=True)
class Copy:
    """`left_out` is what the other class had already, and work that no longer exists."""

    added: list[Assignment]
    left_out: int


def assign(
    actor: User, class_id: int, names: Iterable[str], due: date, *, afresh: bool = False
) -> list[Assignment]:
    """Set all of this work, or none."""
    open_class(actor, class_id)
    _require_to_come(due)
    material = Material.open_to(actor)
    # Before the transaction, because old editions may have to be compiled.
    new = [_unsaved(_named(material, name), due, afresh) for name in dict.fromkeys(names)]
    if not new:
        raise Refused(_("Tick the work that you want to set."), status=400)
    with transaction.atomic():
        classroom = lock_running_class(actor, class_id)
        if twin := classroom.assignments.filter(work__in=[each.work for each in new]).first():
            message = _("“%(title)s” is set already. You can change its date in the plan.")
            raise Refused(message % {"title": twin})
        return _add(classroom, new)


@transaction.atomic
def move(actor: User, class_id: int, assignment_id: int, due: date) -> Assignment:
    assignment = _locked(actor, class_id, assignment_id)
    if due != assignment.due:
        _require_to_come(due)
        assignment.due = due
        assignment.save(update_fields=["due"])
    return assignment


@transaction.atomic
def remove(actor: User, class_id: int, assignment_id: int) -> None:
    """Take homework off the plan. What was done for it stays, and counts if it is set again."""
    _locked(actor, class_id, assignment_id).delete()


def copy(actor: User, class_id: int, target_id: int, days: int = 0) -> Copy:
    """Set one class's homework for another, `days` later. Doing so again adds nothing."""
    items = plan_of(open_class(actor, class_id))
    open_class(actor, target_id)
    if target_id == class_id:
        raise Refused(_("Choose another class to copy to."), status=400)
    if abs(days) > MAX_DAYS:
        raise Refused(_("A plan can be moved by at most ten years."), status=400)
    new = [
        _unsaved(each.work, each.assignment.due + timedelta(days=days), each.assignment.afresh)
        for each in items
        if each.work
    ]
    with transaction.atomic():
        target = lock_running_class(actor, target_id)
        held = set(target.assignments.values_list("work", flat=True))
        added = _add(target, [each for each in new if each.work not in held])
    return Copy(added, len(items) - len(added))


def _named(material: Material, name: str) -> Work:
    if work := material.find(name):
        return work
    raise Refused(_("There is no such work to set: %(name)s") % {"name": name[:200]}, status=400)


def _unsaved(work: Work, due: date, afresh: bool) -> Assignment:
    return Assignment(
        work=work.name,
        due=due,
        set_at=timezone.now(),
        title={code: work.title_in(code) for code in ("nl", "en")},
        edition=work.edition,
        versions=work.versions(),
        # A chapter is completed once and for all.
        afresh=afresh and work.kind is not Kind.CHAPTER,
    )


def _add(classroom: Classroom, new: Sequence[Assignment]) -> list[Assignment]:
    if classroom.assignments.count() + len(new) > MAX_ASSIGNMENTS:
        message = _("A class has at most %(most)s assignments.")
        raise Refused(message % {"most": MAX_ASSIGNMENTS})
    for assignment in new:
        assignment.classroom = classroom
    return Assignment.objects.bulk_create(new)


def _locked(actor: User, class_id: int, assignment_id: int) -> Assignment:
    return get_object_or_404(lock_running_class(actor, class_id).assignments, pk=assignment_id)


def _require_to_come(due: date) -> None:
    if not 0 <= (due - timezone.localdate()).days <= MAX_DAYS:
        raise Refused(_("Choose today, or a day in the next ten years."), status=400)
