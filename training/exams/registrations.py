"""What exams add to the site, to classes, to runs and to the question bank."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import timedelta

from django.conf import settings
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.accounts.models import User
from project.celery import every
from project.mail import services as mail
from project.refusals import Refused
from project.web.menu import Entry
from stations.services.editions import compiled
from stations.templatetags.drawing import drawn_once
from training import todo
from training.classes import hooks as class_hooks
from training.classes.models import Classroom
from training.exams import permissions
from training.exams.models import Attempt, Choice, Exam, Response
from training.exams.services import to_do
from training.exams.services.rules import closed_book, disclosure, scoring, soundness, timing
from training.exams.services.setting import composing
from training.exams.services.setting.ready_made import load_all
from training.questions import hooks as question_hooks
from training.questions.hooks import PlaceToCorrect
from training.questions.items import POINT
from training.questions.models import Question
from training.runs import hooks as run_hooks
from training.runs.hooks import Addon
from training.runs.models import Grade, Run, Seat
from training.runs.permissions import Access
from training.runs.services import ticking
from training.runs.services.turn.clock import OuterClock

MENU = [Entry(_("Exams"), "exams:list", order=45)]
site_hooks.menu.register(*MENU)


CLASS_TABS = [
    Entry(_("Exams"), "exams:class", order=20),
    Entry(_("Gradebook"), "exams:class-gradebook", order=30),
]
class_hooks.tabs.register(*CLASS_TABS)

todo.lines.register(to_do.lines_of)
todo.lines.register(to_do.instructor_lines)


@class_hooks.removal_warnings.register
def removal_warnings(classroom: Classroom) -> list[tuple[int, str]]:
    attempts = timing.under_way().filter(exam__classroom=classroom, preview=False)
    message = _(
        "%(name)s is sitting “%(exam)s”. That attempt goes on, unless you end it from the "
        "exam's Gradebook."
    )
    return [
        (each.user_id, message % {"name": each.user, "exam": each.exam})
        for each in attempts.select_related("user", "exam")
    ]


SCHEDULE = {
    "exams-time": every(
        timing.PULSE_SECONDS, "training.exams.tasks.keep_time", when=timing.any_under_way
    ),
    "exams-regrades": every(10, "training.exams.tasks.resume_regrades", queue="jobs"),
    "exams-results": every(
        15, "training.exams.tasks.announce_results", queue="jobs", when=mail.is_set_up
    ),
}
site_hooks.schedule.register(SCHEDULE)


# The live worker comes five times a second. After this long it is away, or cannot keep up.
LATE = timedelta(seconds=1)


@site_hooks.every_second.register
def keep_exams_going() -> None:
    """Write the pulse and move late tasks on, so that exams need neither worker nor broker."""
    if timing.any_under_way():
        timing.write_pulse_if_due()
        tasks = timing.under_way().values("responses__run")
        ticking.advance_due(Run.objects.filter(pk__in=tasks, due_at__lt=timezone.now() - LATE))


@site_hooks.warm_up_exams.register
def draw_for_pointing_questions() -> None:
    """Otherwise the first candidates would each wait for the drawing, and the hall behind them."""
    on_offer = Exam.objects.filter(published=True, classroom__archived=False)
    on_offer = on_offer.exclude(closes_at__lt=timezone.now())
    pointing = Choice.objects.filter(slot__section__exam__in=on_offer, version__type=POINT)
    for edition in set(pointing.values_list("version__edition", flat=True)):
        for language, _name in settings.LANGUAGES:
            with translation.override(language):
                drawn_once(compiled(edition), language, None, True)


@site_hooks.held_up.register
def give_time_back(user: User, delay: timedelta) -> None:
    timing.give_back_delay(user.pk, delay)


@site_hooks.load_bundled_data.register
def load_ready_made_exams() -> None:
    load_all()


# The run of a practical task


@run_hooks.supervised.register
def supervised(user: User) -> Q | None:
    if not user.has_role("instructor"):
        return None
    attempts = Attempt.objects.filter(exam__in=permissions.set_by(user), preview=False)
    return Q(response__attempt__in=attempts.exclude(user=user))


@run_hooks.shows_result.register
def shows_result(access: Access) -> bool | None:
    attempt = _attempt(access.run)
    return disclosure.of_attempt(access.user, attempt).key if attempt else None


@run_hooks.result_url.register
def result_url(access: Access) -> str | None:
    return _way_back(access.run) if access.seat else None


@run_hooks.page_addons.register
def page_addons(access: Access) -> list[Addon] | None:
    attempt = _attempt(access.run)
    if attempt is None:
        return None
    context = {
        "attempt": attempt,
        "way_back": _way_back(access.run),
        "closed_book": attempt.exam.closed_book and access.seat is not None,
    }
    return [Addon("exams/sitting/run_addon.html", context)]


@run_hooks.result_addons.register
def result_addons(access: Access) -> Iterable[Addon] | None:
    return page_addons(access)


@run_hooks.require_may_practise.register
def require_may_practise(user: User) -> None:
    closed_book.require_none(user)


@run_hooks.maybe_barred_sql.register
def maybe_barred_sql(column: str) -> str:
    sitting = f"SELECT 1 FROM {Attempt._meta.db_table} sat WHERE sat.submitted_at IS NULL"
    return f"EXISTS ({sitting} AND sat.user_id = {column})"


@run_hooks.outer_clock.register
def outer_clock(run: Run) -> OuterClock | None:
    attempt_id = run.options.get("attempt")
    attempt = timing.under_way().filter(pk=attempt_id).first() if attempt_id else None
    if attempt is None:
        return None
    reading = timing.read(attempt)
    return OuterClock(
        reading.deadline, [(stop.began_at, stop.ended_at) for stop in reading.counted]
    )


@run_hooks.finished.register
def finished(run: Run) -> None:
    """Mark a task as cut short if its attempt's deadline ended it with time of its own to spare."""
    due = run.deadline is not None and run.clocked_at >= run.deadline
    if "attempt" in run.options and due and run.time < run.time_limit:
        Response.objects.filter(run=run).update(cut_short=True)


@run_hooks.before_grading.register
def before_grading(seat: Seat) -> None:
    """Lock the attempt, which `graded` changes: its lock comes before the seat's."""
    if attempt_id := seat.run.options.get("attempt"):
        timing.locked(Attempt.objects.filter(pk=attempt_id))


@run_hooks.graded.register
def graded(grade: Grade) -> None:
    if attempt_id := grade.seat.run.options.get("attempt"):
        for attempt in Attempt.objects.select_for_update().filter(pk=attempt_id):
            for response in scoring.responses_of(attempt).filter(run=grade.seat.run_id):
                scoring.mark(response, grade)
                response.save(update_fields=scoring.MARKED)
            scoring.retotal(attempt)


def _attempt(run: Run) -> Attempt | None:
    if "attempt" not in run.options:
        return None
    response = Response.objects.select_related("attempt__exam").filter(run=run).first()
    return response.attempt if response else None


def _way_back(run: Run) -> str | None:
    if "attempt" not in run.options:
        return None
    return f"{reverse('exams:attempt', args=[run.options['attempt']])}#q{run.options['position']}"


# A question that an exam uses is open to all the instructors of that exam's class.


@question_hooks.shared_with.register
def shared_with(user: User) -> Q:
    exams, about = permissions.set_by(user), Q(version__question=OuterRef("pk"))
    pinned = Choice.objects.filter(about, slot__section__exam__in=exams)
    # A draw may have let go of a question that is still in somebody's attempt.
    asked = Response.objects.filter(about, attempt__exam__in=exams)
    return Q(Exists(pinned)) | Q(Exists(asked))


@question_hooks.set_with_owner.register
def set_with_owner(user: User, question: Question) -> bool:
    together = permissions.set_by(user).filter(classroom__instructors=question.category.owner_id)
    return _using(question, together).exists()


@question_hooks.in_use.register
def in_use(question: Question) -> bool:
    return _using(question, Exam.objects.all()).exists()


@question_hooks.places_to_correct.register
def places_to_correct(user: User, question: Question) -> list[PlaceToCorrect]:
    return _places(_using(question, permissions.set_by(user)), "exams:correct", question)


@question_hooks.revised.register
def revised(user: User, question: Question) -> None:
    """A copy that was made to correct an exam is asked as it is saved. Others wait to be told."""
    if question.origin_id:
        for exam in _behind(user, question):
            # An exam that it would leave unfit to sit keeps its version, and its pages say so.
            with suppress(Refused):
                composing.update_question(user, exam.pk, question.pk)


@question_hooks.places_behind.register
def places_behind(user: User, question: Question) -> list[PlaceToCorrect]:
    return _places(_behind(user, question), "exams:use-newest", question)


def _behind(user: User, question: Question) -> QuerySet[Exam]:
    pins = soundness.older_pins().filter(version__question=question)
    return permissions.set_by(user).filter(pk__in=pins.values("slot__section__exam"))


def _places(exams: QuerySet[Exam], route: str, question: Question) -> list[PlaceToCorrect]:
    return [
        PlaceToCorrect(f"{exam} ({exam.classroom})", reverse(route, args=[exam.pk, question.pk]))
        for exam in exams.select_related("classroom")
    ]


def _using(question: Question, exams: QuerySet[Exam]) -> QuerySet[Exam]:
    pinned = Choice.objects.filter(version__question=question).values("slot__section__exam")
    asked = Response.objects.filter(version__question=question).values("attempt__exam")
    return exams.filter(Q(pk__in=pinned) | Q(pk__in=asked))
