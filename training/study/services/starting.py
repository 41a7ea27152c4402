"""Starting a lesson, a single procedure, or a scenario with a failure drawn into it."""

import secrets
from uuid import UUID

from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.models import Edition
from training.grading.model_runs import scenario_for
from training.runs.models import Run, Status
from training.runs.modes import Mode
from training.runs.services.starting import playable, start
from training.study.modes import LESSON
from training.study.services.coaching import failures
from training.study.services.mastery import has_work

MAX_SEED = 999_999
LESSON_KEY = "study:lesson"


def lesson_under_way(user: User, edition: Edition) -> Run | None:
    """The station's lesson that this person has left half done, on whichever edition."""
    lessons = Run.objects.filter(mode=LESSON.name, scenario_key=LESSON_KEY, status=Status.LIVE)
    theirs = lessons.filter(seats__user=user, edition__station=edition.station_id)
    return theirs.defer("snapshot").order_by("-acted_at").first()


def start_lesson(actor: User, edition: Edition, run_id: UUID | None = None) -> Run:
    """Start a station's first lesson, or return the one that is half done."""
    if begun := lesson_under_way(actor, edition):
        return begun
    spec = edition.compiled().spec
    if spec.lesson is None:
        raise Refused(_("This station has no first lesson."), status=400)
    words = {"title": spec.lesson.title, "brief": None}
    scenario = spec.scenarios[spec.lesson.scenario].model_copy(update=words)
    return start(
        actor, edition, scenario, mode=LESSON, key=LESSON_KEY, paused=True, once=True, run_id=run_id
    )


def start_procedure(actor: User, edition: Edition, name: str, post: str, mode: Mode) -> Run:
    station = edition.compiled()
    procedure, posts = station.procedures.get(name), playable(station, [post])
    if procedure is None or not has_work(procedure, posts[0]):
        raise Refused(_("This post has no such procedure."), status=400)
    scenario = scenario_for(procedure, posts)
    return start(actor, edition, scenario, posts, mode=mode, key=procedure_key(name), once=True)


def procedure_key(name: str) -> str:
    """The `scenario_key` of the runs of one procedure."""
    return f"procedure:{name}"[:100]


def start_with_failure(
    actor: User, edition: Edition, key: str, mode: Mode, kind: str = "", seed: int | None = None
) -> Run:
    """Start a scenario with a failure chosen at random.

    The same scenario, kind and seed give everyone the same failure.
    """
    station = edition.compiled()
    if key not in station.spec.scenarios:
        raise Refused(_("This station has no such scenario."), status=400)
    scenario = station.spec.scenarios[key]
    scenario = scenario.model_copy(update={"posts": scenario.posts or station.playable})
    seed = secrets.randbelow(MAX_SEED + 1) if seed is None else seed
    if (drawn := failures.draw(station, scenario, seed, kind)) is None:
        message = _("No failure of this kind fits this scenario. Choose another kind or scenario.")
        raise Refused(message, status=400)
    return start(actor, edition, drawn, mode=mode, key=f"failure:{key}", seed=seed, once=True)
