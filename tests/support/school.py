"""A small school with something in every corner, made by the product's own operations."""

from django.apps import apps
from django.contrib.auth import get_user_model
from django.utils import timezone
from rest_framework.authtoken.models import Token

from stations.models import Station
from stations.services import signing
from tests.support import amending, cast, competence
from training.classes.services import operations as classes
from training.classes.services import signing_off
from training.competence.services import assessing
from training.exams.services import sitting
from training.exams.services.results import marking
from training.exams.services.setting import authoring, composing
from training.formats.questions import Answer, QuestionType
from training.homework.models import Reminder
from training.homework.services import planning
from training.questions.items import Item, Practical, Wording
from training.questions.services import bank
from training.runs.services import operations, starting
from training.runs.services.turn import states
from training.simulation.hints.advice import advise
from training.study.services import recall

# Of the exam: the positions of its two questions, and what they ask.
WRITTEN, TASK = 1, 2
RIGHT_ANSWER, SCENARIO = "trekker", "doorgaand-oost"


def found():
    """Needs Westwoud in the database. The accounts are school_trainee and so on."""
    trainee, instructor, editor = (
        cast.member(f"school_{role}") for role in ("trainee", "instructor", "editor")
    )
    trainee.name = "Cursist Ünïcode 信号"
    trainee.save()
    Token.objects.create(user=trainee)
    first = Station.objects.get(slug="westwoud").current_edition()
    edition = amending.amend(first, "9001", "2020-01-01", amending.NEW_WORDS, published_by=editor)
    signing.sign(trainee, edition)
    classroom = classes.create(instructor, "Seinwezen 1")
    classes.join(trainee, classroom.code)
    homework = ["scenario/westwoud/T/stoptrein-oost", "article/westwoud/art-4"]
    planning.assign(instructor, classroom.pk, homework, timezone.localdate())
    Reminder.objects.create(member=trainee.memberships.get(), day=timezone.localdate())
    run = starting.start(trainee, edition, "stoptrein-oost", seed=1, paused=True)
    work(trainee, run)
    operations.finish(trainee, run.pk)
    unfinished = starting.start(trainee, edition, "stoptrein-oost", seed=2, paused=True)
    work(trainee, unfinished, steps=6)
    (deck,) = recall.Deck.all_of(trainee, [edition])
    recall.review(trainee, edition, deck.unseen[0], 0, None)
    attempt = sitting.start(trainee, set_exam(instructor, classroom).pk)
    sitting.save(trainee, attempt.pk, WRITTEN, RIGHT_ANSWER)
    operations.command(
        trainee, sitting.start_task(trainee, attempt.pk, TASK).pk, "c", "T close overweg"
    )
    sitting.submit(trainee, attempt.pk)
    marking.give_mark(instructor, attempt.pk, TASK, mark=0.5, reason="The barriers were closed.")
    marking.override(instructor, attempt.pk, None, True, "Good enough.")
    terms = {"exams": [attempt.exam_id], "needs_observation": True}
    qualification = competence.qualification(instructor, "T", "westwoud", **terms)
    competence.observe(instructor, qualification, trainee)
    assessing.award(instructor, qualification.pk, trainee.pk)
    signing_off.set_deadline(
        instructor, classroom.pk, "westwoud", edition.number, timezone.localdate()
    )


def set_exam(instructor, classroom):
    """A written question and a through train at Westwoud, a point each."""
    edition = Station.objects.get(slug="westwoud").current_edition()
    written = Wording(
        type=QuestionType.SHORT_ANSWER,
        text="What locks a route?",
        answers=(Answer(text=RIGHT_ANSWER, weight=1),),
    )
    task = Item(
        wording=Wording(type=QuestionType.ESSAY, text="Pass the train."),
        practical=Practical(scenario=edition.compiled().spec.scenarios[SCENARIO], minutes=120),
    )
    questions = [
        bank.add(instructor, Item(wording=written)),
        bank.add(instructor, task, edition=edition),
    ]
    exam = authoring.create(instructor, classroom.pk, title="Westwoud", minutes=180)
    composing.add_questions(instructor, exam.pk, [question.pk for question in questions], points=1)
    return authoring.publish(instructor, exam.pk)


def work(user, run, steps=500):
    """Follow the instruction, skipping the waits."""
    for _ in range(steps):
        run.refresh_from_db()
        simulation = states.simulation_of(run)
        if simulation.done:
            return
        if lines := [each.command for each in advise(simulation, "T") if each.command]:
            assert operations.command(user, run.pk, f"c{run.command_count}", lines[0]).accepted
        else:
            operations.set_clock(user, run.pk, skip=True)


def account(role):
    return get_user_model().objects.get(username=f"school_{role}")


def everything():
    """Every row of every table, read through the models."""
    return {
        model._meta.label: {row[0]: row[1:] for row in _rows(model)}
        for model in apps.get_models(include_auto_created=True)
    }


def _rows(model):
    names = [field.attname for field in model._meta.concrete_fields]
    return model._base_manager.values_list("pk", *names)
