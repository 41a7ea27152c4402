"""What visits add to the site."""

import logging

from project import hooks as site_hooks
from project.celery import every
from stations.services.editions import current_editions
from training.study.services.path import first_lesson
from training.visits.services import kiosk, showpiece

log = logging.getLogger(__name__)

SCHEDULE = {"kiosk-abandoned": every(300, "training.visits.tasks.clear_kiosk", queue="jobs")}
site_hooks.schedule.register(SCHEDULE)


@site_hooks.load_bundled_data.register
def check_kiosk() -> None:
    """Only a warning: an editor may have renamed a scenario, or have yet to publish it."""
    for name in kiosk.unknown_names():
        log.warning("SEINHUIS_KIOSK names %s, which is no scenario or lesson in force.", name)


@site_hooks.warm_up_pages.register
def film_the_first_lesson() -> None:
    if lesson := first_lesson(current_editions()):
        showpiece.scenes_of(lesson.edition.compiled())
