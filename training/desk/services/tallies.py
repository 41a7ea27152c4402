"""The findings so far in live runs. The desk keeps asking, so only new events are read."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from threading import Lock
from uuid import UUID

from django.db.models import Q

from training.grading.findings import Finding, Reader
from training.runs.models import EventBatch, Run
from training.runs.services.grades import load_scheme
from training.simulation.events import Event

_reading = Lock()


@dataclass
class _Tally:
    """A reader for each seat, all of which have had `events` events, up to batch `batch`."""

    readers: list[Reader]
    events: int = 0
    batch: int = 0


def findings_so_far(runs: Sequence[Run]) -> dict[UUID, list[list[Finding]]]:
    """List the findings of these runs until now.

    For each of a run's seats, which should have been prefetched. At most one query.
    """
    with _reading:
        tallies = {run.pk: _tally_of(run) for run in runs}
        behind = [run.pk for run in runs if tallies[run.pk].events < run.event_count]
        _catch_up({pk: tallies[pk] for pk in behind})
        return {pk: [reader.findings() for reader in each.readers] for pk, each in tallies.items()}


def _tally_of(run: Run) -> _Tally:
    posts = tuple(tuple(seat.posts) for seat in run.seats.all())
    tally = _remembered(run.pk, posts)
    tally.readers = tally.readers or [Reader(each, load_scheme(run.scheme)) for each in posts]
    return tally


@lru_cache(maxsize=2048)
def _remembered(run_id: UUID, posts: tuple[tuple[str, ...], ...]) -> _Tally:
    return _Tally([])


def _catch_up(behind: dict[UUID, _Tally]) -> None:
    begun = {pk: tally.batch for pk, tally in behind.items() if tally.batch}
    wanted = Q(run__in=behind.keys() - begun.keys())
    wanted |= Q(run__in=begun, pk__gt=min(begun.values(), default=0))
    batches = EventBatch.objects.filter(wanted).order_by("run_id", "first")
    for pk, run_id, first, rows in batches.values_list("pk", "run", "first", "events"):
        tally = behind[run_id]
        if unread := [Event(*row) for row in rows[tally.events - first :]]:
            for reader in tally.readers:
                reader.take(unread)
            tally.events, tally.batch = first + len(rows), pk
