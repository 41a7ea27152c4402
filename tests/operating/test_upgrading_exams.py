"""An exam that is being sat goes on after an upgrade. earlier/sitting/make.py tells its story."""

import html
import lzma
from datetime import timedelta
from pathlib import Path

import pytest
from django.test import Client

from project.ops.serving import preflight
from tests.support import cast, exams, school
from tests.support.runs import Wall
from tests.support.stack import Stack
from training.exams.models import Attempt, Pulse
from training.exams.services import sitting
from training.exams.services.results import reopening
from training.exams.services.rules import timing
from training.exams.services.setting import composing
from training.questions.services import showing
from training.runs.models import Grade
from training.runs.services import operations
from training.runs.services.turn import states

KEPT = Path(__file__).parent / "earlier/sitting/1.0.0.sqlite3.xz"


def attempt_of(name):
    return Attempt.objects.get(user__username=f"{name}_trainee")


def task_of(name):
    return attempt_of(name).responses.get(position=3).run


def chosen():
    answers = (attempt.responses.get(position=1) for attempt in Attempt.objects.all())
    return {tuple(showing.in_words(r.version.item, r.seed, r.answer, "en")) for r in answers}


def the_exam_carries_on():
    wall, teacher = Wall(pytest.MonkeyPatch()), school.account("instructor")
    wall.now = Pulse.objects.get().at + timedelta(hours=1)
    assert school.everything()
    assert list(Grade.objects.values_list("passed", "score")) == [(True, 70), (False, 0)]
    assert (attempt_of("unsafe").percent, chosen()) == (78.33, {("Both A and B",)})
    assert attempt_of("unsafe").responses.get(position=1).version.keeps_order

    # Twenty seconds had gone. The outage of before, and the hour of the upgrade, cost nothing.
    exams.serve(wall, 30)
    assert timing.seconds_left(attempt_of("working")) == pytest.approx(1780 - 30, abs=0.1)
    assert timing.seconds_left(attempt_of("held")) == pytest.approx(1780, abs=0.1)
    assert states.current(task_of("working"))["time"] == pytest.approx(50_000, abs=1000)
    assert task_of("held").time == pytest.approx(15_000, abs=1000)

    def works_on(name):
        attempt = attempt_of(name)
        exams.work(wall, attempt.user, sitting.start_task(attempt.user, attempt.pk, 3))
        marks = [each.mark for each in sitting.submit(attempt.user, attempt.pk).responses.all()]
        assert marks == [1, None, 1], (name, marks)

    works_on("working")
    operations.hold(teacher, task_of("held").pk, False)
    works_on("held")
    reopening.reopen(teacher, attempt_of("ended").pk, 20, "My mistake")
    works_on("ended")

    unsafe = attempt_of("unsafe")
    essay = unsafe.responses.get(position=2)
    composing.change_slot(teacher, unsafe.exam_id, essay.slot_id, points=8)
    # The first release saw nothing wrong in closing the barriers last.
    change = exams.regrade(teacher, unsafe.exam, dry_run=True).changes.get(attempt=unsafe)
    rescaled, task = change.questions
    assert (rescaled["after"], rescaled["points_after"]) == (6, 8)
    assert (task["before"], task["after"]) == (0.7, 0)
    assert any("level crossing" in finding["text"]["en"] for finding in task["findings_come"])
    assert attempt_of("unsafe").percent == 78.33
    assert exams.regrade(teacher, unsafe.exam).failed == 0
    client = Client(HTTP_HOST="localhost")
    client.force_login(teacher, cast.BACKEND)
    debrief = html.unescape(client.get(f"/runs/{task_of('unsafe').pk}/result/").text)
    assert all(finding["text"]["en"][1:] in debrief for finding in task["findings_come"])
    assert task_of("unsafe").seats.get().grades.first().score == 70
    assert (unsafe.responses.get(position=2).mark, chosen()) == (6, {("Both A and B",)})


def test_attempts_of_the_first_release_go_on(new_stack, tmp_path):
    """In place on SQLite, and by way of a backup on PostgreSQL."""
    on_postgresql = new_stack.environment.get("DATABASE_URL")
    earlier = Stack(tmp_path / "earlier", DATABASE_URL="") if on_postgresql else new_stack
    earlier.data.mkdir()
    (earlier.data / "seinhuis.sqlite3").write_bytes(lzma.decompress(KEPT.read_bytes()))
    if on_postgresql:
        for stack, command in ((earlier, "backup"), (new_stack, "restore")):
            done = stack.manage(command, tmp_path / "school.zip")
            assert done.returncode == 0, done.stderr
    else:
        new_stack.call(preflight.prepare_database)
    new_stack.call(the_exam_carries_on)
