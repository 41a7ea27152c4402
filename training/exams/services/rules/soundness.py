"""Whether an exam can be sat as it stands, and what has changed under its questions."""

from dataclasses import dataclass

from django.db.models import F, Prefetch, QuerySet
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.exams.models import Choice, Exam, Slot
from training.exams.services.rules import random_selection
from training.formats.questions import rewards_ticking_all
from training.questions.models import Type, Version
from training.questions.permissions import is_open_to_any
from training.questions.services import amendments


@dataclass(frozen=True)
class SlotStatus:
    """`flags` are what amendments touch. `behind` says that the bank has something newer."""

    slot: Slot
    flags: list[tuple[Version, list[str]]]
    behind: bool

    @property
    def overgenerous(self) -> list[Version]:
        """Multiple choices, imported or of an earlier release, that pay for ticking everything."""
        many = (each for each in self.slot.versions if each.type == Type.MULTIPLE_CHOICE)
        return [each for each in many if rewards_ticking_all(each.item.wording)]


def slots_of(exam: Exam) -> QuerySet[Slot]:
    pins = Choice.objects.select_related("version__question", "version__edition__station")
    slots = Slot.objects.filter(section__exam=exam).select_related("section", "category")
    return slots.prefetch_related(Prefetch("choices", pins))


def problems(exam: Exam) -> list[str]:
    slots, found = list(slots_of(exam)), []
    if not any(slot.points for slot in slots):
        found.append(_("Add a question that is worth points first."))
    try:
        random_selection.draw(exam)
    except Refused as refusal:
        found.append(str(refusal))
    needed = sum(sum(sorted(map(_minutes, slot.versions))[-slot.count :]) for slot in slots)
    if exam.minutes and needed > exam.minutes:
        message = _("The practical tasks take %(minutes)s minutes, more than the time limit.")
        found.append(message % {"minutes": needed})
    return found


def require_sound(exam: Exam) -> None:
    """Refuse a change that would leave a published exam unfit to sit."""
    if exam.published and (found := problems(exam)):
        raise Refused(" ".join(found))


def slot_statuses(exam: Exam) -> list[SlotStatus]:
    slots = list(slots_of(exam))
    flags = amendments.flags_of(version for slot in slots for version in slot.versions)
    return [
        SlotStatus(
            slot,
            [(version, flags[version.pk]) for version in slot.versions if version.pk in flags],
            newest(slot) != {version.pk for version in slot.versions},
        )
        for slot in slots
    ]


def older_pins() -> QuerySet[Choice]:
    """Those to a version that is no longer its question's newest."""
    return Choice.objects.exclude(version=F("version__question__current"))


def newest(slot: Slot) -> set[int]:
    """The versions that the slot would be pinned to if it were added today.

    A draw from a category that is no longer shared with the class gets no further questions.
    """
    teachers = User.objects.filter(classes_taught__exams=slot.section.exam_id)
    if slot.category and is_open_to_any(slot.category, teachers):
        pool = dict(slot.category.pool().values_list("pk", "current"))
        pins = Choice.objects.filter(slot__section__exam=slot.section.exam_id)
        corrected = pins.filter(version__question__origin__in=pool)
        pool |= corrected.values_list("version__question__origin", "version__question__current")
        return set(pool.values())
    return {version.question.current_id or version.pk for version in slot.versions}


def _minutes(version: Version) -> int:
    task = version.item.practical
    return task.minutes if task else 0
