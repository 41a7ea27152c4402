"""Grading attempts again by today's questions, points and pass mark, and by replay.

The slow part is done outside any transaction, a batch at a time. A batch is written together
with the job's cursor, so a job can be cut short or delivered twice without harm.
"""

import logging
from dataclasses import dataclass, field
from datetime import timedelta
from uuid import UUID

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.celery import enqueue
from project.refusals import Refused
from training.exams import access, audit, scoring, soundness, timing
from training.exams.models import Action, Attempt, Change, Choice, Exam, Regrade, Response, Slot
from training.exchange.errors import InputError
from training.questions import answering
from training.questions.models import Version
from training.runs import grades
from training.runs.models import Grade, Seat

BATCH = 20
STALLED_AFTER = timedelta(seconds=15)
_REMARKED = ["version_id", "answer", "points", *scoring.MARKED]
logger = logging.getLogger(__name__)


@dataclass
class _Fresh:
    """One attempt, graded again in memory."""

    attempt_id: UUID
    changed: list[Response] = field(default_factory=list)
    grades: list[Grade] = field(default_factory=list)
    kept: int = 0


@transaction.atomic
def begin(actor: User, exam_id: int, *, dry_run: bool = True, reason: str = "") -> Regrade:
    """Attempts under way are left alone."""
    from training.exams import tasks

    exam = access.own_exam(actor, exam_id, lock=True)
    if not dry_run:
        audit.require_reason(reason)
    if running := exam.regrades.filter(finished_at=None).first():
        if running.dry_run == dry_run:
            return running
        raise Refused(_("This exam is being regraded. Wait until that is done."))
    now = timezone.now()
    job = Regrade(exam=exam, actor=actor, dry_run=dry_run, reason=reason.strip())
    job.started_at = job.worked_at = now
    asked = Response.objects.filter(attempt__exam=exam).values("version")
    newest = Version.objects.filter(pk__in=asked).values_list("question", "question__current")
    job.versions, job.total = {str(key): pk for key, pk in newest}, _attempts(job).count()
    job.save()
    if not dry_run:
        _repin(exam)
        audit.note(actor, exam, Action.REGRADE, reason)
    enqueue(tasks.regrade, job.pk)
    return job


def outdated(exam: Exam) -> int:
    """How many attempts were graded by other rules or points than the exam has now."""
    handed_in = exam.attempts.filter(preview=False, submitted_at__isnull=False)
    repriced = Response.objects.filter(attempt__exam=exam).exclude(points=F("slot__points"))
    same_rules = Q(pass_mark=exam.pass_mark, critical_fails=exam.critical_fails)
    return handed_in.filter(~same_rules | Q(pk__in=repriced.values("attempt"))).count()


def stalled() -> list[int]:
    quiet = Regrade.objects.filter(finished_at=None, worked_at__lt=timezone.now() - STALLED_AFTER)
    return list(quiet.values_list("pk", flat=True))


def work(regrade_id: int) -> bool:
    """One batch. Returns whether the caller should come back for another."""
    unfinished = Regrade.objects.filter(pk=regrade_id, finished_at=None)
    job = unfinished.select_related("exam", "actor").first()
    if job is None:
        return False
    rest = _attempts(job).filter(pk__gt=job.cursor) if job.cursor else _attempts(job)
    batch = list(rest.values_list("pk", flat=True)[:BATCH])
    done = _assess(job, batch)
    with transaction.atomic():
        if not unfinished.filter(cursor=job.cursor).select_for_update().exists():
            return False
        _write(job, done)
        job.done, job.failed = job.done + len(batch), job.failed + len(batch) - len(done)
        job.kept += sum(fresh.kept for fresh in done)
        job.cursor, job.worked_at = batch[-1] if batch else job.cursor, timezone.now()
        job.finished_at = job.worked_at if len(batch) < BATCH else None
        job.save()
    return job.finished_at is None


def _attempts(job: Regrade) -> QuerySet[Attempt]:
    attempts = Attempt.objects.filter(exam=job.exam_id, preview=False)
    return attempts.filter(submitted_at__lte=job.started_at).order_by("pk")


def _repin(exam: Exam) -> None:
    """Whoever sits the exam next gets the corrected questions too."""
    pins = Choice.objects.filter(slot__section__exam=exam)
    for choice in pins.select_related("version__question__current"):
        newest = choice.version.question.version
        if newest != choice.version and _same_task(choice.version, newest):
            pins.filter(pk=choice.pk).update(version=newest)
    soundness.keep(exam)


def _assess(job: Regrade, batch: list[UUID]) -> list[_Fresh]:
    responses = list(Response.objects.filter(attempt__in=batch))
    versions = Version.objects.in_bulk({*job.versions.values(), *(r.version_id for r in responses)})
    points = dict(Slot.objects.filter(section__exam=job.exam_id).values_list("pk", "points"))
    runs = [response.run_id for response in responses if response.run_id]
    seated = Seat.objects.filter(run__in=runs).select_related("run", "grade")
    seats = {seat.run_id: seat for seat in seated.defer("run__snapshot")}
    found = {pk: _Fresh(pk) for pk in batch}
    for response in responses:
        if (fresh := found.get(response.attempt_id)) is None:
            continue
        before = [getattr(response, name) for name in _REMARKED]
        response.version, response.points = versions[response.version_id], points[response.slot_id]
        newest = versions[job.versions.get(str(response.version.question_id), response.version_id)]
        try:
            fresh.kept += not _follow(response, newest)
            _remark(fresh, response, seats.get(response.run_id) if response.run_id else None)
        except (OperationalError, InterfaceError):
            raise
        except Exception:
            logger.exception("Attempt %s keeps its grade: regrading failed.", response.attempt_id)
            del found[response.attempt_id]
        if before != [getattr(response, name) for name in _REMARKED]:
            fresh.changed.append(response)
    return list(found.values())


def _follow(response: Response, newest: Version) -> bool:
    """Move an answer to a newer version, if that is still the question that was answered."""
    old = response.version
    if old.number >= newest.number:
        return True
    if not _same_task(old, newest):
        return False
    try:
        answer = answering.carry_over(old.item, newest.item, response.seed, response.answer)
    except InputError:
        return False
    response.version, response.answer = newest, answer
    return True


def _same_task(old: Version, new: Version) -> bool:
    """Nobody is graded by an edition, or on trains, that they did not have before them."""
    set_up = [
        (version.type, version.edition_id, task and (task.scenario, task.seed))
        for version in (old, new)
        for task in [version.item.practical]
    ]
    return set_up[0] == set_up[1]


def _remark(fresh: _Fresh, response: Response, seat: Seat | None) -> None:
    grade, task = None, response.version.item.practical
    if seat and task:
        grade = grades.assess(seat, task.scheme, replay=True)
        if seat.grade is None or _verdict(seat.grade) != _verdict(grade):
            fresh.grades.append(grade)
    scoring.mark(response, grade)


def _verdict(grade: Grade) -> tuple[object, ...]:
    return grade.passed, grade.score, grade.findings, grade.scheme


def _write(job: Regrade, done: list[_Fresh]) -> None:
    """From the rows as they are now, so that a mark given in the meantime stands."""
    attempts = _attempts(job).filter(pk__in=[fresh.attempt_id for fresh in done])
    locked = {each.pk: each for each in timing.locked(attempts.prefetch_related("responses"))}
    for fresh in done:
        if (attempt := locked.get(fresh.attempt_id)) is None:
            continue
        before, responses = scoring.outcome(attempt), list(attempt.responses.all())
        for changed in fresh.changed:
            for name in _REMARKED:
                setattr(responses[responses.index(changed)], name, getattr(changed, name))
        attempt.pass_mark, attempt.critical_fails = job.exam.pass_mark, job.exam.critical_fails
        scoring.total(attempt, responses)
        after = scoring.outcome(attempt)
        if not job.dry_run:
            _store(job, attempt, fresh)
        if before != after:
            Change.objects.create(regrade=job, attempt=attempt, before=before, after=after)
            if not job.dry_run:
                audit.note(
                    job.actor, attempt, Action.REGRADE, job.reason, before=before, after=after
                )


def _store(job: Regrade, attempt: Attempt, fresh: _Fresh) -> None:
    for response in fresh.changed:
        response.save(update_fields=_REMARKED)
    attempt.save(update_fields=["pass_mark", "critical_fails", *scoring.TOTALLED])
    for grade in fresh.grades:
        grade.regraded_by = job.actor
        grades.record(grade.seat, grade)
