"""What an instructor is shown of those who are behind."""

from datetime import date

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone, translation
from django.utils.formats import date_format

from project.accounts.models import User
from tests.support import exams
from training.classes.services import operations as classes
from training.homework.services import planning
from training.todo import to_do

ARTICLE, DAY = "article/westwoud/art-4", 86_400


def test_the_home_page_says_who_is_behind_and_what_waits_for_a_mark(
    classroom, assign, wall, instructor, trainee, client_of
):
    def queries():
        with CaptureQueriesContext(connection) as made:
            to_do(instructor)
        return len(made)

    assign(ARTICLE)
    assert to_do(instructor) == []
    exams.sit(trainee, exams.set_exam(instructor, classroom, [exams.ESSAY]), "Because.")
    wall.jump(5 * DAY)
    notes = {"1 trainee is behind", "Evening class · 1 attempt waits for a mark"}
    assert {line.note for line in to_do(instructor)} == notes
    assert not client_of(instructor).get("/").context["lesson_first"]
    few, second = queries(), classes.create(instructor, "Second")
    second.memberships.create(user=trainee, joined_at=wall.now)
    planning.assign(instructor, second.pk, [ARTICLE], timezone.localdate())
    wall.jump(2 * DAY)
    assert (len(to_do(instructor)), queries()) == (3, few)


def test_the_grid_marks_the_deactivated_and_reminds_the_others(
    classroom, assign, wall, instructor, other_trainee, client_of
):
    classroom.memberships.create(user=other_trainee, joined_at=wall.now)
    User.objects.filter(pk=other_trainee.pk).update(is_active=False)
    assign(ARTICLE)
    wall.jump(5 * DAY)
    teacher, grid = client_of(instructor), f"/classes/{classroom.pk}/progress/"
    page = teacher.get(grid).text
    assert (page.count("Overdue"), page.count("Deactivated")) == (1, 1)
    assert "Deactivated" in teacher.get(classroom.get_absolute_url()).text
    assert "Remind them" in teacher.get(grid, {"behind": "on"}).text
    done = teacher.post(f"/classes/{classroom.pk}/homework/remind/", {"grid": ""})
    assert done.url == f"{grid}?behind=on"


def test_a_dutch_month_has_no_capital():
    for language, written in (("nl", "vr 1 jan 2027"), ("en", "Fri 1 Jan 2027")):
        with translation.override(language):
            assert date_format(date(2027, 1, 1), "WEEKDAY_DATE_FORMAT") == written
