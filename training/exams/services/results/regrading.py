"""Grading attempts again by today's questions, points and pass mark, and by replay.

The slow part is done outside any transaction, a batch at a time. A batch is written together
with the job's cursor, so a job can be cut short or delivered twice without harm.
"""

import logging
from collections import defaultdict
from copy import copy
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.db import InterfaceError, OperationalError, transaction
from django.db.models import BigIntegerField, Case, F, Q, QuerySet, When
from django.db.models.functions import Coalesce
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.celery import enqueue
from project.refusals import Refused
from training.exams import permissions
from training.exams.models import Action, Attempt, Change, Choice, Exam, Regrade, Response, Slot
from training.exams.services.rules import audit, scoring, soundness, timing
from training.questions.models import Version
from training.questions.services import following
from training.runs.models import Grade, Seat
from training.runs.services import grades
from training.simulation import snapshot

BATCH = 10
STALLED_AFTER = timedelta(seconds=15)
_REMARKED = ["regraded_to", "points", "required", "required_section", *scoring.MARKED]
logger = logging.getLogger(__name__)


@dataclass
class _RegradedAttempt:
    """One attempt, graded again in memory. `read` is what the marks were worked out from."""

    attempt_id: UUID
    read: list[object]
    responses: dict[int, Response] = field(default_factory=dict)
    # By the id of the response: the grade that its task had, and the new one.
    grades: dict[int, tuple[Grade | None, Grade]] = field(default_factory=dict)
    # The ids of the responses that an earlier version marks.
    kept: list[int] = field(default_factory=list)


@transaction.atomic
def begin(actor: User, exam_id: int, *, dry_run: bool = True, reason: str = "") -> Regrade:
    """Start a regrade of an exam. Attempts under way are left alone."""
    exam = permissions.own_exam(actor, exam_id, lock=True)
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
    enqueue("training.exams.tasks.regrade", job.pk)
    return job


def outdated(exam: Exam) -> int:
    """How many attempts were graded by other rules or points than the exam has now."""
    handed_in = exam.attempts.filter(preview=False, submitted_at__isnull=False)
    section = Case(
        When(slot__section__required=True, then=F("slot__section")),
        default=0,
        output_field=BigIntegerField(),
    )
    responses = Response.objects.filter(attempt__exam=exam).alias(
        now=section, then=Coalesce("required_section", 0, output_field=BigIntegerField())
    )
    restaked = responses.exclude(
        points=F("slot__points"), required=F("slot__required"), now=F("then")
    )
    earlier = Seat.objects.filter(
        run__response__attempt__exam=exam, grade__behaviour__lt=snapshot.BEHAVIOUR
    )
    return handed_in.filter(
        ~Q(pass_mark=exam.pass_mark, critical_fails=exam.critical_fails)
        | Q(pk__in=restaked.values("attempt"))
        | Q(pk__in=earlier.values("run__response__attempt"))
    ).count()


def kept_answers(job: Regrade) -> QuerySet[Response]:
    """Return the answers that an earlier version marks, question by question."""
    kept = Response.objects.filter(pk__in=job.kept_responses).defer("answer")
    order = ("version__question", "attempt__user__name", "attempt__number")
    return kept.select_related("attempt__user").prefetch_related("version").order_by(*order)


def stalled() -> list[int]:
    quiet = Regrade.objects.filter(finished_at=None, worked_at__lt=timezone.now() - STALLED_AFTER)
    return list(quiet.values_list("pk", flat=True))


def regrade_batch(regrade_id: int) -> bool:
    """Regrade one batch. Returns whether the caller should come back for another."""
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
        kept = [pk for fresh in done for pk in fresh.kept]
        job.kept, job.kept_responses = job.kept + len(kept), job.kept_responses + kept
        job.cursor, job.worked_at = batch[-1] if batch else job.cursor, timezone.now()
        job.finished_at = job.worked_at if len(batch) < BATCH else None
        job.save()
    return job.finished_at is None


def _attempts(job: Regrade) -> QuerySet[Attempt]:
    attempts = Attempt.objects.filter(exam=job.exam_id, preview=False)
    return attempts.filter(submitted_at__lte=job.started_at).order_by("pk")


def _repin(exam: Exam) -> None:
    """Pin the exam to the corrected questions, for whoever sits it next."""
    pins = Choice.objects.filter(slot__section__exam=exam)
    for choice in pins.select_related("version__question__current"):
        newest = choice.version.question.version
        if newest != choice.version and following.same_task(choice.version, newest):
            pins.filter(pk=choice.pk).update(version=newest)
    soundness.require_sound(exam)


def _assess(job: Regrade, batch: list[UUID]) -> list[_RegradedAttempt]:
    responses: dict[UUID, list[Response]] = {pk: [] for pk in batch}
    for response in Response.objects.filter(attempt__in=batch):
        responses[response.attempt_id].append(response)
    asked = [response for own in responses.values() for response in own]
    questions = Version.objects.filter(pk__in={each.version_id for each in asked}).values(
        "question"
    )
    versions = Version.objects.filter(question__in=questions).in_bulk()
    histories = _histories(job, versions)
    slots = Slot.objects.filter(section__exam=job.exam_id).select_related("section").in_bulk()
    seated = Seat.objects.filter(run__in=[each.run_id for each in asked if each.run_id])
    seats = {s.run_id: s for s in seated.select_related("run", "grade").defer("run__snapshot")}
    done = []
    for attempt_id, own in responses.items():
        fresh = _RegradedAttempt(attempt_id, _as_read(own))
        try:
            for response in own:
                response.version = versions[response.version_id]
                for name, value in slots[response.slot_id].stakes.items():
                    setattr(response, name, value)
                seat = seats.get(response.run_id) if response.run_id else None
                _mark_again(fresh, response, histories[response.version.question_id], seat)
        except (OperationalError, InterfaceError):
            raise
        except Exception:
            logger.exception("Attempt %s keeps its grade: regrading failed.", attempt_id)
        else:
            done.append(fresh)
    return done


def _histories(job: Regrade, versions: dict[int, Version]) -> dict[int, list[Version]]:
    """By question, its versions as they were when the job began."""
    found = defaultdict(list)
    for version in sorted(versions.values(), key=lambda each: each.number):
        newest = job.versions.get(str(version.question_id))
        if (
            version.number <= versions[newest].number
            if newest
            else version.created_at <= job.started_at
        ):
            found[version.question_id].append(version)
    return found


def _as_read(responses: list[Response]) -> list[object]:
    return [(each.pk, each.answer, each.run_id) for each in responses]


def _mark_again(
    fresh: _RegradedAttempt, response: Response, history: list[Version], seat: Seat | None
) -> None:
    response.regraded_to = history[-1].number
    version, grade = scoring.marked_as(response, history)[0], None
    if version.number < response.regraded_to:
        fresh.kept.append(response.pk)
    if seat and (task := version.item.practical):
        # Always by replay: today's simulation may see what the one that recorded the run did not.
        grade = grades.assess(seat, task.scheme, replay=True)
        if seat.grade is None or _verdict(seat.grade) != _verdict(grade):
            fresh.grades[response.pk] = seat.grade, grade
    scoring.mark(response, grade, history)
    fresh.responses[response.pk] = response


def _verdict(grade: Grade) -> tuple[object, ...]:
    return grade.passed, grade.score, grade.findings, grade.scheme, grade.behaviour


def _write(job: Regrade, done: list[_RegradedAttempt]) -> None:
    """Save the new marks.

    From the rows as they are now, so that a mark given in the meantime stands. An attempt that has
    been reopened or deleted since it was read is passed over.
    """
    found = {fresh.attempt_id: fresh for fresh in done}
    for attempt in timing.locked(_attempts(job).filter(pk__in=found).prefetch_related("responses")):
        responses, fresh = list(attempt.responses.all()), found[attempt.pk]
        # A late answer has been accepted in the meantime.
        current = [fresh] if fresh.read == _as_read(responses) else _assess(job, [attempt.pk])
        for each in current:
            _apply(job, attempt, responses, each)


def _apply(
    job: Regrade, attempt: Attempt, responses: list[Response], fresh: _RegradedAttempt
) -> None:
    before, changed, questions = scoring.outcome(attempt), [], []
    remarked, old_rules = False, _rules(attempt)
    for response in responses:
        old, new = copy(response), fresh.responses[response.pk]
        for name in _REMARKED:
            setattr(response, name, getattr(new, name))
        if response.points and not (old.points or response.override_out_of):
            # A mark out of nothing says nothing of what the answer is worth now.
            response.override = None
        if any(getattr(old, name) != getattr(response, name) for name in _REMARKED):
            changed.append(response)
        findings = _changed_findings(*fresh.grades.get(response.pk, (None, None)))
        if any(findings.values()) or (old.fraction != new.fraction and response.override is None):
            remarked = True
        elif response.number is None or _stakes(old) == _stakes(response):
            continue
        questions.append(_difference(old, response) | findings)
    attempt.pass_mark, attempt.critical_fails = job.exam.pass_mark, job.exam.critical_fails
    scoring.total(attempt, responses)
    after = scoring.outcome(attempt)
    # Other points or requirements explain a changed result, but are not one by themselves.
    if before != after or remarked:
        told = {"before": before, "after": after}
        now = _rules(attempt)
        rules = {name: [was, now[name]] for name, was in old_rules.items() if was != now[name]}
        Change.objects.create(
            regrade=job, attempt=attempt, questions=questions, rules=rules, **told
        )
        if not job.dry_run:
            audit.note(job.actor, attempt, Action.REGRADE, job.reason, **told)
    if not job.dry_run:
        for response in changed:
            response.save(update_fields=[*_REMARKED, "override"])
        attempt.save(update_fields=["pass_mark", "critical_fails", *scoring.TOTALLED])
        for _old, grade in fresh.grades.values():
            grade.regraded_by = job.actor
            grades.record(grade.seat, grade)


def _rules(attempt: Attempt) -> dict[str, Any]:
    return {"pass_mark": attempt.pass_mark, "critical_fails": attempt.critical_fails}


def _stakes(response: Response) -> tuple[object, ...]:
    return response.points, response.required, response.required_section


def _changed_findings(was: Grade | None, now: Grade | None) -> dict[str, list[Any]]:
    """Return the findings come and gone. One that is only worded differently is neither."""
    had, has = ({(f["code"], f["time"]): f for f in g.findings} if g else {} for g in (was, now))
    return {
        "findings_come": [has[key] for key in has if key not in had],
        "findings_gone": [had[key] for key in had if key not in has],
    }


def _difference(old: Response, new: Response) -> dict[str, Any]:
    told: dict[str, Any] = {"number": new.number, "before": old.mark, "after": new.mark}
    told |= {"points_before": old.points, "points_after": new.points}
    if old.required != new.required:
        told["required"] = new.required
    if old.required_section != new.required_section:
        told["section_required"] = new.required_section is not None
    return told
