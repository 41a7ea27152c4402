"""Crediting the procedures that a run completed, and what an amendment leaves of that credit."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.station import CompiledStation
from stations.models import Edition
from stations.services.editions import compiled
from training.grading.credit import shares, work_at
from training.grading.scheme import Severity
from training.questions.services.amendments import behaviour_of
from training.runs.models import Grade, Seat
from training.runs.modes import mode_named
from training.runs.services import grades
from training.runs.services.findings import worded_findings
from training.runs.services.turn import log
from training.study import hooks
from training.study.models import Hint, Mastery, Stage
from training.study.modes import is_coached

# A lesson has the learner try a locked lever, and lets them take their time or stop.
_PART_OF_LEARNING = ("refused", "delay", "unfinished", "not-restored")


def has_work(procedure: Procedure, post: str) -> bool:
    return bool(work_at(procedure, post))


def mistakes(seat: Seat) -> list[dict[str, Any]]:
    """The findings of a run without a grade. They are worded, and cost no points."""
    found = worded_findings(seat.run, grades.assess(seat))
    return [each | {"points": 0} for each in found if each["code"] not in _PART_OF_LEARNING]


def are_grave(findings: Iterable[dict[str, Any]]) -> bool:
    return any(finding["severity"] != Severity.MINOR for finding in findings)


def credit(seat: Seat, grade: Grade | None) -> None:
    """Record the stages that a seat has earned.

    A stage only ever rises, unless an amendment has touched the procedure.
    """
    edition = seat.run.edition
    if edition is None:
        return
    earned = list(_earned(seat, grade)) if _is_sound(seat, grade) else []
    for procedure, post, stage in earned:
        raise_stage(seat.user_id, edition, procedure, post, stage)
    hooks.credited.call(seat, earned)


def raise_stage(user_id: int, edition: Edition, procedure: str, post: str, stage: int) -> None:
    whose = {"user_id": user_id, "station_id": edition.station_id}
    row, made = Mastery.objects.get_or_create(
        **whose, procedure=procedure, post=post, defaults={"stage": stage, "edition": edition}
    )
    if not made and _replaces(row, stage, edition):
        row.stage, row.edition = stage, edition
        row.save(update_fields=["stage", "edition"])


def still_counts(row: Mastery, station: CompiledStation) -> bool:
    """Whether this station still asks the same of the post as the edition that it was earned on."""
    earned_on = compiled(row.edition_id)
    return earned_on is station or same_work(earned_on, station, row.procedure, row.post)


def _is_sound(seat: Seat, grade: Grade | None) -> bool:
    """Whether a seat's work may count towards mastery.

    Someone who worked too little of a run for a pass keeps the procedures that they did work.
    """
    if grade:
        return grade.passed or grade.too_little_work
    return not (mode_named(seat.run.mode).drives and are_grave(mistakes(seat)))


def _replaces(row: Mastery, stage: int, edition: Edition) -> bool:
    if still_counts(row, edition.compiled()):
        return stage > row.stage
    # Trying an old run again must not wipe out what was earned on the edition in force.
    current = edition.station.current_edition()
    return current is None or not still_counts(row, current.compiled())


def _earned(seat: Seat, grade: Grade | None) -> Iterator[tuple[str, str, Stage]]:
    run, stage = seat.run, _stage(seat)
    faulted = {finding["train"] for finding in grade.findings} if grade else set()
    for share in shares(run.station, log.events_of(run), seat.posts):
        if share.time >= run.resumed_from and (share.own or stage is Stage.WATCHED):
            reached = min(stage, Stage.PRACTISED) if faulted & {"", share.train} else stage
            yield share.procedure.id, share.post, reached


def _stage(seat: Seat) -> Stage:
    run, mode = seat.run, mode_named(seat.run.mode)
    if is_coached(mode):
        return Stage.GUIDED if mode.drives else Stage.WATCHED
    helped = run.resumed_from or Hint.objects.filter(run=run, user=seat.user_id).exists()
    return Stage.PRACTISED if helped else Stage.MASTERED


@lru_cache(maxsize=4096)
def same_work(old: CompiledStation, new: CompiledStation, procedure: str, post: str) -> bool:
    """Whether two editions ask the same of a post in one column of a procedure."""
    return _work(old, procedure, post) == _work(new, procedure, post)


def _work(station: CompiledStation, name: str, post: str) -> list[object]:
    """A post's steps, with the locks on what they move and the words of their clauses."""
    procedure = station.procedures.get(name)
    steps = procedure.roles[post].steps if procedure and post in procedure.roles else []
    return [
        (
            step.gist,
            [gate.gist for gate in step.when],
            step.part and behaviour_of(step.part),
            (clause := station.clauses.get(step.source.clause))
            and (clause.nl.split(), clause.en.split()),
        )
        for step in steps
    ]
