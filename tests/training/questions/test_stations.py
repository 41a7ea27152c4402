import datetime

import pytest
from django.urls import reverse

from project.refusals import Refused
from stations.interlocking.schema.station import EditionSpec
from stations.services.editions import record
from training.questions.models import Question
from training.questions.services import amendments, bank, generators, practicals
from training.runs.models import Run

TASK = {"text": "Take the train through.", "scenario": "scenario:stoptrein-oost"}


@pytest.fixture
def edition(library):
    return library["westwoud"]


@pytest.fixture
def write(submit, edition):
    return lambda kind, typed: submit(f"/questions/new/{kind}/?edition={edition.pk}", typed)


@pytest.fixture
def amend(edition):
    def amended(old, new):
        files = {name: text.replace(old, new, 1) for name, text in edition.files.items()}
        assert files != edition.files
        entry = EditionSpec.model_validate({"abv": "900", "summary": "A change"})
        return record(edition.station, entry, files, starts=datetime.date(2020, 1, 1))

    return amended


def test_pointing_is_marked_and_the_schematic_gives_no_hints(write, teacher):
    url = write("point", {"text": "Where?", "targets": ["T.trekker.2", "T.handel.a1"]}).url
    assert "data-purpose" not in teacher.get(url).text
    assert "Correct</span>" in teacher.post(url, {"answer": "T.handel.a1"}).text
    wrong = teacher.post(url, {"answer": "T.handel.a2"}).text
    assert "Incorrect</span>" in wrong
    assert "T trekker 2" in wrong


def test_a_practical_task_starts_with_its_own_scheme(write, submit, teacher, trainee):
    url = write("practical", {**TASK, "pass_mark": "80", "weight-refused": "7,5"}).url
    assert submit(f"{url}edit/").status_code == 302
    version = Question.objects.get().versions.get()
    run = practicals.start(trainee, version, time_factor=1.5)
    assert (run.mode, run.time_limit, run.posts) == ("exam", 30 * 60_000, ["T"])
    assert (run.scheme["pass_mark"], run.scheme["weights"]) == (80, {"refused": 7.5})
    assert run.spec.brief.en == TASK["text"]
    assert teacher.post(url, {"start": ""}, follow=True).status_code == 200
    assert Run.objects.filter(mode="preview").exists()


@pytest.mark.one_database
def test_a_task_needs_the_time_that_the_staff_need(write, edition):
    write("practical", TASK)
    needed = practicals.require_passable(
        edition.compiled(), Question.objects.get().version.item.practical
    )
    assert f"need {needed} minutes" in write("practical", {**TASK, "minutes": needed - 1}).text
    assert write("practical", {**TASK, "minutes": needed}).status_code == 302


@pytest.mark.one_database
def test_a_task_that_the_staff_cannot_finish_is_refused(write):
    response = write("practical", {**TASK, "fault_part": "wissel 1"})
    assert "The automatic staff" in response.context["form"].non_field_errors()[0]
    assert not Question.objects.exists()


def test_generated_questions_are_added_once(submit, teacher, edition):
    url = "/questions/generate/?station=westwoud&kind=frees"
    for _again in range(2):
        submit(url, {"chosen": ["frees:T.venster.6"]})
    question = Question.objects.get()
    assert question.version.edition == edition
    assert question.category.names == ("Westwoud", "What frees this window")
    assert teacher.get(url).text.count("Already in your bank") == 1
    dutch = teacher.get(question.get_absolute_url(), headers={"Accept-Language": "nl"})
    assert "Welke handeling maakt venster 6 vrij?" in dutch.text


def test_an_amendment_flags_only_what_it_touches(write, teacher, instructor, edition, amend):
    station = edition.compiled()
    write("essay", {"text": "What is handel G1 for?", "article": f"{edition.pk}:"})
    write("point", {"text": "Where?", "targets": ["T.trekker.13"]})
    named, untouched = Question.objects.all()
    generated = bank.add(
        instructor, generators.by_key(station, "find:T.handel.g1").worth(2), (), edition
    )
    assert amendments.flags(named.version) == []
    new = amend("Grendel of wissel 1", "Bolts wissel 1")
    assert amendments.flags(named.version) == ["T handel G1 or its locking has changed."]
    assert amendments.flags(untouched.version) == []
    flagged = teacher.get("/questions/", {"show": "flagged"})
    assert list(flagged.context["page"]) == [named, generated]
    assert "abv 900 is now in force" in teacher.get(named.get_absolute_url()).text
    teacher.post(reverse("questions:repin", args=[generated.pk]))
    first, second = generated.versions.all()
    assert (first.edition, second.edition, second.points) == (edition, new, 2)
    assert "Bolts wissel 1" in second.item.wording.text
    with pytest.raises(Refused, match="not pinned to an older"):
        amendments.repin(instructor, generated.pk)


def test_a_changed_article_flags_its_questions(write, edition, amend):
    clause = next(iter(edition.compiled().clauses.values()))
    write("essay", {"text": "Why?", "article": f"{edition.pk}:{clause.id}"})
    words = clause.en.splitlines()[0][:30]
    amend(words, f"Now: {words}")
    (flag,) = amendments.flags(Question.objects.get().version)
    assert clause.title.en in flag


def test_a_changed_lock_flags_the_task_and_the_answer(write, instructor, edition, amend):
    write("practical", TASK)
    item = generators.by_key(edition.compiled(), "locks:T reverse handel A1")
    task, generated = Question.objects.get(), bank.add(instructor, item, (), edition)
    amend("needs: trekker 2 out", "needs: trekker 3 out")
    assert "T handel A1 or its locking has changed." in amendments.flags(task.version)
    assert "engine gives another answer" in amendments.flags(generated.version)[-1]
