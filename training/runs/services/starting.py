"""Starting a run: on an edition, on a draft, or from a moment in another run."""

import secrets
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Any
from uuid import UUID

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.db.sql import PreparedRows
from project.refusals import Refused
from project.web import visitors
from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import check_scenario
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.language import said
from stations.models import Edition
from stations.services.editions import digest_of
from training.grading.scheme import Scheme
from training.runs import hooks
from training.runs.models import (
    Command,
    EventBatch,
    Pause,
    Run,
    Seat,
    Sketch,
    Status,
    compile_sketch,
)
from training.runs.modes import EXAM, PRACTICE, TRIAL, Mode, all_modes
from training.runs.permissions import open_run
from training.runs.services import grades
from training.runs.services.turn import clock, log
from training.runs.services.turn.turns import Turn
from training.simulation import snapshot
from training.simulation.directives import is_directive
from training.simulation.replay import replay

DOUBLE_CLICK = timedelta(seconds=5)
# More than a day holds, so that only a script that would fill the disk meets it.
MAX_GUEST_RUNS = 200


def start(
    actor: User,
    edition: Edition | Sketch,
    scenario: str | ScenarioSpec,
    posts: Sequence[str] = (),
    *,
    mode: Mode = PRACTICE,
    key: str = "",
    seed: int | None = None,
    scheme: Scheme | None = None,
    deadline: datetime | None = None,
    time_limit: int = clock.MAX_TIME,
    paused: bool = False,
    options: Mapping[str, Any] | None = None,
    once: bool = False,
    run_id: UUID | None = None,
) -> Run:
    """Seat the actor at `posts` (by default the scenario's) in a new run.

    `scenario` is one of the station's by its key, or any other, which `key` can name.
    With `once`, a double click gives the run that its first click made.
    """
    require_role(actor, "trainee")
    run = Run(sketch=edition) if isinstance(edition, Sketch) else Run(edition=edition)
    run.id = run_id or run.id
    if isinstance(edition, Edition) and edition.lost:
        raise Refused(_("The text of this edition is lost, so it cannot be worked."), status=400)
    if isinstance(scenario, str):
        key, scenario = scenario, _bundled(run.station, scenario)
    run.posts = playable(run.station, posts or scenario.posts or run.station.playable)
    played = scenario.model_copy(update={"posts": tuple(run.posts) if mode.drives else ()})
    _require_fit(run.station, played)
    run.scenario, run.scenario_key = played.model_dump(mode="json", by_alias=True), key
    run.seed = secrets.randbelow(2**31) if seed is None else seed
    run.mode, run.options = mode.name, dict(options or {})
    run.scheme = grades.dump_scheme(scheme or Scheme())
    run.deadline, run.time_limit = deadline, min(time_limit, clock.MAX_TIME)
    run.pause = Pause.ASKED if paused else ""
    return _begin(actor, run, mode, [], once=once)


def try_draft(
    actor: User, files: Mapping[str, str], scenario: str | ScenarioSpec, posts: Sequence[str] = ()
) -> Run:
    """Work files that are not an edition yet. Raises StationError if they do not compile."""
    require_role(actor, "editor")
    with sketch_of(files) as sketch:
        return start(actor, sketch, scenario, posts, mode=TRIAL)


@contextmanager
def sketch_of(files: Mapping[str, str]) -> Iterator[Sketch]:
    """Store files to start a run on, in a transaction: a sketch without a run may be deleted."""
    known = {"name": compile_sketch(files).name, "files": dict(files)}
    with transaction.atomic():
        yield Sketch.objects.get_or_create(pk=digest_of(dict(files)), defaults=known)[0]


def start_from(
    actor: User,
    run_id: UUID,
    time: int,
    *,
    mode: Mode | None = None,
    options: Mapping[str, Any] | None = None,
    once: bool = False,
) -> Run:
    """A new run that repeats another up to a moment, without the commands given at it.

    Unless that moment is the very beginning, it starts paused.
    """
    access = open_run(actor, run_id)
    old = access.run
    if not access.sees_past:
        raise PermissionDenied(_("This run cannot be wound back."))
    if not 0 <= time <= old.time:
        raise Refused(_("The run has no such moment."), status=400)
    repeatable = access.mode.rewinds and access.mode.drives and not access.mode.shared
    mode = mode or (access.mode if repeatable else PRACTICE)
    run = Run(
        **{name: getattr(old, name) for name in _INHERITED},
        mode=mode.name,
        options=dict(options or {}),
        posts=access.posts,
        source=old,
        resumed_from=time,
        time=time,
        time_limit=clock.MAX_TIME,
        pause=Pause.ASKED if time else "",
    )
    if visitors.is_kiosk_run_id(old.pk):
        run.id = visitors.new_kiosk_run_id()
    if not time:
        run.scenario = {**old.scenario, "posts": run.posts if mode.drives else []}
    return _begin(actor, run, mode, list(old.commands.filter(time__lt=time)), once=once)


def resume(run_id: UUID, *, deadline: datetime | None, time_limit: int) -> Run:
    """Let a finished run go on from where it ended. Its grades are kept, but no longer count.

    The caller holds the transaction, and has decided that it may.
    """
    run = Run.objects.select_for_update().get(pk=run_id)
    run.holds.filter(ended_at=None).update(ended_at=run.finished_at)
    run.seats.update(grade=None, grade_due_at=None)
    # What was left undone follows the events that were counted.
    events = log.events_of(run)[: run.event_count]
    run.batches.all().delete()
    if events:
        EventBatch.objects.create(run=run, first=0, events=events)
    run.status, run.finished_at, run.pause = Status.LIVE, None, ""
    run.deadline, run.time_limit = deadline, time_limit
    run.clocked_at = run.acted_at = timezone.now()
    run.save()
    Turn(run).save()
    return run


_INHERITED = ("edition_id", "sketch_id", "scenario", "scenario_key", "seed", "scheme")
_ALIKE = ("edition_id", "sketch_id", "scenario_key", "mode", "source_id", "resumed_from")


def playable(station: CompiledStation, posts: Sequence[str]) -> list[str]:
    """These posts in the station's order and spelling."""
    known = {post.lower(): post for post in station.playable}
    if not posts or any(post.lower() not in known for post in posts):
        message = _("Choose one or more of these posts: %(posts)s.")
        raise Refused(message % {"posts": ", ".join(station.playable)}, status=400)
    chosen = {post.lower() for post in posts}
    return [post for name, post in known.items() if name in chosen]


def require_room(actor: User, mode: Mode) -> None:
    require_role(actor, "trainee")
    if mode is not EXAM:
        hooks.require_may_practise.call(actor)
    if actor.is_guest and actor.seats.count() >= MAX_GUEST_RUNS:
        raise Refused(_("A guest cannot start more runs. Sign in to go on."))
    if not mode.limited:
        return
    # Locking the account keeps two starts at once from both taking the last place.
    User.objects.select_for_update(no_key=True).get(pk=actor.pk)
    counted = [name for name, each in all_modes().items() if each.limited]
    live = Seat.objects.filter(user=actor, run__status=Status.LIVE, run__mode__in=counted)
    if live.count() >= settings.MAX_LIVE_RUNS:
        message = _(
            "You have %(limit)s unfinished runs. Finish or discard one under My runs first."
        )
        raise Refused(message % {"limit": settings.MAX_LIVE_RUNS})


def _run_just_started(actor: User, run: Run) -> Run | None:
    """The same run, started by the actor a moment ago and not touched since."""
    User.objects.select_for_update(no_key=True).get(pk=actor.pk)
    same = {name: getattr(run, name) for name in _ALIKE}
    now = timezone.now()
    recent = Run.objects.filter(seats__user=actor, status=Status.LIVE, **same).filter(
        started_at__range=(now - DOUBLE_CLICK, now + DOUBLE_CLICK)
    )
    for other in recent:
        worked = other.commands.filter(time__gte=run.resumed_from, actor=actor)
        lines = worked.values_list("text", flat=True)
        if (other.posts, other.spec) == (run.posts, run.spec) and all(map(is_directive, lines)):
            return other
    return None


def _bundled(station: CompiledStation, key: str) -> ScenarioSpec:
    if key not in station.spec.scenarios:
        raise Refused(_("This station has no such scenario."), status=400)
    return station.spec.scenarios[key]


def _require_fit(station: CompiledStation, scenario: ScenarioSpec) -> None:
    try:
        check_scenario(station, scenario)
    except WordingError as error:
        message = _("This scenario cannot be run here: %(reason)s.")
        raise Refused(message % {"reason": said(error.text)}, status=400) from error


def _begin(actor: User, run: Run, mode: Mode, commands: list[Command], *, once: bool) -> Run:
    # Before the transaction: the replay of a long run would keep every other writer waiting.
    lines = [(command.time, command.text) for command in commands]
    simulation, events = replay(run.station, run.spec, run.seed, lines, run.time)
    run.snapshot, run.behaviour = snapshot.snapshot(simulation), snapshot.BEHAVIOUR
    run.event_count, run.command_count = len(events), len(commands)
    run.of_guest = actor.is_guest
    for command in commands:
        command.run = run
    copies = PreparedRows(Command, commands)
    with transaction.atomic():
        if once and (twin := _run_just_started(actor, run)):
            return twin
        require_room(actor, mode)
        run.clocked_at = run.acted_at = timezone.now()
        run.due_at = clock.next_visit(run, simulation.next_due())
        run.save(force_insert=True)
        Seat.objects.create(run=run, user=actor, posts=run.posts)
        if events:
            EventBatch.objects.create(run=run, first=0, events=events)
        copies.insert()
        if run.source_id:
            _take_posts(actor, run, set(run.posts if mode.drives else ()))
    return run


def _take_posts(actor: User, run: Run, wanted: set[str]) -> None:
    turn = Turn(run)
    for post in sorted(set(turn.simulation.played) ^ wanted):
        turn.apply(f"{'takeover' if post in wanted else 'handover'} {post}", actor)
    turn.save()
