"""A class's homework and progress, or one trainee's, as rows for a spreadsheet."""

from collections.abc import Callable, Iterator, Sequence

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from training.classes.models import Classroom, Membership
from training.formats.spreadsheets import Value
from training.homework.services import completion, findings, stages
from training.study.models import Stage

Rows = Iterator[Sequence[Value]]


def sheets(
    classroom: Classroom, members: QuerySet[Membership], absolute: Callable[[str], str]
) -> dict[str, tuple[str, Rows]]:
    """Give each sheet's title and rows by its name. A sheet costs nothing until it is read."""
    return {
        "homework": (_("Homework"), _homework(classroom, members)),
        "plan": (_("Plan"), _plan(classroom)),
        "procedures": (_("Procedures"), _procedures(members)),
        "findings": (_("Findings"), _findings(members, absolute)),
    }


def _plan(classroom: Classroom) -> Rows:
    items = completion.plan_of(classroom)
    yield [_("Due on"), _("Type"), _("Homework"), _("Done by")]
    for item, done in zip(items, completion.numbers_done(classroom, items), strict=True):
        yield [item.assignment.due, str(item.assignment.kind.label), item.label, done]


def _homework(classroom: Classroom, members: QuerySet[Membership]) -> Rows:
    items = completion.plan_of(classroom)
    heads = (f"{item.label}: {head}" for item in items for head in (_("Status"), _("Done on")))
    yield [_("Name"), _("Email"), *heads]
    labels = {status: str(status.label) for status in completion.Status}
    for member, row in zip(members, completion.table(members, items), strict=True):
        cells = ((labels[s.status], s.done_at and timezone.localtime(s.done_at)) for s in row)
        yield [str(member.user), member.user.email, *(cell for pair in cells for cell in pair)]


def _procedures(members: QuerySet[Membership]) -> Rows:
    """A column for each procedure of every post at which somebody has begun."""
    columns = [(post, work) for post in stages.worked_by(members) for work in post.procedures]
    yield [_("Name"), _("Email"), *(f"{work.title} ({post.label})" for post, work in columns)]
    labels = {stage: str(stage.label) for stage in Stage}
    rows = stages.table(members, [work for _post, work in columns])
    for member, row in zip(members, rows, strict=True):
        yield [str(member.user), member.user.email, *(labels[each.stage] for each in row)]


def _findings(members: QuerySet[Membership], absolute: Callable[[str], str]) -> Rows:
    yield [_("Station"), _("Clause"), _("Finding"), _("Trainees"), _("Times"), _("Replay")]
    for trouble in findings.commonest(members, most_runs=None).troubles:
        for each in trouble.mistakes:
            where = trouble.edition.station.name, trouble.title
            yield [
                *where,
                each.title,
                each.trainees,
                each.times,
                absolute(each.examples[0].url),
            ]
