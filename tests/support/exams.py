"""Setting and sitting exams, under a wall clock that the test moves."""

from uuid import uuid4

from django.db.models import Min

from stations.interlocking.schema.procedures import FaultSpec
from training.exams.services import sitting
from training.exams.services.results import regrading
from training.exams.services.rules import closing, timing
from training.exams.services.setting import authoring, composing
from training.formats.detection import read_questions
from training.grading.scheme import Scheme
from training.questions.items import Item, Practical
from training.questions.services import answering, bank
from training.runs.models import Run
from training.runs.services import grades, operations, ticking
from training.runs.services.turn import states
from training.simulation.hints.advice import advise

CHOICE = "::Arm::What does one level arm show?{=Stop#Well seen. ~Clear ~Slow}"
WORD = "::Lever::What works the points?{=handel}"
ESSAY = "::Why::Why is a route locked?{}"


def written(gift):
    return Item(wording=read_questions(gift.encode(), filename="questions.gift").questions[0])


def task(edition, scenario="doorgaand-oost", *, minutes=12, fault=None, **scheme):
    """A practical task. `fault` is a part and the second at which it fails."""
    spec = edition.compiled().spec.scenarios[scenario]
    if fault:
        spec = spec.model_copy(update={"faults": (FaultSpec(part=fault[0], at=fault[1]),)})
    practical = Practical(scenario=spec, minutes=minutes, scheme=Scheme(**scheme))
    return Item(wording=written("::Task::Pass the train on.{}").wording, practical=practical)


def set_exam(instructor, classroom, items, edition=None, **settings):
    """Published, with these items or GIFT texts in this order."""
    exam = authoring.create(instructor, classroom.pk, **{"title": "Block working", **settings})
    items = [written(item) if isinstance(item, str) else item for item in items]
    questions = [bank.add(instructor, item, ["Exam"], edition) for item in items]
    composing.add_questions(instructor, exam.pk, [question.pk for question in questions])
    return authoring.publish(instructor, exam.pk)


def revise(instructor, exam, index, item):
    """Give the exam's question at `index` a new version in the bank."""
    question = exam.sections.get().slots.all()[index].versions[0].question
    item, old = written(item) if isinstance(item, str) else item, question.version
    return bank.revise(instructor, question.pk, item, old.edition, based_on=old.number)


def answer(attempt, position, words):
    """Choose the option with these words, or else type them."""
    response = attempt.responses.get(position=position)
    item = response.version.item
    if item.type == "single_choice":
        chosen = [option.text for option in item.wording.answers].index(words)
        words = answering.answer_of(item, response.seed, chosen)
    return sitting.save(attempt.user, attempt.pk, position, words)


def sit(trainee, exam, *answers):
    attempt = sitting.start(trainee, exam.pk)
    for position, words in enumerate(answers, 1):
        answer(attempt, position, words)
    return sitting.submit(trainee, attempt.pk)


def serve(wall, seconds):
    """Time passes while the workers do their rounds."""
    left = seconds
    while left > 0:
        due = Run.objects.aggregate(at=Min("due_at"))["at"]
        step = min(left, 5, max(0.001, (due - wall.now).total_seconds()) if due else 5)
        wall.jump(step)
        left -= step
        timing.write_pulse()
        if ticking.advance_due():
            grades.grade_overdue()
        closing.sweep()


def work(wall, trainee, run):
    """Follow the instruction in real time, and finish."""
    for _ in range(500):
        run.refresh_from_db()
        simulation = states.simulation_of(run)
        if simulation.done or not run.live:
            return operations.finish(trainee, run.pk)
        lines = [each.command for each in advise(simulation, run.posts[0]) if each.command]
        if lines:
            assert operations.command(trainee, run.pk, uuid4().hex, lines[0]).accepted
        else:
            serve(wall, 5)
    raise AssertionError("the work never ends")


def regrade(instructor, exam, *, dry_run=False):
    job = regrading.begin(instructor, exam.pk, dry_run=dry_run, reason="The key was wrong")
    while regrading.regrade_batch(job.pk):
        pass
    job.refresh_from_db()
    return job
