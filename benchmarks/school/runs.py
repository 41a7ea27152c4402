"""Runs that stand paused at some moment of a shift, each with the script of what comes next."""

from collections.abc import Iterable
from typing import Any
from uuid import UUID

from django.db import transaction

from benchmarks.headless import SHIFT, STATIONS
from benchmarks.school import people, scripts
from benchmarks.school.copying import copy_run
from benchmarks.school.scripts import HOUR, SKIP
from project.accounts.models import User
from stations.models import Edition
from stations.services.editions import current_editions
from training.runs.models import Pause, Run, Status
from training.runs.services import operations, starting
from training.runs.services.turn import states
from training.runs.services.turn.turns import Turn

BEAT = 5000
# Trainees are spread over this many moments of each shift's first forty minutes.
MOMENTS = 20
SPACING = 120_000


def edition_of(slug: str) -> Edition:
    return next(edition for edition in current_editions() if edition.slug == slug)


def work(user: User, run_id: UUID, script: Iterable[tuple[int, str]]) -> None:
    """A turn for each line, as the web server would take, but without waiting for the clock."""
    run = Run.objects.get(pk=run_id)
    for time, line in script:
        with transaction.atomic():
            run.time, run.pause = time, Pause.ASKED
            turn = Turn(run)
            if line != SKIP:
                turn.apply(line, user)
            turn.save()


def complete(user: User, run: Run) -> None:
    simulation = states.simulation_of(run)
    script = [each for each in scripts.promptly(simulation, run.time_limit) if each[1]]
    work(user, run.pk, [*script, (simulation.now, SKIP)])
    operations.finish(user, run.pk)


def half_way(user: User, edition: Edition) -> None:
    run = starting.start(user, edition, SHIFT, seed=1, paused=True)
    work(user, run.pk, scripts.steadily(states.simulation_of(run), BEAT, HOUR // 2))


def for_classroom(count: int) -> list[dict[str, Any]]:
    """Any leading part of the list has both stations, and moments from all over the shift."""
    (model,), users = people.trainees(1), people.trainees(count)
    plans: dict[int, dict[str, Any]] = {}
    for side, slug in enumerate(STATIONS):
        run = starting.start(model, edition_of(slug), SHIFT, seed=1, paused=True)
        script = scripts.steadily(states.simulation_of(run), BEAT, HOUR)
        for moment in range(MOMENTS):
            begin, end = moment * SPACING, (moment + 1) * SPACING
            work(model, run.pk, [each for each in script if begin < each[0] <= end])
            first = moment * 7 % MOMENTS * len(STATIONS) + side
            group = users[first :: MOMENTS * len(STATIONS)]
            rest = [each for each in script if each[0] > end]
            with transaction.atomic():
                for user, copy in zip(group, copy_run(run.pk, group), strict=True):
                    plans[user.pk] = _plan(user, copy, rest)
    return [plans[user.pk] for user in users]


def for_commands(slug: str, hours: int) -> dict[str, dict[str, Any]]:
    """The bundled shift, and the first and the last hour of that shift repeated."""
    edition = edition_of(slug)
    shift = edition.compiled().spec.scenarios[SHIFT]
    long, plans = scripts.repeated(shift, hours), {}
    wanted = {"shift": (shift, 0), "first": (long, 0), "last": (long, (hours - 1) * HOUR)}
    for user, (name, (scenario, begin)) in zip(people.trainees(3), wanted.items(), strict=True):
        run = starting.start(user, edition, scenario, seed=1, paused=True)
        script = list(scripts.promptly(states.simulation_of(run), begin + HOUR))
        past = [each for each in script if each[0] < begin]
        work(user, run.pk, [*(each for each in past if each[1]), (script[len(past)][0], SKIP)])
        plans[name] = _plan(user, run, script[len(past) :])
    return plans


def for_clicking(count: int) -> list[dict[str, Any]]:
    """Alkmaar's shift, with lines that can be sent over and over: a control there and back."""
    plans = []
    for user in people.trainees(count):
        run = starting.start(user, edition_of("alkmaar"), SHIFT, seed=1, paused=True)
        lines = scripts.there_and_back(states.simulation_of(run))
        plans.append({**_plan(user, run, []), "lines": lines})
    return plans


def stop_all() -> None:
    """So that one benchmark's trains do not run on into the next."""
    Run.objects.filter(status=Status.LIVE).update(pause=Pause.ASKED, due_at=None, deadline=None)


def _plan(user: User, run: Run, script: scripts.Script) -> dict[str, Any]:
    return {"session": people.session_of(user), "url": run.get_absolute_url(), "script": script}
