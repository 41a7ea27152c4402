"""Practical tasks: whether one can be passed, and starting its run."""

from collections.abc import Mapping
from datetime import datetime
from math import ceil
from typing import Any

from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import check_scenario
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.language import said
from training.formats.markup import to_plain
from training.grading.grader import grade
from training.grading.model_runs import run_automatically
from training.questions.items import Practical
from training.questions.models import Version
from training.runs.models import Run
from training.runs.modes import EXAM, Mode
from training.runs.services import starting

MINUTE = 60_000


def require_passable(station: CompiledStation, task: Practical) -> int:
    """The minutes that the automatic staff need. Refused unless they pass within the time."""
    scenario = task.scenario
    if not scenario.posts or not (scenario.trains or scenario.tasks):
        raise Refused(_("A practical task needs a post, and a train or other work."), status=400)
    try:
        check_scenario(station, scenario)
    except WordingError as error:
        message = _("This scenario cannot be run here: %(reason)s.") % {"reason": error}
        raise Refused(message, status=400) from error
    trial = run_automatically(station, scenario, task.seed)
    verdict = grade(station, trial.events, scenario.posts, task.scheme)
    minutes = ceil(trial.time / MINUTE)
    if not trial.done:
        problem = _("The automatic staff cannot finish this task, so a candidate cannot either.")
    elif not trial.commands:
        problem = _("These posts have nothing to do in this scenario. Choose other posts.")
    elif not verdict.passed:
        found = " ".join(said(finding.text) for finding in verdict.findings[:3])
        problem = _("The automatic staff fail this task: %(findings)s") % {"findings": found}
    elif minutes > task.minutes:
        problem = _("The automatic staff need %(minutes)s minutes. Allow at least that much time.")
        problem %= {"minutes": minutes}
    else:
        return minutes
    raise Refused(problem, status=400)


def start(
    actor: User,
    version: Version,
    *,
    mode: Mode = EXAM,
    deadline: datetime | None = None,
    time_factor: float = 1,
    options: Mapping[str, Any] | None = None,
) -> Run:
    """Start the run of a practical task. The caller has decided that the actor may sit it."""
    item, task = version.item, version.item.practical
    if task is None or version.edition is None:
        raise Refused(_("This question is not a practical task."), status=400)
    # The scenario's own title and brief may tell of a failure that is meant to come unannounced.
    nl, en = (item.worded(language) for language in ("nl", "en"))
    told = {
        "title": Text("Praktijkopdracht", "Practical task"),
        "brief": Text(to_plain(nl.text, nl.format), to_plain(en.text, en.format)),
    }
    return starting.start(
        actor,
        version.edition,
        task.scenario.model_copy(update=told),
        mode=mode,
        seed=task.seed,
        scheme=task.scheme,
        deadline=deadline,
        time_limit=round(task.minutes * MINUTE * time_factor),
        options=options,
    )
