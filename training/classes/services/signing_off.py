"""Whom in a class an amendment concerns, who of them has signed for it, and by when they must."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.models import Edition
from training.classes import hooks
from training.classes.models import Classroom, Membership, SigningDeadline
from training.classes.permissions import open_class
from training.formats.spreadsheets import Value

USUAL_TIME = timedelta(days=14)
LONGEST_TIME = timedelta(days=3653)


@dataclass(frozen=True)
class Sheet:
    edition: Edition
    signed: list[tuple[User, datetime]]
    unsigned: list[User]
    deadline: date | None = None

    @property
    def overdue(self) -> bool:
        return bool(self.unsigned and self.deadline and self.deadline < timezone.localdate())


def sheets(classroom: Classroom) -> list[Sheet]:
    """Make a sheet for each amendment that concerns a trainee: by station, and newest first."""
    moments: dict[Edition, dict[int, datetime | None]] = defaultdict(dict)
    for signers in hooks.signers.call(classroom):
        for edition, user_id, signed_at in signers:
            moments[edition][user_id] = signed_at
    members = classroom.trainees().only("name", "username", "email", "is_guest", "is_active")
    trainees = {each.pk: each for each in members}
    chosen = dict(classroom.signing_deadlines.values_list("edition", "day"))
    found = [
        Sheet(
            edition,
            [(each, at) for pk, each in trainees.items() if (at := own.get(pk))],
            [each for pk, each in trainees.items() if each.is_active and pk in own and not own[pk]],
            chosen.get(edition.pk) or usual_deadline(edition, classroom.created_at),
        )
        for edition, own in moments.items()
    ]
    found = [sheet for sheet in found if sheet.signed or sheet.unsigned]
    found.sort(key=lambda sheet: (sheet.edition.starts, sheet.edition.number), reverse=True)
    return sorted(found, key=lambda sheet: sheet.edition.station.name)


def usual_deadline(edition: Edition, *began: datetime) -> date:
    """The eve of a scheduled amendment; else two weeks after its publication or a class's start."""
    known = timezone.localdate(max([edition.published_at, *began]))
    return edition.starts - timedelta(days=1) if edition.starts > known else known + USUAL_TIME


class Deadlines:
    """Each person's last day to sign: the first that a class of theirs has set, or the usual."""

    def __init__(self, people: QuerySet[User] | Iterable[int]) -> None:
        members = Membership.objects.filter(
            user__in=people, accepted=True, classroom__archived=False
        )
        self._classes: dict[int, dict[int, datetime]] = defaultdict(dict)
        for user, class_id, began in members.values_list(
            "user", "classroom", "classroom__created_at"
        ):
            self._classes[user][class_id] = began
        rows = SigningDeadline.objects.filter(classroom__in=members.values("classroom"))
        self._chosen = {(row.classroom_id, row.edition_id): row.day for row in rows}

    def of(self, user_id: int, edition: Edition) -> date:
        classes = self._classes[user_id]
        chosen = filter(None, (self._chosen.get((each, edition.pk)) for each in classes))
        return min(chosen, default=None) or usual_deadline(edition, *classes.values())


def set_deadline(actor: User, class_id: int, station: str, edition: int, deadline: date) -> Sheet:
    """Set the last day on which a class is to sign for the edition with this number."""
    classroom, today = open_class(actor, class_id), timezone.localdate()
    listed = {(each.edition.slug, each.edition.number): each for each in sheets(classroom)}
    if (sheet := listed.get((station, edition))) is None:
        raise Refused(_("That edition concerns nobody in this class, or has been corrected."))
    if not today <= deadline <= today + LONGEST_TIME:
        raise Refused(_("Choose a day from today, within ten years."), status=400)
    classroom.signing_deadlines.update_or_create(edition=sheet.edition, defaults={"day": deadline})
    return replace(sheet, deadline=deadline)


def rows(listed: Iterable[Sheet]) -> Iterator[Sequence[Value]]:
    """Make a spreadsheet's rows: one for each amendment and each trainee whom it concerns."""
    yield [_("Station"), _("Amendment"), _("Sign by"), _("Name"), _("Email"), _("Signed")]
    for sheet in listed:
        about = (sheet.edition.station.name, sheet.edition.label, sheet.deadline)
        for user, moment in [*((each, None) for each in sheet.unsigned), *sheet.signed]:
            yield [*about, str(user), user.email, moment and timezone.localtime(moment)]
