"""Taking the course through its pages: credit, the path, the links to it, and what stays hidden."""

import pytest
from django.test import Client

from project.accounts.deletion import erase
from project.accounts.models import User
from stations.editing.services import contents
from stations.models import Station
from tests.support import cast
from tests.support.runs import Hands
from training.classes.services import operations as classes
from training.draft_simulator import forget_trials
from training.runs.models import Grade, Run, Sketch
from training.runs.permissions import supervised_runs
from training.study.models import ChapterProgress, Mastery, Part
from training.study.services import course
from training.study.services.chapters import all_chapters, chapter_named

SIGNALS = "/course/signals/"
RIGHT = {"warning": 1, "order": 0, "late": 1}


@pytest.fixture
def student(wall, trainee, client_of):
    return client_of(trainee)


def start(client, part, page=SIGNALS, **more):
    answer = client.post(f"{page}start/", {"part": part.value, **more})
    return Hands(client, Run.objects.get(pk=answer.url.split("/")[-2]))


def guide(hands):
    return hands.client.get(f"/runs/{hands.id}/guide/").json()


def follow(hands):
    """Do as the coach says, and return its last words."""
    while not (advice := guide(hands))["done"]:
        if advice["command"]:
            hands.send(advice["command"])
        else:
            hands.post("clock", **advice["clock"], skip=True)
    return advice["html"]


def work_both(client):
    for part, section in ((Part.ACCIDENT, "lock"), (Part.LOCK, "real")):
        follow(start(client, part))
        assert client.post(f"{SIGNALS}read-on/").url == f"{SIGNALS}#{section}"


def answer(client, **answers):
    for key, choice in answers.items():
        page = client.post(f"{SIGNALS}answer/", {"question": key, "answer": choice}, follow=True)
    return page.text


def reached(user):
    return course.progress_of(user)[0][1].reached


def completed(user):
    return {
        each.slug: row.completed_at for each, row in course.progress_of(user) if row.completed_at
    }


def test_the_accident_the_lock_and_the_questions_complete_a_chapter(student, trainee, wall):
    work_both(student)
    page = answer(student, warning=0)
    assert "A distant only warns." in page
    assert "his room to brake" not in page
    page = answer(student, warning=1, order=0)
    assert all(words in page for words in ("A distant only warns.", "his room to brake"))
    assert completed(trainee) == {}
    assert "Chapter 2: Points, bolts and locking" in answer(student, late=1)
    first = wall.now
    wall.jump(60)
    work_again = start(student, Part.ACCIDENT)
    follow(work_again)
    work_again.finish()
    assert "Chapter completed" in answer(student, late=0)
    assert completed(trainee) == {"signals": first}
    assert reached(trainee) == Part.QUESTIONS


def test_an_experiment_that_has_ended_counts_however_it_is_left(student, trainee):
    follow(start(student, Part.ACCIDENT))
    assert "Meet the lock" in student.get(SIGNALS).text
    assert "Carry on" not in student.get(SIGNALS).text
    follow(start(student, Part.LOCK))
    assert 'id="question-warning"' in student.get(SIGNALS).text
    assert reached(trainee) == Part.QUESTIONS


def test_no_part_can_be_skipped_and_finishing_early_earns_nothing(student, trainee):
    assert "First see what" in student.post(f"{SIGNALS}start/", {"part": 1}, follow=True).text
    hands = start(student, Part.ACCIDENT)
    hands.do("T reverse handel Av")
    assert student.post(f"{SIGNALS}read-on/").url == f"{SIGNALS}#idea"
    assert hands.post("finish").json()["url"] == SIGNALS
    assert reached(trainee) == Part.ACCIDENT
    hands = start(student, Part.ACCIDENT)
    follow(hands)
    hands.finish()
    assert "First meet the lock." in answer(student, **RIGHT)
    assert completed(trainee) == {}


@pytest.mark.parametrize(
    "fields", [{}, {"question": "warning", "answer": -1}, {"question": "other", "answer": 0}]
)
def test_an_answer_that_is_not_on_offer_changes_nothing(student, trainee, fields):
    ChapterProgress.objects.create(user=trainee, chapter="signals", reached=Part.QUESTIONS)
    assert (
        "Choose one of the answers." in student.post(f"{SIGNALS}answer/", fields, follow=True).text
    )
    assert ChapterProgress.objects.get().answers == {}
    assert student.post(f"{SIGNALS}start/", {"part": 2}).status_code == 400
    assert student.get("/course/other/").status_code == 404


def test_a_half_done_box_is_continued_and_beginning_again_piles_nothing_up(student, wall):
    hands = start(student, Part.ACCIDENT)
    hands.do("T reverse handel Av")
    wall.jump(3600)
    assert f'href="/runs/{hands.id}/"' in student.get(SIGNALS).text
    assert start(student, Part.ACCIDENT).id == hands.id
    assert "Step 2 of 3" in guide(hands)["html"]
    for _ in range(4):
        wall.jump(10)
        fresh = start(student, Part.ACCIDENT, afresh=1)
    assert "Step 1 of 3" in guide(fresh)["html"]
    assert sorted(Run.objects.values_list("status", flat=True)) == ["finished", "live"]


def test_working_safely_is_told_and_offered_a_new_start(student, trainee):
    hands = start(student, Part.ACCIDENT)
    hands.do("T close overweg")
    hands.post("clock", pause_at=120_000, skip=True)
    words = follow(hands)
    assert "This will not lead to the accident." in words
    assert "No accident this time" in words
    assert "Begin again" in words
    hands.finish()
    assert reached(trainee) == Part.ACCIDENT


def test_the_clock_pauses_at_the_moment_to_act_however_late_the_page_is(student, wall):
    hands = start(student, Part.ACCIDENT, "/course/nx/")
    hands.do("T push beginknop 2", "T push eindknop B")
    clock = guide(hands)["clock"]
    hands.post("clock", **clock)
    wall.wait(30)
    assert (hands.run.time, hands.state()["paused"]) == (clock["pause_at"], True)
    assert guide(hands)["command"] == "T pull beginknop 2"
    hands.post("clock", paused=False)
    wall.wait(1)
    assert hands.run.time > clock["pause_at"]


def test_only_a_teaching_model_pauses_by_itself_and_at_a_moment_that_can_come(begin, learner):
    url = f"/api/v1/runs/{start(learner, Part.ACCIDENT).id}/clock/"
    answers = [learner.post(url, {"pause_at": moment}) for moment in (-1, 10**12, 1000)]
    assert [answer.status_code for answer in answers] == [400, 400, 200]
    assert begin().post("clock", pause_at=1000).status_code == 400


def test_the_accidents_count_nowhere_and_the_boxes_are_no_stations(
    learner, trainee, instructor, client_of
):
    classroom = classes.create(instructor, "Spring")
    classes.join(trainee, classroom.code)
    stations = set(Station.objects.all())
    work_both(learner)
    live = start(learner, Part.ACCIDENT)
    follow(live)
    teacher = client_of(instructor)
    pages = [learner.get(url) for url in ("/runs/", "/stations/", "/search/?q=Bedorp")]
    pages += [teacher.get(url) for url in (f"/classes/{classroom.pk}/runs/", "/desk/")]
    pages += [each.get("/api/v1/runs/") for each in (learner, teacher)]
    for page in pages:
        assert page.status_code == 200, page.request
        assert not any(words in page.text for words in ("Model 1", "model-signals", str(live.id)))
    assert set(Station.objects.all()) == stations
    assert not (supervised_runs(instructor) or Grade.objects.all() or Mastery.objects.all())
    live.finish()
    assert learner.get(live.url("result")).url == SIGNALS
    assert learner.post(live.url("again"), {"time": 0}).status_code == 403


def test_an_editor_cannot_make_a_station_of_a_teaching_model():
    reading = contents.read(chapter_named("block").files(), "model-block")
    assert reading.station is None
    assert [(each.file, "teaching model" in each.text.en) for each in reading.problems] == [
        ("text.yaml", True)
    ]


def test_a_box_is_stored_only_when_worked_and_goes_with_its_last_run(student, trainee):
    for chapter in all_chapters():
        assert chapter.title.en in student.get(chapter.url).text
    assert not Sketch.objects.exists()
    work_both(student)
    erase(trainee)
    forget_trials([])
    assert not (Sketch.objects.all() or ChapterProgress.objects.all())


def test_the_path_leads_from_the_lesson_through_the_chapters_unless_skipped(learner, press, wall):
    assert "Start the first lesson" in learner.get("/").text
    lesson = press(mode="lesson")
    lesson.work("T")
    lesson.finish()
    assert "Chapter 1: Signals and distants" in lesson.get("result").text
    wall.jump(1)
    work_both(learner)
    assert "Chapter 1: Signals and distants" in learner.get("/").text
    answer(learner, **RIGHT)
    assert "Chapter 2: Points" in learner.get("/").text
    page = learner.post("/course/skip/", follow=True).text
    assert "Chapter 2" not in page
    assert "Next for you · Westwoud" in page
    assert learner.get("/course/").text.count("Completed") == 1


def test_a_guest_takes_the_course_and_keeps_the_better_of_both(wall, trainee):
    guest = Client()
    assert "Cause the accident" in guest.get(SIGNALS).text
    assert not User.objects.filter(is_guest=True)
    work_both(guest)
    answer(guest, warning=0, order=0, late=1)
    assert "Chapter 1: Signals and distants" in guest.get("/").text
    wall.jump(1)
    half_done = start(guest, Part.ACCIDENT, "/course/block/")
    assert "Chapter 4: The block" in guest.get("/").text
    ChapterProgress.objects.create(
        user=trainee, chapter="signals", reached=Part.QUESTIONS, answers={"warning": 1, "late": 0}
    )
    guest.post("/accounts/login/", {"username": "trainee", "password": cast.PASSWORD})
    assert ChapterProgress.objects.get().answers == RIGHT
    assert completed(trainee) == {"signals": wall.now}
    assert start(guest, Part.ACCIDENT, "/course/block/").id == half_done.id


def test_a_private_installation_keeps_the_course_behind_its_sign_in(db, client, settings):
    settings.PUBLIC_READER = False
    for page in (client.get(SIGNALS), client.post(f"{SIGNALS}start/", {"part": 0})):
        assert page.url.startswith("/accounts/login/")


def test_hints_findings_and_the_glossary_link_to_the_chapter_that_explains_them(learner, press):
    hands, linked = press(mode="guided", scenario="stoptrein-oost"), {}
    while not (advice := guide(hands))["done"]:
        linked[advice["command"]] = [
            each.slug for each in all_chapters() if each.url in advice["html"]
        ]
        hands.do(advice["command"]) if advice["command"] else hands.post("clock", skip=True)
    assert linked["T check venster 8"] == linked["T check trekker 8"] == ["single-line"]
    assert linked["T reverse handel G1"] == ["points"]
    assert linked["T pull trekker 18"] == ["route-locking"]
    assert linked["T operate venster 15"] == ["block"]
    assert linked["T close overweg Zuidbroekerstraatweg"] == ["bridges"]
    hands = press(mode="practice", scenario="stoptrein-oost")
    hands.send("T reverse handel A1")
    hands.finish()
    assert 'href="/course/points/"' in hands.get("result").text
    glossary = learner.get("/glossary/").text
    assert all(f'href="{chapter.url}"' in glossary for chapter in all_chapters())


def test_a_missed_check_is_explained_as_its_hint_is(press):
    hands = press(mode="practice", scenario="stoptrein-oost")
    while not any(event.kind == "message" for event in hands.events()):
        hands.post("clock", skip=True)
    hands.do("T reverse handel 1", "T reverse handel G1", "T pull trekker 2", "T reverse handel A1")
    hands.finish()
    findings = hands.get("result").context["debrief"].findings
    trekker, venster = (each for each in findings if each["code"] == "check-missed")
    assert trekker["chapter"].slug == venster["chapter"].slug == "single-line"
    assert "head on" in trekker["consequence"]
    assert "never meet on the single line" in venster["consequence"]
