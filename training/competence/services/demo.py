"""The demo school's qualification."""

from collections.abc import Mapping, Sequence

from project.accounts.models import User
from stations.services.editions import current_editions
from training.competence.models import Qualification
from training.competence.services import qualifications
from training.exams.permissions import set_by
from training.study.services.path import by_size


def found(accounts: Mapping[str, User]) -> None:
    """Make one for the simplest station, which needs the demo class's exam."""
    if instructor := accounts.get("instructor"):
        exams = list(set_by(instructor).values_list("pk", flat=True))
        for edition in by_size(current_editions())[:1]:
            for post in edition.compiled().playable[:1]:
                qualifications.create(instructor, edition.slug, post, exams=exams)


def put_away(accounts: Sequence[User]) -> None:
    """Remove what only these accounts assess, or retire it if only they have entries."""
    others = User.objects.exclude(pk__in=[each.pk for each in accounts])
    theirs = Qualification.objects.filter(assessors__in=accounts).exclude(assessors__in=others)
    theirs.filter(entries=None).delete()
    theirs.exclude(entries__person__in=others).update(retired=True)
