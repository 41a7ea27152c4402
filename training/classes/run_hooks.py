from django.db.models import Q

from project.accounts.models import User
from training.classes.permissions import trainees_of

# An exam belongs to the class that sets it, and the other two show what is not published yet.
PRIVATE_MODES = ("exam", "trial", "preview")


def supervised(user: User) -> Q | None:
    if not user.has_role("instructor"):
        return None
    return Q(seats__user__in=trainees_of(user)) & ~Q(mode__in=PRIVATE_MODES)
