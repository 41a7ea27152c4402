from collections.abc import Iterator

from training.runs.hooks import Addon
from training.runs.models import Grade, Run
from training.runs.modes import mode_named
from training.runs.permissions import Access
from training.study.models import Hint
from training.study.modes import LESSON, is_coached
from training.study.services import debrief, mastery, recall

MODES = [LESSON]


def page_addons(access: Access) -> Iterator[Addon]:
    if access.seat is None or not access.mode.hints:
        return
    coached = is_coached(access.mode)
    coach = {
        "coached": coached,
        "lesson": access.mode is LESSON,
        "hints": 0 if coached else Hint.objects.filter(run=access.run, user=access.user).count(),
    }
    yield Addon("study/coach.html", {"coach": coach})


def result_addons(access: Access) -> Iterator[Addon]:
    yield Addon("study/debrief/more.html", {"debrief": debrief.Debrief(access)})


def finished(run: Run) -> None:
    mode = mode_named(run.mode)
    if is_coached(mode) and not mode.graded:
        for seat in run.seats.all():
            mastery.credit(seat, None)


def graded(grade: Grade) -> None:
    run = grade.seat.run
    # Progress would give away a result that is not to be shown yet.
    if run.edition is None or not mode_named(run.mode).open_result:
        return
    mastery.credit(grade.seat, grade)
    if grade.regraded_by_id is None:
        recall.note_mistakes(grade, run.edition.station_id)
