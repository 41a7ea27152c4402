"""Finds who sends an urgent request in one query. Django's two took a third of a command's time.

A session never changes its owner. So once Django has accepted one, it holds for as long as its
row lasts and the account is active with the same password. In any other case Django decides anew.
"""

from collections.abc import Callable
from functools import cache

from django.contrib.sessions.models import Session
from django.db import connection
from django.http import HttpRequest, HttpResponseBase
from django.utils import timezone

from project.accounts.models import User
from project.db import sql
from project.web.lanes import marks

Handler = Callable[[HttpRequest], HttpResponseBase]
REMEMBERED = 20_000
# By session key: the account's id, its password hash and its count of deactivations.
_accepted: dict[str, tuple[int, str, int]] = {}


def recognise(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        key = request.session.session_key
        if key and marks.kind_of(request.META) is marks.Kind.URGENT:
            if key in _accepted and (user := _owner(key)):
                request.user = user
            elif isinstance(owner := request.user, User):
                if len(_accepted) >= REMEMBERED:
                    _accepted.clear()
                _accepted[key] = owner.pk, owner.password, owner.deactivations
        return get_response(request)

    return middleware


def _owner(key: str) -> User | None:
    now = connection.ops.adapt_datetimefield_value(timezone.now())
    values = sql.first(_query(), [*_accepted.get(key, (0, "", 0)), key, now])
    return sql.load(User, values) if values else None


@cache
def _query() -> str:
    return (
        f"SELECT {sql.columns(User, 'account')} "
        f"FROM {User._meta.db_table} account, {Session._meta.db_table} "
        "WHERE account.id = %s AND account.password = %s AND account.deactivations = %s "
        "AND account.is_active AND session_key = %s AND expire_date > %s"
    )
