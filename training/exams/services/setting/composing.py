"""The sections and questions of an exam."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from operator import or_
from typing import TypeVar

from django.db import transaction
from django.db.models import Max, Q, QuerySet, Sum
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.exams import permissions
from training.exams.models import Choice, Exam, Response, Section, Slot
from training.exams.models.exams import MAX_POINTS
from training.exams.services.rules import closing, random_selection, soundness, timing
from training.questions.models import Question, Type, Version
from training.questions.permissions import may_correct, usable_categories, usable_questions
from training.questions.services import bank

MAX_QUESTIONS = 200
MAX_SECTIONS = 50
Row = TypeVar("Row", Section, Slot)


@contextmanager
def _editing(actor: User, exam_id: int, *, adds_or_removes: bool = False) -> Iterator[Exam]:
    with transaction.atomic():
        exam = permissions.own_exam(actor, exam_id, lock=True)
        if adds_or_removes:
            if exam.attempts.filter(preview=False).exists():
                raise Refused(_("Questions cannot be added or removed once there are attempts."))
            closing.remove(exam.attempts.all())
        yield exam
        if (_slots(exam).aggregate(size=Sum("count"))["size"] or 0) > MAX_QUESTIONS:
            raise Refused(_("An exam has at most %(most)s questions.") % {"most": MAX_QUESTIONS})
        soundness.require_sound(exam)


def add_section(
    actor: User, exam_id: int, title: str = "", shuffle: bool = False, required: bool = False
) -> Section:
    with _editing(actor, exam_id) as exam:
        if exam.sections.count() >= MAX_SECTIONS:
            raise Refused(_("An exam has at most %(most)s sections.") % {"most": MAX_SECTIONS})
        last = exam.sections.aggregate(last=Max("position"))["last"] or 0
        return exam.sections.create(
            position=last + 1, title=title, shuffle=shuffle, required=required
        )


def change_section(
    actor: User,
    exam_id: int,
    section_id: int,
    *,
    title: str | None = None,
    shuffle: bool | None = None,
    required: bool | None = None,
    step: int = 0,
) -> Section:
    """Change a section. A `step` of -1 moves it up, and of 1 down."""
    with _editing(actor, exam_id) as exam:
        section = get_object_or_404(exam.sections, pk=section_id)
        if title is not None:
            section.reword("title", title)
        section.shuffle = section.shuffle if shuffle is None else shuffle
        section.required = section.required if required is None else required
        section.save()
        _renumber(_stepped(list(exam.sections.all()), section, step))
        return section


def remove_section(actor: User, exam_id: int, section_id: int) -> None:
    with _editing(actor, exam_id) as exam:
        section = get_object_or_404(exam.sections, pk=section_id)
        if section.slots.exists() or exam.sections.count() == 1:
            raise Refused(_("Only an empty section can be removed, and not the last one."))
        section.delete()


def add_questions(
    actor: User,
    exam_id: int,
    question_ids: Iterable[int],
    section_id: int | None = None,
    points: float | None = None,
) -> list[Slot]:
    """Add questions to an exam.

    Each at its newest version, by default in the last section and for its own points.
    """
    with _editing(actor, exam_id, adds_or_removes=True) as exam:
        section, added = _section(exam, section_id), []
        named = Choice.objects.filter(slot__section__exam=exam, slot__category=None)
        for question_id in question_ids:
            version = get_object_or_404(usable_questions(actor), pk=question_id).version
            same = Q(version__question=question_id) | Q(version__question__origin=question_id)
            if named.filter(same).exists():
                raise Refused(_("“%(title)s” is in this exam already.") % {"title": version})
            worth = min(version.points, MAX_POINTS) if points is None else _checked(points)
            worth = 0 if version.type == Type.DESCRIPTION else worth
            added.append(pin(Slot(section=section, points=worth), [version.pk]))
        return added


def add_draw(
    actor: User,
    exam_id: int,
    category_id: int,
    count: int,
    section_id: int | None = None,
    points: float = 1,
) -> Slot:
    """Add a slot that takes `count` questions at random from a category and those below it."""
    with _editing(actor, exam_id, adds_or_removes=True) as exam:
        category = get_object_or_404(usable_categories(actor), pk=category_id)
        if not 1 <= count <= MAX_QUESTIONS:
            raise Refused(_("An exam has at most %(most)s questions.") % {"most": MAX_QUESTIONS})
        slot = Slot(section=_section(exam, section_id), category=category, count=count)
        slot.points = _checked(points)
        pin(slot, soundness.newest(slot))
        random_selection.draw(exam)
        return slot


def change_slot(
    actor: User,
    exam_id: int,
    slot_id: int,
    *,
    points: float | None = None,
    required: bool | None = None,
    step: int = 0,
) -> Slot:
    """Change a slot. A `step` past the end of its section takes it into the next one."""
    with _editing(actor, exam_id) as exam:
        slot = get_object_or_404(_slots(exam), pk=slot_id)
        if slot.versions[0].type != Type.DESCRIPTION:
            slot.points = slot.points if points is None else _checked(points)
            slot.required = slot.required if required is None else required
        order, sections = list(slot.section.slots.all()), list(exam.sections.all())
        beside = sections.index(slot.section) + step
        if not 0 <= order.index(slot) + step < len(order) and 0 <= beside < len(sections):
            slot.section = sections[beside]
            others = list(slot.section.slots.all())
            order = [slot, *others] if step > 0 else [*others, slot]
        else:
            order = _stepped(order, slot, step)
        slot.save()
        _renumber(order)
        return slot


def move_slot(actor: User, exam_id: int, slot_id: int, section_id: int | None, place: int) -> Slot:
    """Move a slot.

    To a place, from 0, in its own section or another. A place past the end is the last.
    """
    with _editing(actor, exam_id) as exam:
        slot = get_object_or_404(_slots(exam), pk=slot_id)
        slot.section = _section(exam, section_id or slot.section_id)
        order = list(slot.section.slots.exclude(pk=slot.pk))
        order.insert(max(0, place), slot)
        slot.save(update_fields=["section"])
        _renumber(order)
        return slot


def correctable(actor: User, exam_id: int, question_id: int) -> Question:
    """A question of the exam as one that its instructors can edit.

    A bundled one, or one whose owner does not teach the class, is replaced by the actor's own copy
    with the same versions. Nothing that was asked or answered changes, nor does any other exam.
    """
    with transaction.atomic():
        exam = permissions.own_exam(actor, exam_id, lock=True)
        uses = [
            Choice.objects.filter(slot__section__exam=exam),
            Response.objects.filter(attempt__exam=exam),
        ]
        held = Question.objects.filter(
            reduce(or_, (Q(pk__in=rows.values("version__question")) for rows in uses))
        )
        copy = held.filter(origin=question_id).first()
        if copy is None:
            question = get_object_or_404(held, pk=question_id)
            if may_correct(actor, question):
                return question
            copy = bank.adopt(actor, question_id)
        timing.locked(exam.attempts.all())
        for twin in copy.versions.all():
            same = {"question": question_id, "number": twin.number, "digest": twin.digest}
            for rows in uses:
                rows.filter(version__in=Version.objects.filter(**same)).update(version=twin)
        return copy


def remove_slot(actor: User, exam_id: int, slot_id: int) -> None:
    with _editing(actor, exam_id, adds_or_removes=True) as exam:
        get_object_or_404(_slots(exam), pk=slot_id).delete()


def update_slot(actor: User, exam_id: int, slot_id: int) -> Slot:
    """Pin it to what the bank holds now. Attempts already begun keep what they were asked."""
    with _editing(actor, exam_id) as exam:
        slot = get_object_or_404(_slots(exam), pk=slot_id)
        pin(slot, soundness.newest(slot))
        random_selection.draw(exam)
        return slot


def update_question(actor: User, exam_id: int, question_id: int) -> None:
    """As `update_slot`, for one question wherever the exam names or draws it."""
    with _editing(actor, exam_id) as exam:
        pins = Choice.objects.filter(slot__section__exam=exam, version__question=question_id)
        held = Question.objects.filter(pk__in=pins.values("version__question"))
        pins.update(version=get_object_or_404(held).version)


def pin(slot: Slot, version_ids: Iterable[int]) -> Slot:
    if slot.pk is None:
        slot.position = (slot.section.slots.aggregate(last=Max("position"))["last"] or 0) + 1
        slot.save()
    slot.choices.all().delete()
    Choice.objects.bulk_create(Choice(slot=slot, version_id=pk) for pk in sorted(version_ids))
    return slot


def _slots(exam: Exam) -> QuerySet[Slot]:
    return Slot.objects.filter(section__exam=exam)


def _section(exam: Exam, section_id: int | None) -> Section:
    if section_id is None:
        return list(exam.sections.all())[-1]
    return get_object_or_404(exam.sections, pk=section_id)


def _checked(points: float) -> float:
    if not 0 <= points <= MAX_POINTS:
        message = _("Give a number of points from 0 to %(most)s.")
        raise Refused(message % {"most": MAX_POINTS}, status=400)
    return points


def _stepped(rows: list[Row], row: Row, step: int) -> list[Row]:
    index = rows.index(row)
    rows.insert(max(0, index + step), rows.pop(index))
    return rows


def _renumber(rows: Sequence[Section | Slot]) -> None:
    for position, row in enumerate(rows):
        row.position = position
        row.save(update_fields=["position"])
