"""What study adds to the site and to runs."""

from collections.abc import Iterator

from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.ops.warm_up import at_quiet_moments
from project.web.menu import Entry
from stations.reader import hooks as reader_hooks
from stations.services.editions import current_editions
from training.runs import hooks as run_hooks
from training.runs import modes
from training.runs.hooks import Addon
from training.runs.models import Grade, Run
from training.runs.permissions import Access
from training.study.models import Hint
from training.study.modes import CHAPTER, LESSON, is_coached
from training.study.services import adopting, chapters, course, debrief, mastery, recall
from training.study.services.recall import Deck

MENU = [Entry(_("Study"), "home", order=5, audience="guest", section="/study/")]
site_hooks.menu.register(*MENU)


site_hooks.adopt_guest.register(adopting.adopt)


MODES = [LESSON, CHAPTER]
modes.register(*MODES)


@run_hooks.page_addons.register
def page_addons(access: Access) -> Iterator[Addon]:
    if access.seat is None or not access.mode.hints:
        return
    coached = is_coached(access.mode)
    coach = {
        "coached": coached,
        "lesson": access.mode in (LESSON, CHAPTER),
        "place": course.place_of(access.run) if access.mode is CHAPTER else None,
        "hints": 0 if coached else Hint.objects.filter(run=access.run, user=access.user).count(),
    }
    yield Addon("study/coach.html", {"coach": coach})


@run_hooks.result_addons.register
def result_addons(access: Access) -> Iterator[Addon]:
    yield Addon("study/debrief/more.html", {"debrief": debrief.Debrief(access)})


@run_hooks.result_url.register
def result_url(access: Access) -> str | None:
    if access.mode is not CHAPTER:
        return None
    chapter, _part = course.place_of(access.run)
    return chapter.url if chapter else reverse("study:course")


@reader_hooks.further_reading.register
def further_reading(term: str) -> reader_hooks.Link | None:
    chapter = chapters.for_term(term)
    return reader_hooks.Link(chapter.label, chapter.url) if chapter else None


reader_hooks.pages.register(chapters.searchable)


@run_hooks.finished.register
def finished(run: Run) -> None:
    mode = modes.mode_named(run.mode)
    if mode is CHAPTER:
        course.credit(run)
    elif is_coached(mode) and not mode.graded:
        for seat in run.seats.all():
            mastery.credit(seat, None)


@run_hooks.graded.register
def graded(grade: Grade) -> None:
    run = grade.seat.run
    # Progress would give away a result that is not to be shown yet.
    if run.edition is None or not modes.mode_named(run.mode).open_result:
        return
    mastery.credit(grade.seat, grade)
    if grade.regraded_by_id is None:
        recall.note_mistakes(grade, run.edition.station_id)


@site_hooks.warm_up_pages.register
def make_recall_cards() -> None:
    for edition in at_quiet_moments(current_editions()):
        Deck(edition, [], []).next_turn()
