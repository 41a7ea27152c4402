"""Deleting a person's data.

Most of it hangs from the account and goes with it. An app that keeps more registers with
`hooks.erase_user`.
"""

import secrets

from axes.models import AccessAttempt, AccessFailureLog, AccessLog
from django.contrib.admin.models import LogEntry
from django.contrib.contenttypes.models import ContentType
from django.db import connection, models, transaction

from project import hooks
from project.accounts.models import User
from project.models import Receipt


@transaction.atomic
def erase(user: User) -> bool:
    """Delete an account and its data.

    Returns False if a nameless account has to stay, as the maker of editions or questions.
    """
    user = User.objects.select_for_update().get(pk=user.pk)
    if connection.vendor == "sqlite":
        connection.cursor().execute("PRAGMA secure_delete=ON")
    hooks.erase_user.call(user)
    # A guest has no name that a log or another person's page could hold.
    if not user.is_guest:
        _forget_logs(user)
    try:
        user.delete()
    except models.ProtectedError:
        _anonymise(user)
        return False
    return True


def _forget_logs(user: User) -> None:
    for log in (AccessAttempt, AccessFailureLog, AccessLog):
        log.objects.filter(username__iexact=user.username).delete()
    # Anybody's last page may name this person.
    Receipt.objects.exclude(status=None).delete()
    kind = ContentType.objects.get_for_model(User)
    LogEntry.objects.filter(content_type=kind, object_id=str(user.pk)).delete()


def _anonymise(user: User) -> None:
    for relation in User._meta.get_fields(include_hidden=True):
        if isinstance(relation, models.ManyToOneRel) and relation.on_delete is models.CASCADE:
            field = relation.field
            field.model._base_manager.filter(**{field.name: user}).delete()
    blank = User(pk=user.pk, username=f"deleted-{secrets.token_hex(4)}", is_active=False)
    blank.set_unusable_password()
    blank.save(force_update=True)
