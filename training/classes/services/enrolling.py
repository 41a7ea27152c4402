"""Putting trainees in a class: from a list, or by signing up with its code."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import count

from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from project.accounts import names
from project.accounts.models import User
from project.refusals import Refused
from training.classes.permissions import open_class, trainees_of
from training.classes.services import operations
from training.formats.roster import Trainee

_USERNAME_ROOM = 140


class Outcome(StrEnum):
    NEW = "new"
    ADDED = "added"
    INVITED = "invited"
    PRESENT = "present"
    TEACHES = "teaches"

    @property
    def label(self) -> str:
        return {
            Outcome.NEW: _("new account, with an invitation link"),
            Outcome.ADDED: _("joins from another of your classes"),
            Outcome.INVITED: _("has an account, and is asked to accept"),
            Outcome.PRESENT: _("already in this class"),
            Outcome.TEACHES: _("teaches this class, and is passed over"),
        }[self]


@dataclass(frozen=True)
class Entry:
    trainee: Trainee
    outcome: Outcome
    account: User | None
    old_name: str = ""
    """Set if the list corrects the account's name."""

    @property
    def label(self) -> str:
        if not self.old_name:
            return self.outcome.label
        corrected = _("%(outcome)s; the name is corrected from %(name)s")
        return corrected % {"outcome": self.outcome.label, "name": self.old_name}


def plan(actor: User, class_id: int, trainees: Sequence[Trainee]) -> list[Entry]:
    """What `enrol` would do."""
    classroom = open_class(actor, class_id)
    if classroom.archived:
        raise Refused(_("This class is archived, so nobody can be added."))
    listed = {trainee.email.lower(): trainee for trainee in trainees}
    accounts = {user.email.lower(): user for user in User.objects.exclude(email="")}
    known = dict.fromkeys(trainees_of(actor).values_list("pk", flat=True), Outcome.ADDED)
    for user_id, accepted in classroom.memberships.values_list("user", "accepted"):
        known[user_id] = Outcome.PRESENT if accepted else known.get(user_id, Outcome.INVITED)
    known |= dict.fromkeys(classroom.instructors.values_list("pk", flat=True), Outcome.TEACHES)
    return [
        _existing(trainee, known.get(user.pk, Outcome.INVITED), user)
        if (user := accounts.get(email))
        else Entry(trainee, Outcome.NEW, None)
        for email, trainee in listed.items()
    ]


def _existing(trainee: Trainee, outcome: Outcome, user: User) -> Entry:
    taught = outcome in (Outcome.PRESENT, Outcome.ADDED)
    renamed = operations.may_rename(user, accepted=taught) and names.tidy(trainee.name) != user.name
    return Entry(trainee, outcome, user, str(user) if renamed else "")


@transaction.atomic
def enrol(actor: User, class_id: int, trainees: Sequence[Trainee]) -> list[Entry]:
    """Enrol all of a roster or none. An account that the actor does not teach yet has to accept."""
    classroom = open_class(actor, class_id, lock=True)
    entries = plan(actor, class_id, trainees)
    for entry in entries:
        if entry.account and entry.old_name:
            names.rename(entry.account, entry.trainee.name)
        if entry.outcome not in (Outcome.PRESENT, Outcome.TEACHES):
            user = entry.account or _new_account(entry.trainee.name, entry.trainee.email, None)
            accepted = entry.outcome is not Outcome.INVITED
            classroom.memberships.update_or_create(user=user, defaults={"accepted": accepted})
    return entries


@transaction.atomic
def sign_up(code: str, name: str, email: str, password: str) -> User:
    """Make an account in the class with this code.

    The code stands in for the actor, who has no account yet.
    """
    operations.class_with_code(code)
    user = _new_account(name, email, password)
    operations.join(user, code)
    return user


def _new_account(name: str, email: str, password: str | None) -> User:
    address = email.lower()
    stem = address[:_USERNAME_ROOM]
    usernames = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
    username = next(each for each in usernames if not User.objects.filter(username__iexact=each))
    try:
        with transaction.atomic():
            return User.objects.create_user(username, address, password, name=name)
    except IntegrityError:
        message = _("%(email)s already has an account. Sign in, or ask your instructor for a link.")
        raise Refused(message % {"email": address}) from None
