"""An instructor's remarks on the timeline of a run."""

from uuid import UUID

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from training.desk import permissions
from training.desk.models import Comment
from training.runs.models import Run
from training.runs.permissions import Access, open_run
from training.runs.services.turn import clock
from training.runs.services.turn.turns import Turn

MAX_LENGTH = 1000


def shown_to(access: Access) -> list[Comment]:
    shown = permissions.may_read_comments(access)
    return list(access.run.comments.select_related("author")) if shown else []


@transaction.atomic
def add(actor: User, run_id: UUID, text: str, time: int | None = None) -> Comment:
    """Add a comment to a run.

    Without a `time` it goes at the present moment, or at the end of a finished run.
    """
    access = open_run(actor, run_id, lock=True)
    permissions.require_supervisor(access)
    text = text.strip()
    if not 0 < len(text) <= MAX_LENGTH or "\0" in text:
        message = _("A comment has 1 to %(most)s characters.") % {"most": MAX_LENGTH}
        raise Refused(message, status=400)
    run = access.run
    _announce(run)
    if time is not None and not 0 <= time <= run.time:
        message = _("Give a moment from 0:00:00 to %(end)s.") % {"end": clock.reading(run.time)}
        raise Refused(message, status=400)
    return run.comments.create(author=actor, text=text, time=run.time if time is None else time)


@transaction.atomic
def remove(actor: User, run_id: UUID, comment_id: int) -> None:
    run = open_run(actor, run_id, lock=True).run
    get_object_or_404(run.comments, pk=comment_id, author=actor).delete()
    _announce(run)


def _announce(run: Run) -> None:
    if run.live:
        turn = Turn(run)
        turn.notify()
        turn.save()
