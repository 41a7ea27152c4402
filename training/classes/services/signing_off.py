"""Who in a class has signed for which amendment."""

from dataclasses import dataclass
from datetime import datetime

from project.accounts.models import User
from stations.models import Edition, Signature
from stations.services.signing import amendments
from training.classes.models import Classroom


@dataclass(frozen=True)
class Sheet:
    edition: Edition
    signed: list[tuple[User, datetime]]
    unsigned: list[User]


def sheets(classroom: Classroom) -> list[Sheet]:
    """Make a sheet for each amendment that trainees are asked to sign for, by station."""
    trainees = list(classroom.trainees())
    signatures = Signature.objects.filter(user__in=classroom.trainees())
    dates = {(each.edition_id, each.user_id): each.signed_at for each in signatures}
    return [
        Sheet(
            edition,
            [(t, dates[edition.pk, t.pk]) for t in trainees if (edition.pk, t.pk) in dates],
            [t for t in trainees if (edition.pk, t.pk) not in dates],
        )
        for edition in sorted(amendments(), key=lambda edition: edition.station.name)
    ]
