"""Signing for having read an amendment."""

from django.db import transaction
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from stations import hooks
from stations.comparison import compare
from stations.comparison.changes import Topic
from stations.models import Edition, Signature


def amendments() -> list[Edition]:
    """What anyone may sign, newest first: each edition that replaces a surviving text.

    Those still to come into force are included, so that they can be read beforehand.
    """
    found, seen = [], set()
    for edition in Edition.objects.standing().exclude(content=None).select_related("station"):
        if edition.station_id in seen or (edition.corrects_id and not edition.fingerprint):
            found.append(edition)
        seen.add(edition.station_id)
    return sorted(found, key=lambda edition: (edition.starts, edition.number), reverse=True)


def unsigned(user: User) -> list[Edition]:
    signed = set(user.signatures.values_list("edition_id", flat=True))
    return [edition for edition in amendments() if edition.pk not in signed]


def asked_of(user: User) -> list[Edition]:
    """List the unsigned amendments that concern a person, newest first."""
    asked = {edition for some in hooks.to_sign.call(user) for edition in some}
    return sorted(asked, key=lambda edition: (edition.starts, edition.number), reverse=True)


def carry_over(edition: Edition) -> None:
    """Let the signatures for an edition stand for the library's correction of it.

    Only if no clause, part, lock, track or step differs: a lesson or a name is nothing to sign for.
    """
    old = edition.corrects
    signatures = list(old.signatures.all()) if old and not (old.lost or edition.lost) else []
    if old is None or not signatures:
        return
    found = compare(old.compiled(), edition.compiled())
    if not found.clauses and all(change.topic is Topic.OTHER for change in found.changes):
        Signature.objects.bulk_create(
            Signature(user_id=each.user_id, edition=edition, signed_at=each.signed_at)
            for each in signatures
        )


@transaction.atomic
def sign(actor: User, edition: Edition) -> Signature:
    """Signing again changes nothing."""
    require_role(actor, "trainee")
    if edition.lost:
        raise Refused(_("The text of this edition is lost, so there is nothing to sign for."))
    if Edition.objects.filter(corrects=edition).exists():
        raise Refused(_("This edition has been corrected. Read and sign the correction instead."))
    return Signature.objects.get_or_create(user=actor, edition=edition)[0]
