"""Putting trainees in a class: from a list, or by signing up with its code."""

import secrets
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from itertools import count

from django.conf import settings
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db import IntegrityError, transaction
from django.db.models import Max
from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from project.accounts import arrivals, names
from project.accounts.models import User, with_username
from project.db import sql
from project.mail import services as mail
from project.refusals import Refused
from training.classes.models import Classroom, Membership
from training.classes.permissions import open_class, trainees_of
from training.classes.services import inviting, operations
from training.formats.roster import Trainee

_USERNAME_ROOM = 140
_TRIES = 3


class Outcome(StrEnum):
    NEW = "new"
    ADDED = "added"
    INVITED = "invited"
    PRESENT = "present"
    TEACHES = "teaches"

    @property
    def label(self) -> str:
        if self is Outcome.NEW and mail.is_set_up():
            return _("new account, invited by mail")
        return {
            Outcome.NEW: _("new account, with an invitation link"),
            Outcome.ADDED: _("joins from another of your classes"),
            Outcome.INVITED: _("has an account, and is asked to accept"),
            Outcome.PRESENT: _("already in this class"),
            Outcome.TEACHES: _("teaches this class, and is passed over"),
        }[self]


_JOINING = (Outcome.ADDED, Outcome.INVITED)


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
    classroom = _open_to_add(actor, class_id)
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


def enrol(
    actor: User, class_id: int, trainees: Sequence[Trainee], language: str = ""
) -> list[Entry]:
    """Enrol all of a roster or none. An account that the actor does not teach yet has to accept.

    `language` is for the new accounts. The others keep their own.
    """
    for _attempt in range(_TRIES):
        # Somebody on the list may have signed up, or been enrolled, since the plan was made.
        with suppress(IntegrityError):
            entries = plan(actor, class_id, trainees)
            _carry_out(actor, class_id, entries, language)
            newcomers = (e.trainee for e in entries if e.outcome in (Outcome.NEW, Outcome.INVITED))
            inviting.welcome(actor, class_id, {each.email.strip().lower() for each in newcomers})
            return entries
    raise Refused(_("Others are changing these accounts just now. Try again."))


def _carry_out(actor: User, class_id: int, entries: list[Entry], language: str) -> None:
    """Every row is made before the transaction, which only has to write them."""
    new = _new_accounts(entry.trainee for entry in entries if entry.account is None)
    for account in new:
        account.language = language
    accounts = sql.PreparedRows(User, new)
    places = sql.PreparedRows(Membership, [Membership(classroom_id=class_id)] * len(new))
    members = set(Membership.objects.filter(classroom=class_id).values_list("user", flat=True))
    known = {e.account.pk: e.outcome for e in entries if e.account and e.outcome in _JOINING}
    joining = (
        Membership(classroom_id=class_id, user_id=pk, accepted=outcome is Outcome.ADDED)
        for pk, outcome in known.items()
        if pk not in members
    )
    others = sql.PreparedRows(Membership, joining)
    accepting = [pk for pk in known.keys() & members if known[pk] is Outcome.ADDED]
    renamed = {
        e.account.pk: names.checked(e.trainee.name) for e in entries if e.account and e.old_name
    }
    with transaction.atomic():
        classroom = _open_to_add(actor, class_id, lock=True)
        last = User.objects.aggregate(last=Max("pk"))["last"]
        accounts.insert()
        ids = dict(User.objects.filter(pk__gt=last).values_list("username", "pk"))
        places.insert(user=[ids[user.username] for user in new])
        others.insert()
        classroom.memberships.filter(user__in=accepting).update(accepted=True)
        sql.set_texts(User, "name", renamed)


def _open_to_add(actor: User, class_id: int, *, lock: bool = False) -> Classroom:
    classroom = open_class(actor, class_id, lock=lock)
    if classroom.archived:
        raise Refused(_("This class is archived, so nobody can be added."))
    return classroom


def sign_up(code: str, name: str, email: str, password: str) -> User:
    """Make an account in the class with this code.

    The code stands in for the actor, who has no account yet.
    """
    operations.class_with_code(code)
    return _open_account(name, email, password, lambda user: operations.join(user, code))


def register(address: str, name: str, email: str, password: str) -> User:
    """Make an account in no class, for whoever asks from this address."""
    if not settings.OPEN_REGISTRATION:
        raise Refused(_("You need a class code to make an account here."), status=403)
    return _open_account(name, email, password, lambda user: arrivals.count(address))


def _open_account(name: str, email: str, password: str, admit: Callable[[User], object]) -> User:
    """`admit` is called in the account's transaction, and may still refuse it."""
    user = _account(name, email, lambda username: with_username(username).exists())
    # Before the transaction, because hashing is slow on purpose.
    user.set_password(password)
    try:
        with transaction.atomic():
            user.save()
            admit(user)
    except IntegrityError:
        message = _("%(email)s already has an account. Sign in, or ask your instructor for a link.")
        raise Refused(message % {"email": user.email}) from None
    return user


def _new_accounts(trainees: Iterable[Trainee]) -> list[User]:
    taken, accounts = set(User.objects.values_list(Lower("username"), flat=True)), []
    for trainee in trainees:
        accounts.append(_account(trainee.name, trainee.email, taken.__contains__))
        taken.add(accounts[-1].username)
    return accounts


def _account(name: str, email: str, is_taken: Callable[[str], bool]) -> User:
    """Unsaved and without a password. Its user name is its address, unless that is taken."""
    address = email.strip().lower()
    stem = User.normalize_username(address[:_USERNAME_ROOM])
    usernames = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
    username = next(each for each in usernames if not is_taken(each))
    # As `set_unusable_password` does, but with one call for chance instead of forty.
    unusable = UNUSABLE_PASSWORD_PREFIX + secrets.token_hex(20)
    return User(username=username, email=address, name=name, password=unusable)
