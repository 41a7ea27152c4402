"""While a closed-book attempt is under way, its candidate can neither practise nor look back."""

from django.db import connection
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.exams import timing
from training.exams.models import Attempt

# Every command of every run asks this, and composing it with the ORM costs more than running it.
_SITS = f"SELECT 1 FROM {Attempt._meta.db_table} WHERE user_id = %s AND submitted_at IS NULL"


def sat_by(user: User) -> Attempt | None:
    with connection.cursor() as cursor:
        cursor.execute(_SITS, [user.pk])
        if cursor.fetchone() is None:
            return None
    attempts = timing.under_way().filter(user=user, preview=False, exam__closed_book=True)
    return next(
        (each for each in attempts.select_related("exam") if not timing.overdue(each)), None
    )


def require_none(user: User) -> None:
    if attempt := sat_by(user):
        message = _(
            "You are sitting “%(exam)s”, a closed-book exam. Practice and Recall open again when "
            "you have handed it in, under Exams."
        )
        raise Refused(message % {"exam": attempt.exam})
