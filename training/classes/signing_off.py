"""Who in a class has signed for which amendment."""

from dataclasses import dataclass
from datetime import datetime

from project.accounts.models import User
from stations.models import Edition, Signature
from training.classes.models import Classroom


@dataclass(frozen=True)
class Sheet:
    edition: Edition
    signed: list[tuple[User, datetime]]
    unsigned: list[User]


def sheets(classroom: Classroom) -> list[Sheet]:
    """For each station its amendments with a text, newest first, those still to come included."""
    trainees = list(classroom.trainees())
    signatures = Signature.objects.filter(user__in=classroom.trainees())
    dates = {(each.edition_id, each.user_id): each.signed_at for each in signatures}
    record = list(Edition.objects.standing().select_related("station"))
    first = {edition.station_id: edition for edition in reversed(record)}
    amendments = [e for e in reversed(record) if not e.lost and e != first[e.station_id]]
    return [
        Sheet(
            edition,
            [(t, dates[edition.pk, t.pk]) for t in trainees if (edition.pk, t.pk) in dates],
            [t for t in trainees if (edition.pk, t.pk) not in dates],
        )
        for edition in sorted(amendments, key=lambda edition: edition.station.name)
    ]
