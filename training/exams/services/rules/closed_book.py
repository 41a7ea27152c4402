"""While a closed-book attempt is under way, its candidate can neither practise nor look back."""

from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Blocked
from training.exams.models import Attempt
from training.exams.services.rules import timing


def sat_by(user: User) -> Attempt | None:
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
        named = {"exam": attempt.exam}
        raise Blocked(
            message % named,
            title=_("An exam is under way"),
            label=_("Back to %(exam)s") % named,
            url=attempt.get_absolute_url(),
        )
