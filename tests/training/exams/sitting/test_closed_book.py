import html

import pytest
from django.urls import reverse

from project.refusals import Refused
from stations.language import said
from tests.support import exams
from training.exams.services import sitting
from training.exams.services.setting import authoring, ready_made
from training.runs.modes import GUIDED, PRACTICE, WATCH
from training.runs.services import operations, starting

RECALL = "/study/westwoud/recall/"


@pytest.mark.parametrize("mode", [GUIDED, PRACTICE, WATCH], ids=lambda mode: mode.name)
def test_nothing_is_rehearsed_or_looked_up_meanwhile(set_exam, westwoud, trainee, candidate, mode):
    attempt = sitting.start(trainee, set_exam().pk)
    with pytest.raises(Refused, match="“Block working”, a closed-book exam"):
        starting.start(trainee, westwoud, "doorgaand-oost", mode=mode)
    assert [each(RECALL).status_code for each in (candidate.get, candidate.post)] == [409, 409]
    page = candidate.get(RECALL).text
    assert f'href="{attempt.get_absolute_url()}">Back to Block working' in page
    assert "Error 409" not in page
    sitting.submit(trainee, attempt.pk)
    assert starting.start(trainee, westwoud, "doorgaand-oost", mode=mode).live
    assert candidate.get(RECALL).status_code == 200


def test_nor_in_a_run_that_was_begun_before(set_exam, westwoud, trainee, candidate):
    live, over = (starting.start(trainee, westwoud, "kruising", mode=GUIDED) for _ in range(2))
    operations.finish(trainee, over.pk)
    pages = [live.get_absolute_url(), reverse("study:guide", args=[live.pk])]
    pages += [reverse("runs:result", args=[over.pk]), f"/api/v1/runs/{over.pk}/state/?time=0"]
    attempt = sitting.start(trainee, set_exam().pk)
    assert {candidate.get(page).status_code for page in pages} == {409}
    with pytest.raises(Refused, match="closed-book"):
        operations.command(trainee, live.pk, "1", "T reverse handel A2")
    sitting.submit(trainee, attempt.pk)
    assert {candidate.get(page).status_code for page in pages} == {200}


def test_the_key_of_another_exam_is_put_away_meanwhile(set_exam, trainee, candidate):
    first = exams.sit(trainee, set_exam(show_key="submitted"))
    assert "handel" in candidate.get(first.get_absolute_url()).text
    sitting.start(trainee, set_exam().pk)
    assert "handel" not in candidate.get(first.get_absolute_url()).text


def test_an_open_book_a_preview_and_time_that_is_up_close_nothing(
    set_exam, westwoud, trainee, instructor, candidate, teacher, wall
):
    sitting.start(trainee, set_exam(closed_book=False).pk)
    timed = set_exam(minutes=1)
    sitting.preview(instructor, timed.pk)
    assert [each.get(RECALL).status_code for each in (candidate, teacher)] == [200, 200]
    sitting.start(trainee, timed.pk)
    exams.serve(wall, 68)
    wall.jump(4)
    assert candidate.get(RECALL).status_code == 200


def test_a_ready_made_task_does_not_name_its_scenario(
    westwoud, classroom, instructor, trainee, candidate
):
    bundled = ready_made.load(ready_made.LIBRARY / "westwoud.yaml", westwoud)
    exam = authoring.publish(instructor, authoring.copy(instructor, bundled.pk, classroom.pk).pk)
    attempt = sitting.start(trainee, exam.pk)
    scenarios = westwoud.compiled().spec.scenarios
    for task in attempt.responses.filter(version__type="practical"):
        run = sitting.start_task(trainee, attempt.pk, task.position)
        pages = [attempt.get_absolute_url(), run.get_absolute_url(), "/api/v1/runs/"]
        pages += [f"/api/v1/attempts/{attempt.pk}/", f"/runs/{run.pk}/state/"]
        told = html.unescape(
            " ".join([task.version.title, *(candidate.get(p).text for p in pages)])
        )
        for key, spec in scenarios.items():
            assert not [
                words
                for words in (f'"{key}"', said(spec.title), said(spec.brief))
                if words and words in told
            ]
        operations.finish(trainee, run.pk)
