"""One of everything that an address can name, all of it the `trainee`'s or the `instructor`'s."""

from datetime import timedelta

from axes.models import AccessAttempt, AccessFailureLog, AccessLog
from django.contrib.auth import get_user_model
from django.utils import timezone
from rest_framework.authtoken.models import Token

from project.administration.services import links as own_links
from project.administration.services import school
from stations.editing.services import starting as drafting
from stations.editing.services import submitting
from stations.interlocking.schema.base import Text
from stations.models import Station
from tests.support import amending, cast, competence, editing, pictures
from training.classes.services import links
from training.classes.services import operations as classes
from training.competence.services import assessing
from training.desk.services import comments, scenarios, shifts
from training.exams.services import sitting
from training.exams.services.results import regrading
from training.exams.services.setting import authoring, composing
from training.formats.questions import QuestionType
from training.homework.services import planning
from training.questions.items import Item, Practical, Wording
from training.questions.services import bank, categories
from training.runs.modes import GUIDED
from training.runs.services import operations, starting

SLUG, SCENARIO = "westwoud", "stoptrein-oost"
RECORD = 1000
PEOPLE = ("trainee", "classmate", "other_trainee", "instructor", "other_instructor", "editor")
# Each of these words stands in something private, so that a page which leaks it gives itself away.
OF_THE_CLASS, OF_THE_TRAINEE, OF_THE_BANK = "Klasgeheim", "Cursistgeheim", "Bankgeheim"
OF_THE_HOLDER = "Houdergeheim"


def build():
    """The value of each parameter in the addresses. Needs the bundled stations."""
    people = {name: cast.member(name) for name in PEOPLE}
    head = get_user_model().objects.create_superuser("administrator", password=cast.PASSWORD)
    school.set_logo(head, pictures.picture())
    trainee, instructor = people["trainee"], people["instructor"]
    first = Station.objects.get(slug=SLUG).current_edition()
    edition = amending.amend(first, "9001", "2020-01-01", amending.NEW_WORDS)
    classroom = classes.create(instructor, f"Course {OF_THE_CLASS}")
    classes.join(trainee, classroom.code)
    classes.join(people["classmate"], classroom.code)
    classes.join(people["other_trainee"], classes.create(people["other_instructor"], "Other").code)
    return {
        "app_label": "stations",
        "content_type_id": 1,
        "class_id": classroom.pk,
        "code": classroom.code,
        "user_id": trainee.pk,
        "token": links.issue(instructor, classroom.pk, trainee.pk),
        "password_token": own_links.issue(head, people["editor"].pk).split("/")[-2],
        **_records(trainee),
        **_reading(edition),
        **_runs(trainee, instructor, edition),
        **_desk(trainee, instructor, classroom, edition),
        **_exam(trainee, instructor, classroom, edition),
        **_homework(instructor, classroom),
        **_award(trainee, instructor),
        **_draft(people["editor"]),
    }


def _records(trainee):
    Token.objects.create(user=trainee)
    for model in (AccessAttempt, AccessLog, AccessFailureLog):
        counts = {"failures_since_start": 1} if model is AccessAttempt else {}
        model.objects.create(pk=RECORD, username="somebody", path_info="/", **counts)
    return {"record_id": RECORD}


def _reading(edition):
    station = edition.compiled()
    procedure = next(iter(station.procedures.values()))
    return {
        "slug": SLUG,
        "chapter": "signals",
        "number": edition.number,
        "edition_id": edition.pk,
        "station_id": edition.station_id,
        "clause_id": next(iter(station.clauses)),
        "part": next(iter(station.parts)).id,
        "procedure": procedure.id,
        "family": procedure.family,
    }


def _runs(trainee, instructor, edition):
    over = starting.start(trainee, edition, SCENARIO, paused=True)
    operations.set_clock(trainee, over.pk, skip=True)
    operations.finish(trainee, over.pk)
    live = starting.start(trainee, edition, SCENARIO, mode=GUIDED, paused=True)
    comment = comments.add(instructor, live.pk, OF_THE_TRAINEE)
    return {
        "run_id": live.pk,
        "finished_run_id": over.pk,
        "comment_id": comment.pk,
        "command": "T reverse handel G1",
        "directive": "train 9 from Hn to Hks via track II",
        "train": {"number": 9, "at": 5, "origin": "Hn", "destination": "Hks", "stock": "passenger"},
    }


def _desk(trainee, instructor, classroom, edition):
    title = Text(nl=OF_THE_CLASS, en=OF_THE_CLASS)
    spec = edition.compiled().spec.scenarios[SCENARIO].model_copy(update={"title": title})
    shift = shifts.open_lobby(trainee, next(shifts.offers(trainee)).name, classroom)
    post = next(shifts.offers(trainee)).posts[0]
    shifts.take(trainee, shift.pk, post)
    scenario = scenarios.save(instructor, edition, spec, [classroom])
    return {"scenario_id": scenario.pk, "shift_id": shift.pk, "post": post}


def _exam(trainee, instructor, classroom, edition):
    """An essay and a practical task, handed in once and under way a second time."""
    essay = Wording(type=QuestionType.ESSAY, title=OF_THE_BANK, text="Why close the barriers?")
    task = Practical(scenario=edition.compiled().spec.scenarios[SCENARIO], minutes=30)
    questions = [
        bank.add(instructor, Item(wording=essay)).pk,
        bank.add(instructor, Item(wording=essay, practical=task), edition=edition).pk,
    ]
    exam = authoring.create(
        instructor, classroom.pk, title=OF_THE_CLASS, max_attempts=2, closed_book=False
    )
    composing.add_questions(instructor, exam.pk, questions)
    authoring.publish(instructor, exam.pk)
    handed_in = sitting.start(trainee, exam.pk)
    position = handed_in.responses.first().position
    sitting.save(trainee, handed_in.pk, position, OF_THE_TRAINEE)
    sitting.submit(trainee, handed_in.pk)
    regrade = regrading.begin(instructor, exam.pk)
    while regrading.regrade_batch(regrade.pk):
        pass
    section = exam.sections.get()
    return {
        "question_id": questions[0],
        "kind": "essay",
        "exam_id": exam.pk,
        "section_id": section.pk,
        "slot_id": section.slots.first().pk,
        "regrade_id": regrade.pk,
        "submitted_attempt_id": handed_in.pk,
        "attempt_id": sitting.start(trainee, exam.pk).pk,
        "position": position,
        "task_position": position + 1,
    }


def _homework(instructor, classroom):
    """An article that is overdue, a procedure, and a category that a colleague may use."""
    work = [f"article/{SLUG}/art-4", f"procedure/{SLUG}/T/van-hoorn"]
    article, _procedure = planning.assign(instructor, classroom.pk, work, timezone.localdate())
    classroom.memberships.update(joined_at=timezone.now() - timedelta(days=30))
    classroom.assignments.filter(pk=article.pk).update(due=article.due - timedelta(days=1))
    category = categories.add(instructor, ["Shared"])
    categories.share(instructor, category.pk, "other_instructor")
    return {"assignment_id": article.pk, "category_id": category.pk}


def _award(trainee, instructor):
    qualification = competence.qualification(instructor, "T", SLUG, needs_observation=True)
    competence.observe(instructor, qualification, trainee)
    award = assessing.award(instructor, qualification.pk, trainee.pk, OF_THE_HOLDER)
    return {"qualification_id": qualification.pk, "certificate": award.code_shown}


def _draft(editor):
    """One that the proof has refused."""
    draft = drafting.new_station(editor, "halte", "Halte")
    editing.replace(editor, draft, "apparatus.yaml", "needs: overweg", "only_if: overweg")
    editing.replace(editor, draft, "drills/locks.drill", "refused T open overweg by handel A", "")
    review = editing.work(submitting.submit(editor, draft.pk, draft.version))
    return {"draft_id": draft.pk, "review_id": review.pk, "name": "apparatus.yaml"}
