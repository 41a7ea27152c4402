"""Results as rows for a spreadsheet."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any
from uuid import UUID

from django.utils import timezone
from django.utils.translation import gettext as _

from stations.language import language
from stations.models import Edition
from training.classes.models import Classroom
from training.exams import permissions
from training.exams.models import Exam, Response
from training.exams.services.results import analysis, gradebook
from training.exams.services.rules import soundness
from training.formats.spreadsheets import Value
from training.questions.models import Type, Version
from training.questions.services import showing

Rows = Iterator[Sequence[Value]]


def of_class(classroom: Classroom) -> Rows:
    exams = list(classroom.exams.all())
    yield [_("Name"), _("Email"), *(f"{e} ({h})" for e in exams for h in ("%", _("Result")))]
    trainees = list(gradebook.of_class(classroom))
    for user, row in zip(trainees, gradebook.table(trainees, exams), strict=True):
        cells = (cell for each in row for cell in (each.percent, status_label(each.status)))
        yield [str(user), user.email, *cells]


def results(exam: Exam) -> Rows:
    yield [_("Name"), _("Email"), _("Attempts"), "%", _("Result")]
    for each in gradebook.results(exam, permissions.candidates(exam)):
        user, status = each.user, status_label(each.status)
        yield [str(user), user.email, len(each.attempts), each.percent, status]


def attempts(exam: Exam) -> Rows:
    """Make the sheet of attempts.

    A column for each place in the exam, whatever order the candidate had.
    """
    slots = [s for s in soundness.slots_of(exam) if s.versions[0].type != Type.DESCRIPTION]
    places = [(slot, draw) for slot in slots for draw in range(slot.count)]
    editions = _editions(exam)
    heads = [f"{number}. {slot} /{slot.points:g}" for number, (slot, _n) in enumerate(places, 1)]
    yield [
        _("Name"),
        _("Email"),
        _("Attempt"),
        _("Started"),
        _("Handed in"),
        "%",
        _("Result"),
        *heads,
        *[_("Edition")] * bool(editions),
    ]
    marks: dict[UUID, dict[Any, float | None]] = defaultdict(dict)
    for response in Response.objects.filter(attempt__exam=exam).defer("answer", "comment"):
        marks[response.attempt_id][response.slot_id, response.draw] = _rounded(response.mark)
    sat = exam.attempts.filter(preview=False).select_related("user")
    for each in sat.order_by("user__name", "user", "number"):
        yield [
            *(str(each.user), each.user.email, each.number),
            *(_local(each.started_at), _local(each.submitted_at), each.percent),
            status_label(gradebook.result_of(each.user, exam, [each]).status),
            *(marks[each.pk].get((slot.pk, draw)) for slot, draw in places),
            *["; ".join(editions.get(each.pk, ()))] * bool(editions),
        ]


def _editions(exam: Exam) -> dict[UUID, list[str]]:
    """By attempt, the names of those that it was asked about."""
    asked = Response.objects.filter(attempt__exam=exam, attempt__preview=False)
    used = asked.exclude(version__edition=None).order_by("version__edition")
    pairs = list(used.values_list("attempt", "version__edition").distinct())
    editions = Edition.objects.select_related("station").in_bulk({pk for _attempt, pk in pairs})
    found = defaultdict(list)
    for attempt_id, edition_id in pairs:
        found[attempt_id].append(str(editions[edition_id]))
    return found


def answers(exam: Exam) -> Rows:
    yield [_("Name"), _("Email"), _("Attempt"), _("Question"), _("Answer given"), _("Mark")]
    given = Response.objects.filter(attempt__exam=exam, attempt__preview=False)
    versions = Version.objects.filter(pk__in=given.values("version")).in_bulk()
    people = ("attempt__user__name", "attempt__user", "attempt__number")
    for each in given.select_related("attempt__user").order_by(*people, "position").iterator():
        user, version = each.attempt.user, versions[each.version_id]
        if version.type != Type.DESCRIPTION:
            station = version.station if version.item.targets else None
            words = showing.in_words(version.item, each.seed, each.answer, language(), station)
            yield [
                *(str(user), user.email, each.attempt.number, version.title),
                *("\n".join(words), _rounded(each.mark)),
            ]


def statistics(exam: Exam) -> Rows:
    yield [
        *("#", _("Question"), _("Attempts"), _("Facility"), _("Standard deviation")),
        *(_("Discrimination"), _("Discriminative efficiency")),
        *(_("Intended weight"), _("Effective weight")),
    ]
    for item in analysis.analyse(exam).items:
        of = item.figures
        shares = (
            *(of.facility, of.standard_deviation, of.discrimination_index),
            *(of.discriminative_efficiency, of.intended_weight, of.effective_weight),
        )
        yield [item.number, item.title, of.attempts, *(s and round(s, 2) for s in shares)]


def status_label(status: str) -> str:
    return {
        "passed": _("Passed"),
        "failed": _("Failed"),
        "ungraded": _("Not graded yet"),
        "sitting": _("Under way"),
        "absent": _("Not sat"),
    }[status]


def _rounded(mark: float | None) -> float | None:
    """Round as the pages do."""
    return mark and round(mark, 2)


def _local(moment: datetime | None) -> datetime | None:
    return moment and timezone.localtime(moment)
