"""The plan, the grid, the findings, the reminders, the exports and the API."""

import io
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from openpyxl import load_workbook

from project.accounts import demo
from project.accounts.deletion import erase
from project.accounts.models import User
from project.administration.services.school import retire_demo
from project.mail.models import Message
from tests.support import cast, exams
from training import todo
from training.classes.services import operations as classes
from training.competence.models import Qualification
from training.exams.services import sitting
from training.exams.services.setting import authoring
from training.exams.services.setting.ready_made import load_all
from training.homework.models import Evidence, Reminder
from training.homework.services import findings, reminding, working
from training.runs.services import starting

ARTICLE, PROCEDURE = "article/westwoud/art-4", "procedure/westwoud/T/van-hoorn"
SLIP, DAY = "T reverse handel A1", 86_400


@pytest.fixture
def teacher(client_of, instructor):
    return client_of(instructor)


def in_days(days):
    return str(timezone.localdate() + timedelta(days=days))


def test_bad_homework_is_refused_and_the_ticks_are_kept(teacher, classroom, assign):
    assign(ARTICLE)
    page = f"/classes/{classroom.pk}/homework/new/?station=westwoud"
    for work, due, words in [
        ([], in_days(1), "Tick the work"),
        ([PROCEDURE], in_days(-1), "Choose today"),
        ([PROCEDURE], "9999-12-31", "Choose today"),
        ([PROCEDURE], "soon", "valid date"),
        ([PROCEDURE, "scenario/westwoud/T/own:99"], in_days(1), "no such work"),
        ([PROCEDURE, ARTICLE], in_days(1), "is set already"),
    ]:
        answer = teacher.post(page, {"work": work, "due": due})
        assert answer.status_code == 400 and words in answer.text
        assert (f'value="{PROCEDURE}" checked' in answer.text) == bool(work)
    assert classroom.assignments.count() == 1


def test_the_plan_is_moved_copied_and_cut(teacher, classroom, assign, instructor, other_instructor):
    first, second = assign(ARTICLE, 1), assign(PROCEDURE, 2)
    plan, other = f"/classes/{classroom.pk}/homework/", classes.create(instructor, "Next")
    teacher.post(f"{plan}{second.pk}/", {"due": in_days(8)})
    foreign = classes.create(other_instructor, "Theirs")
    assert teacher.post(plan, {"target": foreign.pk, "first": in_days(1)}).status_code == 400
    answer = teacher.post(plan, {"target": other.pk, "first": in_days(-2)}, follow=True)
    assert "2 assignments have been copied" in answer.text and "have passed" in answer.text
    assert [str(each.due) for each in other.assignments.all()] == [in_days(-2), in_days(5)]
    teacher.post(f"{plan}{first.pk}/", {"remove": ""})
    assert list(classroom.assignments.all()) == [second]


def test_one_reminder_a_day_to_those_behind(
    mailbox, classroom, assign, wall, trainee, other_trainee, instructor
):
    quiet, gone = cast.member("quiet"), cast.member("gone")
    for each in (other_trainee, quiet, gone):
        classroom.memberships.create(user=each, joined_at=wall.now)
    User.objects.filter(pk=quiet.pk).update(wants_reminders=False)
    User.objects.filter(pk=gone.pk).update(is_active=False)
    User.objects.filter(pk=trainee.pk).update(language="nl")
    article, later = assign(ARTICLE, 0), assign(PROCEDURE, 30)
    working.confirm_reading(other_trainee, article.pk)
    wall.jump(1.5 * DAY)
    outcomes = [reminding.remind(instructor, classroom.pk) for _twice in range(2)]
    assert outcomes == [reminding.Reminded(2, 1, 0), reminding.Reminded(0, 0, 2)]
    (message,) = mailbox.deliver()
    assert message.to == trainee.email and "Achterstallig" in message.subject
    assert article.title["nl"] in message.text and later.title["nl"] not in message.text
    wall.jump(1.5 * DAY)
    assert reminding.remind(instructor, classroom.pk).mailed == 1


def test_without_a_mail_server_the_reminder_is_on_the_home_page(
    teacher, classroom, assign, wall, trainee, client_of
):
    assign(ARTICLE)
    wall.jump(5 * DAY)
    page = teacher.post(f"/classes/{classroom.pk}/homework/remind/", follow=True).text
    assert (
        "1 trainee now has a reminder on their home page.<" in page
        and "mailto:?bcc=trainee@example.org" in page
    )
    assert "Your instructor reminded you on" in client_of(trainee).get("/").text
    assert not Message.objects.exists()


def test_findings_grid_and_exports(
    teacher, classroom, assign, work, trainee, other_trainee, westwoud
):
    User.objects.filter(pk=trainee.pk).update(name="=1+1 <b>")
    procedure = assign(PROCEDURE)
    seat = work(working.start(trainee, procedure.pk), SLIP)
    (found,) = seat.grade.findings
    work(starting.start_from(trainee, seat.run_id, found["time"] + 1))
    work(starting.start(other_trainee, westwoud, "doorgaand-oost"), SLIP, user=other_trainee)
    (trouble,) = findings.commonest(classroom.memberships.all()).troubles
    assert (trouble.clause, trouble.times, trouble.trainees) == (found["clause"], 1, 1)

    progress, replay = f"/classes/{classroom.pk}/progress/", f"/runs/{seat.run_id}/result/"
    for page in ("findings/", f"{trainee.pk}/"):
        text = teacher.get(progress + page).text
        assert f"{replay}#at-{found['time']}" in text and "<b>" not in text
    (listed,) = teacher.get(f"/api/v1/classes/{classroom.pk}/findings/").json()["results"]
    assert [(each["code"], each["trainees"]) for each in listed["findings"]] == [("refused", 1)]
    assert teacher.get(replay).status_code == 200
    assert teacher.get(f"{progress}{other_trainee.pk}/").status_code == 404
    assert ">Done<" in teacher.get(progress).text
    assert "Nobody to show" in teacher.get(progress, {"behind": "on"}).text
    assert "Passed, with hints" in teacher.get(progress, {"post": "westwoud/T"}).text

    book = load_workbook(io.BytesIO(teacher.get(f"{progress}export/").content))
    rows = {sheet.title: [cell.value for cell in sheet[2]] for sheet in book}
    assert rows["Homework"][:3] == ["=1+1 <b>", trainee.email, "Done"]
    assert book["Homework"]["A2"].data_type == "s" and rows["Plan"][3] == 1
    assert rows["Procedures"][2:4] == ["Passed, with hints or findings", "Not started"]
    assert rows["Findings"][3:5] == [1, 1] and replay in rows["Findings"][5]
    alone = teacher.get(f"{progress}{trainee.pk}/export/", {"format": "csv", "sheet": "homework"})
    assert "'=1+1" in alone.text
    assert teacher.get(f"{progress}export/", {"sheet": "x"}).status_code == 400


def test_the_queries_do_not_grow(teacher, classroom, assign, wall, trainee, client_of):
    of_class = ["homework/", "progress/", "progress/?post=westwoud/T", f"progress/{trainee.pk}/"]
    pages = [(teacher, f"/classes/{classroom.pk}/{each}") for each in of_class]
    pages.append((client_of(trainee), "/"))

    def counted():
        for client, page in pages:
            client.get(page)
            with CaptureQueriesContext(connection) as queries:
                assert client.get(page).status_code == 200
            yield len(queries)

    assign(ARTICLE, 0)
    wall.jump(2 * DAY)
    few = list(counted())
    for name in (PROCEDURE, "scenario/westwoud/T/kruising", "chapter/points"):
        assign(name)
        classroom.memberships.create(user=cast.member(name.split("/")[0]))
    assert list(counted()) == few


def test_an_exam_is_listed_while_there_is_something_to_do(classroom, instructor, trainee, wall):
    closes = wall.now + timedelta(days=2)
    exam = exams.set_exam(
        instructor, classroom, [exams.WORD], max_attempts=3, closes_at=closes, show_marks="released"
    )

    def listed():
        return [(line.url, line.due) for line in todo.to_do(trainee)]

    assert listed() == [(exam.get_absolute_url(), closes)]
    attempt = sitting.start(trainee, exam.pk)
    assert listed() == [(attempt.get_absolute_url(), closes)]
    sitting.submit(trainee, attempt.pk)
    assert listed() == [], "a fail that is not released must not show"
    authoring.release(instructor, exam.pk)
    assert "Not passed yet" in todo.to_do(trainee)[0].note
    wall.jump(3 * DAY)
    assert listed() == []
    authoring.allow(instructor, exam.pk, trainee.pk, closes_at=wall.now + timedelta(days=1))
    attempt = sitting.start(trainee, exam.pk)
    exams.answer(attempt, 1, "handel")
    sitting.submit(trainee, attempt.pk)
    assert listed() == []


def test_the_api(teacher, classroom, instructor, trainee, client_of, wall):
    def post(client, path, **body):
        return client.post(f"/api/v1/{path}", body, "application/json")

    pupil, plan = client_of(trainee), f"classes/{classroom.pk}/homework/"
    offered = teacher.get("/api/v1/homework/work/?page_size=500").json()["results"]
    assert {ARTICLE, PROCEDURE} < {each["work"] for each in offered}
    made = post(teacher, plan, work=[ARTICLE, PROCEDURE], due=in_days(1)).json()["assignments"]
    article, procedure = (each["id"] for each in made)
    assert post(teacher, plan, work=[ARTICLE], due=in_days(1)).status_code == 409
    assert post(pupil, f"homework/{procedure}/read/").status_code == 400
    assert post(pupil, f"homework/{article}/start/").status_code == 400
    assert post(pupil, f"homework/{article}/read/").json()["status"] == "done"
    run = post(pupil, f"homework/{procedure}/start/").json()["run"]
    assert pupil.get(f"/api/v1/runs/{run}/").status_code == 200
    moved = teacher.patch(f"/api/v1/{plan}{procedure}/", {"due": in_days(2)}, "application/json")
    assert moved.json()["due"] == in_days(2)
    wall.jump(4 * DAY)
    own = pupil.get("/api/v1/homework/").json()["results"]
    assert [each["status"] for each in own] == ["done", "overdue"]
    assert [each["overdue"] for each in pupil.get("/api/v1/to-do/").json()["results"]] == [True]
    (row,) = teacher.get(f"/api/v1/classes/{classroom.pk}/progress/").json()["results"]
    assert [each["status"] for each in row["homework"]] == ["done", "overdue"]
    assert post(teacher, f"{plan}reminders/").json() == {"reminded": 1, "mailed": 0, "already": 0}
    other = classes.create(instructor, "Next")
    assert post(teacher, f"{plan}copy/", classroom=other.pk, days=10**9).status_code == 400
    assert post(teacher, f"{plan}copy/", classroom=other.pk, days=9).json()["added"] == 2
    assert teacher.delete(f"/api/v1/{plan}{article}/").status_code == 204


def test_deleting_accounts(classroom, assign, trainee, instructor, wall):
    read, _unread = assign(ARTICLE), assign(PROCEDURE)
    working.confirm_reading(trainee, read.pk)
    wall.jump(5 * DAY)
    reminding.remind(instructor, classroom.pk)
    assert erase(trainee) and erase(instructor)
    assert not Evidence.objects.exists() and not Reminder.objects.exists()
    assert classroom.assignments.count() == 2


def test_the_demo_is_a_class_at_work(westwoud, settings, tmp_path):
    settings.DATA_DIR = tmp_path
    load_all()
    assert demo.passwords() == demo.passwords()
    trainee = User.objects.get(username="trainee")
    lines = todo.to_do(trainee)
    assert [line.label for line in lines] == ["Chapter", "Article", "Procedure", "Scenario", "Exam"]
    assert User.objects.count() == 3 and not any(line.overdue for line in lines)
    assert sitting.start(trainee, trainee.memberships.get().classroom.exams.get().pk).open
    assert Qualification.objects.get().exams.count() == 1
    retire_demo(User.objects.create_superuser("administrator"))
    assert not Qualification.objects.exists()
    assert trainee.memberships.get().classroom.archived
