"""Keeping what a graded run shows that its trainee can do."""

from collections.abc import Iterable, Iterator
from datetime import datetime

from project.accounts.models import User
from training.homework import versions
from training.homework.models import Evidence, Kind, name_work
from training.runs.models import Run, Seat
from training.runs.modes import PRACTICE, TOGETHER
from training.simulation.directives import RELIEVE
from training.study.hooks import Earned
from training.study.models import Stage


def note_run(seat: Seat, earned: Iterable[Earned]) -> None:
    """Replace a seat's evidence by what its newest grade shows, so a regrade works both ways."""
    run = seat.run
    if run.mode not in (PRACTICE.name, TOGETHER.name) or run.finished_at is None:
        return
    Evidence.objects.filter(seat=seat).delete()
    if shown := {*_procedures(run, earned), *_scenario(seat)}:
        when = {"begun_at": _first_begun(run), "done_at": run.finished_at}
        Evidence.objects.bulk_create(
            Evidence(user_id=seat.user_id, seat=seat, work=work, version=version, **when)
            for work, version in sorted(shown)
        )


def adopt(actor: User, guest: User) -> None:
    Evidence.objects.filter(user=guest).update(user=actor)


def _procedures(run: Run, earned: Iterable[Earned]) -> Iterator[tuple[str, str]]:
    assert run.edition is not None
    for column, post, stage in earned:
        if stage >= Stage.PRACTISED:
            family = run.station.procedures[column].family
            work = name_work(Kind.PROCEDURE, run.edition.slug, post, family)
            yield work, versions.of_procedure(run.edition.pk, column)


def _scenario(seat: Seat) -> Iterator[tuple[str, str]]:
    """A scenario has to be passed from its beginning to its end."""
    run = seat.run
    assert run.edition is not None
    passed = seat.grade is not None and seat.grade.passed
    if passed and not run.resumed_from and not run.commands.filter(text=RELIEVE).exists():
        for post in seat.posts:
            work = name_work(Kind.SCENARIO, run.edition.slug, post, run.scenario_key)
            yield work, versions.of_scenario(run.spec)


def _first_begun(run: Run) -> datetime:
    """Trying an old run again works the text that it had then."""
    started, source = run.started_at, run.source_id
    while source and (row := Run.objects.filter(pk=source).values_list("started_at", "source")):
        started, source = row[0]
    return started
