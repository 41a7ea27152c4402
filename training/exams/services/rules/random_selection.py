"""Drawing the questions of one attempt."""

import random
import secrets
from collections import defaultdict
from dataclasses import dataclass
from itertools import count, groupby

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from project.db.prepared import prepared
from project.refusals import Refused
from training.exams.models import Choice, Exam, Response, Slot
from training.exams.models.attempts import new_seed
from training.formats.presenting import AS_WRITTEN
from training.questions.models import Type


@dataclass(frozen=True)
class _Place:
    slot: Slot
    draw: int
    # By question id, the version's id, its type and whether its options keep their order.
    candidates: dict[int, tuple[int, str, bool]]


def draw(exam: Exam, met: frozenset[int] = frozenset()) -> list[Response]:
    """Select the questions of a new attempt, as responses.

    Unsaved, in order. No question comes twice, and those `met` before are drawn last.
    """
    # Seeded once: a system call for each number would give way to another thread each time.
    chance, places = random.Random(secrets.randbits(256)), _places(exam)
    wishes = [
        sorted(place.candidates, key=lambda question: (question in met, chance.random()))
        for place in places
    ]
    holders: dict[int, int] = {}
    if not all(_assign_question(index, wishes, holders, set()) for index in range(len(places))):
        raise Refused(_("There are too few different questions for the random draws."))
    drawn = {index: places[index].candidates[question] for question, index in holders.items()}
    order: list[int] = []
    # A text keeps its place, before the questions that it introduces.
    for (section, text), group in groupby(
        range(len(places)), lambda i: (places[i].slot.section, drawn[i][1] == Type.DESCRIPTION)
    ):
        run = list(group)
        order += chance.sample(run, len(run)) if section.shuffle and not text else run
    numbers = count(1)
    return [
        Response(
            position=position,
            number=None if drawn[index][1] == Type.DESCRIPTION else next(numbers),
            slot=places[index].slot,
            draw=places[index].draw,
            version_id=drawn[index][0],
            seed=AS_WRITTEN if drawn[index][2] else new_seed(),
            **places[index].slot.stakes,
        )
        for position, index in enumerate(order, 1)
    ]


def _places(exam: Exam) -> list[_Place]:
    pools: dict[int, dict[int, tuple[int, str, bool]]] = defaultdict(dict)
    for slot, question, version, kind, keeps_order in _choices(exam):
        pools[slot][question] = (version, kind, keeps_order)
    slots = _slots(exam)
    return [_Place(slot, number, pools[slot.pk]) for slot in slots for number in range(slot.count)]


@prepared
def _choices(exam: Exam) -> QuerySet[Choice, tuple[int, int, int, str, bool]]:
    return Choice.objects.filter(slot__section__exam=exam).values_list(
        "slot", "version__question", "version", "version__type", "version__keeps_order"
    )


@prepared
def _slots(exam: Exam) -> QuerySet[Slot]:
    return Slot.objects.filter(section__exam=exam).select_related("section")


def _assign_question(
    index: int, wishes: list[list[int]], holders: dict[int, int], tried: set[int]
) -> bool:
    """Find a question for one place, and return whether there is one.

    Pools can overlap, so a place may have to ask another to take a different question.
    """
    for question in sorted(wishes[index], key=holders.__contains__):
        if question not in tried:
            tried.add(question)
            if question not in holders or _assign_question(
                holders[question], wishes, holders, tried
            ):
                holders[question] = index
                return True
    return False
