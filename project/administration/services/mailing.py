"""Testing the mail server, and dealing with mail that has failed."""

import secrets

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.celery import enqueue
from project.mail import outbox
from project.mail import services as mail
from project.mail.models import Message
from project.refusals import Refused
from project.school.models import the_school

_TEST = "test:"


@transaction.atomic
def send_test(actor: User) -> None:
    """Mail the actor, by the way that all mail takes."""
    require_role(actor, "administrator")
    if not mail.is_set_up():
        raise Refused(_("No mail server has been set."))
    if not actor.email:
        raise Refused(_("Your account has no email address. Give it one under People."))
    outbox.drop(outbox.with_key([actor.pk], _TEST))
    mail.send([actor], f"{_TEST}{secrets.token_hex(8)}", _test_letter)


def _test_letter(reader: User) -> mail.Letter:
    subject = _("A test from %(school)s") % {"school": the_school()}
    return mail.Letter(subject, _("Mail works. Check that this link opens your school:"), "/")


def last_test(actor: User) -> Message | None:
    require_role(actor, "administrator")
    return outbox.with_key([actor.pk], _TEST).last()


@transaction.atomic
def retry_failures(actor: User) -> int:
    require_role(actor, "administrator")
    fresh = {"state": Message.State.WAITING, "due_at": timezone.now(), "tries": 0, "error": ""}
    enqueue("project.mail.tasks.deliver")
    return outbox.failures().update(**fresh)


def discard_failures(actor: User) -> int:
    require_role(actor, "administrator")
    return outbox.drop(outbox.failures())
