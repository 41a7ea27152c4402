"""What completes homework, and what does not."""

from datetime import datetime, timedelta
from importlib import import_module
from zoneinfo import ZoneInfo

import pytest
from django.apps import apps
from django.utils import timezone

from project import hooks
from project.refusals import Refused
from stations.interlocking.text import Text
from tests.support import amending
from tests.support.library import stored
from tests.support.runs import Hands
from training import todo
from training.classes.services import operations as classes
from training.desk.services import scenarios, shifts
from training.grading.scheme import Scheme
from training.homework.models import Evidence
from training.homework.services import completion, planning, working
from training.runs.modes import GUIDED
from training.runs.services import grades, starting
from training.study.models import ChapterProgress

ARTICLE, PROCEDURE = "article/westwoud/art-4", "procedure/westwoud/T/van-hoorn"
SCENARIO = "scenario/westwoud/T/doorgaand-oost"
DAY = 86_400
STRICTER = ("procedures.yaml", "      - {do: T check venster 8, shows: blocked}\n", "")


def behind(classroom):
    classroom.refresh_from_db()
    return [each.user for each in completion.behind(classroom, completion.plan_of(classroom))]


def titles(user):
    return [line.title for line in todo.to_do(user) if line.kind in ("homework", "scenario")]


def amend(edition, *edits):
    return amending.amend(edition, str(9000 + edition.number), str(timezone.localdate()), *edits)


def reword(edition):
    words = edition.compiled().clauses["art-4"].en.splitlines()[0]
    return amend(edition, ("text.yaml", words, f"Take care. {words}"))


def test_a_run_completes_its_scenario_and_the_procedures_in_it(assign, status, work, trainee):
    procedure, scenario = assign(PROCEDURE), assign(SCENARIO)
    other = assign("procedure/westwoud/T/naar-hoorn")
    work(working.start(trainee, scenario.pk))
    assert [status(each) for each in (procedure, scenario, other)] == ["done", "done", "open"]
    assert titles(trainee) == [str(other)]


def test_guided_and_failed_runs_do_not_count(assign, status, work, trainee, client_of):
    procedure = assign(PROCEDURE)
    assert work(working.start(trainee, procedure.pk, GUIDED)).grade.passed
    assert not Hands(client_of(trainee), working.start(trainee, procedure.pk)).finish().grade.passed
    assert status(procedure) == "open"


def test_start_takes_up_the_unfinished_run(assign, trainee, wall):
    for assignment in (assign(PROCEDURE), assign(SCENARIO)):
        first = working.start(trainee, assignment.pk)
        wall.jump(60)
        assert working.start(trainee, assignment.pk) == first


def test_earlier_work_counts_unless_it_is_set_afresh(assign, status, work, trainee, westwoud):
    run = work(starting.start(trainee, westwoud, "doorgaand-oost")).run
    kept, afresh = assign(PROCEDURE), assign(SCENARIO, afresh=True)
    assert (status(kept), status(afresh)) == ("done", "open")
    work(starting.start_from(trainee, run.pk, 0))
    assert status(afresh) == "done"


def test_a_scenario_taken_up_part_way_is_not_passed(assign, status, work, trainee, westwoud):
    run = work(starting.start(trainee, westwoud, "doorgaand-oost")).run
    scenario = assign(SCENARIO, afresh=True)
    assert work(starting.start_from(trainee, run.pk, 1000)).grade.passed
    assert status(scenario) == "open"


def test_the_day_ends_at_the_schools_midnight(assign, status, wall, trainee, classroom):
    first, second = assign(ARTICLE), assign("article/westwoud/art-5")
    wall.now = timezone.make_aware(datetime.combine(first.due, datetime.max.time()))
    assert (status(second), behind(classroom)) == ("open", [])
    working.confirm_reading(trainee, first.pk)
    wall.jump(1)
    assert (status(second), behind(classroom)) == ("overdue", [trainee])
    assert todo.to_do(trainee)[0].overdue
    for each in (first, second):
        working.confirm_reading(trainee, each.pk)
    assert (status(first), status(second), behind(classroom)) == ("done", "late", [])
    assert Evidence.objects.count() == 2


def test_a_new_date_makes_late_work_timely(assign, status, wall, trainee, instructor, classroom):
    article = assign(ARTICLE)
    wall.jump(5 * DAY)
    working.confirm_reading(trainee, article.pk)
    planning.move(instructor, classroom.pk, article.pk, timezone.localdate())
    assert status(article) == "done"


def test_a_late_joiner_has_a_week(assign, status, wall, classroom, trainee, other_trainee):
    article = assign(ARTICLE)
    wall.jump(10 * DAY)
    classroom.memberships.create(user=other_trainee, accepted=False, joined_at=wall.now)
    assert (behind(classroom), titles(other_trainee)) == ([trainee], [])
    wall.jump(10 * DAY)
    classes.join(other_trainee, classroom.code)
    joined = timezone.localtime()
    wall.now = joined + timedelta(days=7)
    assert (status(article, other_trainee), behind(classroom)) == ("open", [trainee])
    wall.now = joined + timedelta(days=8)
    assert status(article, other_trainee) == "overdue"
    assert set(behind(classroom)) == {trainee, other_trainee}


def test_leaving_ends_the_homework_and_keeps_the_work(
    assign, status, classroom, trainee, instructor
):
    read, _unread = assign(ARTICLE), assign(PROCEDURE)
    working.confirm_reading(trainee, read.pk)
    classes.remove_trainee(instructor, classroom.pk, trainee.pk)
    assert titles(trainee) == []
    assert completion.numbers_done(classroom, completion.plan_of(classroom)) == [0, 0]
    classes.join(trainee, classroom.code)
    assert status(read) == "done"


def test_a_regrade_works_both_ways(assign, status, work, trainee, instructor, wall):
    procedure, scenario = assign(PROCEDURE), assign(SCENARIO)
    seat = work(working.start(trainee, scenario.pk), "T reverse handel A1")
    assert status(scenario) == "done" and seat.grade.score < 100
    grades.regrade(instructor, seat, Scheme(pass_mark=100))
    assert (status(procedure), status(scenario)) == ("open", "open")
    wall.jump(9 * DAY)
    grades.regrade(instructor, seat)
    assert (status(procedure), status(scenario)) == ("done", "done")


def test_a_shared_run_counts_for_who_did_the_work(
    assign, status, classroom, trainee, other_trainee, client_of
):
    stored("koog-zaandijk")
    classes.join(other_trainee, classroom.code)
    worked, idle = (assign(f"scenario/koog-zaandijk/{post}/doorgaand") for post in "TI")
    shift = shifts.open_lobby(other_trainee, "koog-zaandijk/doorgaand")
    shifts.take(other_trainee, shift.pk, "T")
    box = Hands(client_of(other_trainee), shifts.begin(other_trainee, shift.pk).run)
    box.work("T")
    shifts.take(trainee, shift.pk, "I")
    box.finish()
    assert box.run.seats.get(user=trainee).grade.too_little_work
    assert (status(worked, other_trainee), status(idle), status(worked)) == ("done", "open", "open")


def test_work_on_a_text_that_was_amended_before_it_was_set_does_not_count(
    assign, status, work, trainee, westwoud
):
    old = work(starting.start(trainee, westwoud, "doorgaand-oost")).run
    amend(westwoud, STRICTER)
    changed, untouched = assign(PROCEDURE), assign("procedure/westwoud/T/naar-hoogkarspel")
    assert (status(changed), status(untouched)) == ("open", "done")
    work(starting.start_from(trainee, old.pk, 0))
    assert status(changed) == "open"


def test_an_amendment_undoes_nothing_and_the_rest_get_the_new_text(
    assign, status, work, trainee, other_trainee, classroom, westwoud, client_of
):
    classes.join(other_trainee, classroom.code)
    article, procedure, untouched = map(assign, (ARTICLE, PROCEDURE, "article/westwoud/art-1"))
    working.confirm_reading(trainee, article.pk)
    amended = reword(westwoud)
    assert [item.changed for item in completion.plan_of(classroom)] == [True, True, False]
    assert status(article) == "done"
    with pytest.raises(Refused, match="just been amended"):
        working.confirm_reading(other_trainee, article.pk, article.versions[0])
    assert "Take care." in client_of(other_trainee).get(article.get_absolute_url()).text
    working.confirm_reading(other_trainee, article.pk)
    assert work(working.start(trainee, procedure.pk)).run.edition == amended
    assert (status(article, other_trainee), status(procedure)) == ("done", "done")
    assert status(untouched) == "open"


def test_what_an_amendment_removes_is_no_longer_asked(
    assign, status, trainee, classroom, westwoud, wall, client_of, instructor
):
    gone = [assign("article/westwoud/art-3"), assign("procedure/westwoud/T/naar-hoorn")]
    files = {
        name: text.replace("art-3", "art-30").replace("naar-hoorn", "vertrek-west")
        for name, text in westwoud.files.items()
    }
    amend(westwoud, *((name, westwoud.files[name], text) for name, text in files.items()))
    wall.jump(9 * DAY)
    assert [status(each) for each in gone] == ["withdrawn"] * 2
    assert (titles(trainee), behind(classroom)) == ([], [])
    assert "no longer asked" in client_of(trainee).get(gone[0].get_absolute_url()).text
    with pytest.raises(Refused, match="no longer exists"):
        working.start(trainee, gone[1].pk)
    assert str(gone[1]) in client_of(instructor).get(f"/classes/{classroom.pk}/homework/").text


def test_an_own_scenario_offered_set_edited_and_deleted(
    assign, status, work, trainee, other_trainee, instructor, classroom, westwoud
):
    classes.join(other_trainee, classroom.code)
    east, west = (
        westwoud.compiled().spec.scenarios[key].model_copy(update={"title": Text.same("Mine")})
        for key in ("doorgaand-oost", "doorgaand-west")
    )
    own = scenarios.save(instructor, westwoud, east, [classroom])
    assert [(line.kind, line.due) for line in todo.to_do(trainee)] == [("scenario", None)]
    work(scenarios.start(trainee, own.pk))
    assert titles(trainee) == []
    homework = assign(f"scenario/westwoud/T/{own.key}")
    assert [line.kind for line in todo.to_do(other_trainee)] == ["homework"]
    begun = working.start(other_trainee, homework.pk)
    scenarios.save(instructor, westwoud, west, [classroom], own.pk)
    assert (status(homework), completion.plan_of(classroom)[0].changed) == ("done", True)
    assert working.start(other_trainee, homework.pk).spec.trains == west.trains != begun.spec.trains
    scenarios.delete(instructor, own.pk)
    assert (status(homework), status(homework, other_trainee)) == ("done", "withdrawn")


def test_a_chapter_is_done_when_the_course_says_so(assign, status, trainee, client_of, wall):
    chapter = assign("chapter/points", afresh=True)
    assert client_of(trainee).get(chapter.get_absolute_url()).url == "/course/points/"
    row = ChapterProgress.objects.create(user=trainee, chapter="points", skipped=True)
    assert status(chapter) == "open"
    row.completed_at = wall.now - timedelta(days=30)
    row.save()
    assert status(chapter) == "done"


def test_an_archived_class_asks_nothing(assign, wall, classroom, trainee, instructor):
    article = assign(ARTICLE)
    wall.jump(9 * DAY)
    classes.change(instructor, classroom.pk, archived=True)
    assert (titles(trainee), behind(classroom)) == ([], [])
    for refused in (
        lambda: assign(PROCEDURE),
        lambda: working.confirm_reading(trainee, article.pk),
    ):
        with pytest.raises(Refused, match="archived"):
            refused()


def test_a_guests_work_counts_for_their_account(
    assign, status, work, trainee, other_trainee, westwoud
):
    work(starting.start(other_trainee, westwoud, "doorgaand-oost"), user=other_trainee)
    hooks.adopt_guest.call(trainee, other_trainee)
    other_trainee.delete()
    assert status(assign(SCENARIO)) == "done"


def test_work_from_before_the_upgrade_counts(assign, status, work, trainee, westwoud):
    work(starting.start(trainee, westwoud, "doorgaand-oost"))
    Evidence.objects.all().delete()
    import_module("training.homework.migrations.0002_earlier_work").gather(apps, None)
    names = (PROCEDURE, SCENARIO, "scenario/westwoud/T/kruising")
    assert [status(assign(name)) for name in names] == ["done", "done", "open"]


def test_a_copy_keeps_its_days_across_summer_time(wall, classroom, instructor, trainee, assign):
    amsterdam = ZoneInfo("Europe/Amsterdam")
    wall.now = datetime(2031, 3, 20, 12, tzinfo=amsterdam)
    assign(ARTICLE, 5), assign(PROCEDURE, 8, afresh=True)
    spring = classes.create(instructor, "Spring")
    classes.change(instructor, classroom.pk, archived=True)
    classes.join(trainee, spring.code)
    copies = [planning.copy(instructor, classroom.pk, spring.pk, 7) for _twice in range(2)]
    assert [(len(each.added), each.left_out) for each in copies] == [(2, 0), (0, 2)]
    assert [each.afresh for each in spring.assignments.all()] == [False, True]
    ends = [line.due.isoformat() for line in todo.to_do(trainee)]
    assert ends == ["2031-04-01T23:59:59+02:00", "2031-04-04T23:59:59+02:00"]
