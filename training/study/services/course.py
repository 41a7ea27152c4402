"""Taking the course: a chapter's box without and with its lock, and then its questions."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from training.runs import hooks as run_hooks
from training.runs.models import Run, Status
from training.runs.services import operations, starting
from training.runs.services.turn import log
from training.study.models import ChapterProgress, Part
from training.study.modes import CHAPTER
from training.study.services.chapters import Chapter, all_chapters, chapter_named
from training.study.services.coaching.experiment import Experiment


def progress_of(user: User | None) -> list[tuple[Chapter, ChapterProgress]]:
    """Every chapter, with an unsaved row for those that this person has not begun."""
    rows = {row.chapter: row for row in ChapterProgress.objects.filter(user=user)} if user else {}
    return [(each, rows.get(each.slug, ChapterProgress())) for each in all_chapters()]


def next_chapter(user: User, in_hand: str = "") -> Chapter | None:
    """Of the chapters still on this person's path, the one `in_hand` or else the first."""
    left = (each for each, row in progress_of(user) if not (row.completed_at or row.skipped))
    return min(left, key=lambda each: each.slug != in_hand, default=None)


def place_of(run: Run) -> tuple[Chapter | None, Part]:
    """The chapter that a run belongs to, unless it has left the course, and which part it is."""
    return chapter_named(run.scenario_key), Part(run.options["part"])


def live_runs(user: User, chapter: Chapter) -> QuerySet[Run]:
    return _runs(user, chapter).filter(status=Status.LIVE)


def experiment_of(run: Run) -> Experiment:
    return Experiment(run.station, run.spec, run.seed, log.commands_of(run), run.time)


def work_box(actor: User, chapter: Chapter, part: Part, *, afresh: bool = False) -> Run:
    """Start the box without or with its lock, or continue it unless it is wanted `afresh`.

    Any other run of this chapter is ended.
    """
    _require_reached(settle(actor, chapter), part)
    for run in live_runs(actor, chapter):
        if place_of(run)[1] is part and not afresh:
            return run
        operations.finish(actor, run.pk)
    return _start(actor, chapter, part)


def settle(actor: User, chapter: Chapter) -> Part:
    """End this chapter's run if its experiment is over, and return the part that is reached."""
    _require_free_to_study(actor)
    for run in live_runs(actor, chapter):
        if experiment_of(run).is_done:
            operations.finish(actor, run.pk)
    row = ChapterProgress.objects.filter(user=actor, chapter=chapter.slug).first()
    return Part(row.reached) if row else Part.ACCIDENT


def credit(run: Run) -> None:
    """Open the next part to whoever saw this run's experiment through."""
    chapter, part = place_of(run)
    if chapter and experiment_of(run).is_done:
        for seat in run.seats.all():
            row = _locked_row(seat.user_id, chapter)
            row.reached = max(row.reached, part + 1)
            row.save()


def answer(actor: User, chapter: Chapter, key: str, choice: int) -> None:
    """Record an answer. A right one stands, and the last of them completes the chapter."""
    _require_free_to_study(actor)
    questions = chapter.questions
    if key not in questions or not 0 <= choice < len(questions[key].answers):
        raise Refused(_("Choose one of the answers."), status=400)
    with transaction.atomic():
        row = _locked_row(actor.pk, chapter)
        _require_reached(row.reached, Part.QUESTIONS)
        if not is_solved(chapter, row, key):
            row.answers[key] = choice
        _save_answers(chapter, row)


def is_solved(chapter: Chapter, row: ChapterProgress, key: str) -> bool:
    answers = chapter.questions[key].answers if key in chapter.questions else ()
    return any(each.right and row.answers.get(key) == at for at, each in enumerate(answers))


@transaction.atomic
def skip(actor: User) -> None:
    """Take the course off the actor's path. No chapter counts as completed by this."""
    require_role(actor, "trainee")
    rows = [ChapterProgress(user=actor, chapter=each.slug) for each in all_chapters()]
    ChapterProgress.objects.bulk_create(rows, ignore_conflicts=True)
    ChapterProgress.objects.filter(user=actor).update(skipped=True)


def take_over(actor: User, guest: User) -> None:
    """Give an account the further of its own and a guest's progress, chapter by chapter."""
    for chapter, theirs in progress_of(guest):
        if theirs.pk is None:
            continue
        row = _locked_row(actor.pk, chapter)
        solved = {key: at for key, at in row.answers.items() if is_solved(chapter, row, key)}
        row.answers |= theirs.answers | solved
        row.reached, row.skipped = max(row.reached, theirs.reached), row.skipped or theirs.skipped
        row.completed_at = min(filter(None, (row.completed_at, theirs.completed_at)), default=None)
        _save_answers(chapter, row)


def _save_answers(chapter: Chapter, row: ChapterProgress) -> None:
    if row.answers and all(is_solved(chapter, row, key) for key in chapter.questions):
        row.completed_at = row.completed_at or timezone.now()
    row.save()


def _runs(user: User, chapter: Chapter) -> QuerySet[Run]:
    return Run.objects.filter(seats__user=user, mode=CHAPTER.name, scenario_key=chapter.slug)


def _start(actor: User, chapter: Chapter, part: Part) -> Run:
    locked = part is Part.LOCK
    spec = chapter.box(locked=locked).spec
    assert spec.lesson is not None
    words = {"title": spec.lesson.title, "brief": None}
    scenario = spec.scenarios[spec.lesson.scenario].model_copy(update=words)
    with starting.sketch_of(chapter.files(locked=locked)) as sketch:
        # The run that has just ended stays, for a page that still shows it.
        ended = _runs(actor, chapter).filter(status=Status.FINISHED).order_by("-finished_at")
        Run.objects.filter(pk__in=list(ended.values_list("pk", flat=True)[1:])).delete()
        return starting.start(
            actor,
            sketch,
            scenario,
            mode=CHAPTER,
            key=chapter.slug,
            seed=0,
            paused=True,
            options={"part": part},
            once=True,
        )


def _locked_row(user_id: int, chapter: Chapter) -> ChapterProgress:
    rows = ChapterProgress.objects.select_for_update()
    return rows.get_or_create(user_id=user_id, chapter=chapter.slug)[0]


def _require_free_to_study(actor: User) -> None:
    require_role(actor, "trainee")
    run_hooks.require_may_practise.call(actor)


def _require_reached(reached: int, part: Part) -> None:
    if reached < part:
        first = reached == Part.ACCIDENT
        raise Refused(
            _("First see what happens without the lock.") if first else _("First meet the lock.")
        )
