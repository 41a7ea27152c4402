"""Results as rows for a spreadsheet."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any
from uuid import UUID

from django.utils import timezone
from django.utils.translation import gettext as _

from stations.language import language
from training.classes.models import Classroom
from training.exams import access, analysis, gradebook, soundness
from training.exams.models import Exam, Response
from training.exchange.spreadsheets import Value
from training.questions import showing
from training.questions.models import Type, Version

Rows = Iterator[Sequence[Value]]


def of_class(classroom: Classroom) -> Rows:
    exams = list(classroom.exams.all())
    yield [_("Name"), _("Email"), *(f"{e} ({h})" for e in exams for h in ("%", _("Result")))]
    trainees = list(classroom.trainees())
    for user, row in zip(trainees, gradebook.table(trainees, exams), strict=True):
        cells = (cell for each in row for cell in (each.percent, status_label(each.status)))
        yield [str(user), user.email, *cells]


def results(exam: Exam) -> Rows:
    yield [_("Name"), _("Email"), _("Attempts"), "%", _("Result")]
    for each in gradebook.results(exam, access.candidates(exam)):
        user, status = each.user, status_label(each.status)
        yield [str(user), user.email, len(each.attempts), each.percent, status]


def attempts(exam: Exam) -> Rows:
    """A column for each place in the exam, whatever order the candidate had."""
    slots = [s for s in soundness.slots_of(exam) if s.versions[0].type != Type.DESCRIPTION]
    places = [(slot, draw) for slot in slots for draw in range(slot.count)]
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
    ]
    marks: dict[UUID, dict[Any, float | None]] = defaultdict(dict)
    for response in Response.objects.filter(attempt__exam=exam).defer("answer", "comment"):
        mark = response.mark
        marks[response.attempt_id][response.slot_id, response.draw] = mark and round(mark, 4)
    sat = exam.attempts.filter(preview=False).select_related("user")
    for each in sat.order_by("user__name", "user", "number"):
        yield [
            *(str(each.user), each.user.email, each.number),
            *(_local(each.started_at), _local(each.submitted_at), each.percent),
            status_label(gradebook.result_of(each.user, exam, [each]).status),
            *(marks[each.pk].get((slot.pk, draw)) for slot, draw in places),
        ]


def answers(exam: Exam) -> Rows:
    yield [_("Name"), _("Email"), _("Attempt"), _("Question"), _("Answer given"), _("Mark")]
    given = Response.objects.filter(attempt__exam=exam, attempt__preview=False)
    versions = Version.objects.filter(pk__in=given.values("version")).in_bulk()
    people = ("attempt__user__name", "attempt__user", "attempt__number")
    for each in given.select_related("attempt__user").order_by(*people, "position").iterator():
        user, version = each.attempt.user, versions[each.version_id]
        if version.type != Type.DESCRIPTION:
            words = "\n".join(showing.in_words(version.item, each.seed, each.answer, language()))
            yield [str(user), user.email, each.attempt.number, version.title, words, each.mark]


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


def _local(moment: datetime | None) -> datetime | None:
    return moment and timezone.localtime(moment)
