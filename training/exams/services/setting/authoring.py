"""Making an exam and setting its rules. `composing` fills it with questions."""

from copy import deepcopy
from datetime import datetime, timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.classes.permissions import open_class
from training.exams import permissions
from training.exams.models import Action, Allowance, Choice, Exam, Slot
from training.exams.services.rules import audit, closing, rescheduling, soundness

SETTINGS = [
    *("title", "intro", "opens_at", "closes_at", "minutes", "max_attempts", "wait_minutes"),
    *("access_code", "closed_book", "pass_mark", "critical_fails", "counting"),
    *("show_marks", "show_key", "feedback_passed", "feedback_failed"),
]
ALLOWED = ["extra_minutes", "extra_attempts", "opens_at", "closes_at"]
MAX_DAYS = 3660


@transaction.atomic
def create(actor: User, class_id: int, **settings: Any) -> Exam:
    exam = Exam(classroom=open_class(actor, class_id))
    _set(exam, settings)
    exam.sections.create()
    return exam


@transaction.atomic
def change(actor: User, exam_id: int, *, end_attempts: bool = True, **settings: Any) -> Exam:
    """Change an exam's settings.

    Times reach the attempts under way at once; the pass mark reaches them by a regrade. Without
    `end_attempts`, a change of times that would end one raises `EndsAttempts`.
    """
    exam = permissions.own_exam(actor, exam_id, lock=True)
    times = (exam.minutes, exam.closes_at)
    _set(exam, settings)
    soundness.require_sound(exam)
    if times != (exam.minutes, exam.closes_at):
        rescheduling.reschedule(exam, end_attempts=end_attempts)
    return exam


@transaction.atomic
def publish(actor: User, exam_id: int, published: bool = True) -> Exam:
    """Publish or hide an exam. Hiding stops new attempts; those under way go on."""
    exam = permissions.own_exam(actor, exam_id, lock=True)
    exam.published = published
    soundness.require_sound(exam)
    exam.save(update_fields=["published"])
    return exam


@transaction.atomic
def release(actor: User, exam_id: int, released: bool = True) -> Exam:
    exam = permissions.own_exam(actor, exam_id, lock=True)
    if exam.released != released:
        exam.released = released
        exam.save(update_fields=["released"])
        audit.note(actor, exam, Action.RELEASE if released else Action.WITHHOLD)
    return exam


@transaction.atomic
def copy(actor: User, exam_id: int, class_id: int, days: int = 0) -> Exam:
    """An unpublished copy, without attempts or allowances, whose window lies `days` later."""
    source = permissions.readable_exam(actor, exam_id)
    exam = Exam(classroom=open_class(actor, class_id), translations=deepcopy(source.translations))
    for name in SETTINGS:
        setattr(exam, name, getattr(source, name))
    _move(exam, days)
    for section in source.sections.prefetch_related("slots__choices"):
        fields = ("position", "title", "translations", "shuffle", "required")
        twin = exam.sections.create(**{name: getattr(section, name) for name in fields})
        for slot in section.slots.all():
            kept = ("position", "category_id", "count", "points", "required")
            made = Slot.objects.create(section=twin, **{name: getattr(slot, name) for name in kept})
            pins = [Choice(slot=made, version_id=each.version_id) for each in slot.choices.all()]
            Choice.objects.bulk_create(pins)
    return exam


@transaction.atomic
def postpone(actor: User, exam_id: int, days: int, *, end_attempts: bool = True) -> Exam:
    """Move the window, and everybody's own, by whole days."""
    exam = permissions.own_exam(actor, exam_id, lock=True)
    _move(exam, days)
    for allowance in exam.allowances.all():
        _move(allowance, days)
    rescheduling.reschedule(exam, end_attempts=end_attempts)
    return exam


@transaction.atomic
def delete(actor: User, exam_id: int) -> None:
    exam = permissions.own_exam(actor, exam_id, lock=True)
    if exam.attempts.filter(preview=False).exists():
        raise Refused(_("This exam has attempts. Hide it instead, or delete those first."))
    closing.remove(exam.attempts.all())
    exam.delete()


@transaction.atomic
def allow(
    actor: User,
    exam_id: int,
    user_id: int,
    reason: str = "",
    *,
    end_attempts: bool = True,
    **terms: Any,
) -> Allowance:
    """Change the terms that are named and keep the others. With none, the exam's apply again."""
    exam = permissions.own_exam(actor, exam_id, lock=True)
    trainee = get_object_or_404(permissions.candidates(exam), pk=user_id)
    old = exam.allowances.filter(user=trainee).first() or Allowance()
    kept = {name: getattr(old, name) for name in ALLOWED if terms}
    new = Allowance(exam=exam, user=trainee, **kept | terms)
    _validate(new)
    exam.allowances.filter(user=trainee).delete()
    if _granted(new):
        new.save()
    if _granted(new) != _granted(old):
        changed = {"before": _granted(old), "after": _granted(new)}
        audit.note(actor, exam, Action.ALLOWANCE, reason, trainee=trainee, **changed)
        rescheduling.reschedule(exam, trainee.pk, end_attempts=end_attempts)
    return new


def _granted(allowance: Allowance) -> dict[str, Any]:
    given = {name: value for name in ALLOWED if (value := getattr(allowance, name))}
    return {k: v.isoformat() if isinstance(v, datetime) else v for k, v in given.items()}


def _set(exam: Exam, settings: dict[str, Any]) -> None:
    for name, value in settings.items():
        if name not in SETTINGS:
            raise TypeError(f"an exam has no setting {name!r}")
        if name in ("title", "intro"):
            exam.reword(name, value)
        else:
            setattr(exam, name, value)
    _validate(exam)
    exam.save()


def _move(terms: Exam | Allowance, days: int) -> None:
    if abs(days) > MAX_DAYS:
        raise Refused(_("An exam can be moved by at most ten years."), status=400)
    for name in ("opens_at", "closes_at"):
        if moment := getattr(terms, name):
            # In local time, where nine o'clock stays nine o'clock when the clocks change.
            setattr(terms, name, timezone.localtime(moment) + timedelta(days=days))
    _validate(terms)
    terms.save()


def _validate(row: Exam | Allowance) -> None:
    try:
        row.full_clean(validate_unique=False, validate_constraints=False)
    except ValidationError as error:
        said = (f"{name}: {' '.join(texts)}" for name, texts in error.message_dict.items())
        raise Refused(" ".join(said), status=400) from error
