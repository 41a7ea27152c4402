"""An award's certificate, and what its code tells a stranger."""

import re
from dataclasses import dataclass

from django.http import Http404
from django.shortcuts import get_object_or_404

from project.accounts.models import User
from training.competence import permissions
from training.competence.models import Entry, Kind
from training.competence.services import register


@dataclass(frozen=True)
class Certificate:
    """`holds` says whether its holder may work the post by it today, and never why not."""

    award: Entry
    holds: bool


def check(code: str) -> Certificate:
    """Find a certificate by its code, in either case and with or without its dashes."""
    awards = Entry.objects.select_related("qualification__station", "edition", "assessor")
    award = get_object_or_404(awards, code=re.sub(r"[^0-9A-Z]", "", code.upper()))
    assert award.person_id is not None
    standing = register.standing_of(award.qualification, award.person_id)
    later = award.qualification.entries.filter(person=award.person_id, pk__gt=award.pk)
    holds = (
        standing is not None
        and standing.may_work
        and not (award.expires and award.expires < standing.record.day)
        and not later.filter(kind=Kind.WITHDRAWAL).exists()
    )
    return Certificate(award, holds)


def open_certificate(actor: User, code: str) -> Certificate:
    """Load a certificate with its evidence, for its holder or an assessor."""
    found = check(code)
    assessed = permissions.assessed_by(actor).filter(pk=found.award.qualification_id)
    if found.award.person_id != actor.pk and not assessed.exists():
        raise Http404
    return found
