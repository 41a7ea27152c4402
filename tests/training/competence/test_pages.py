from datetime import timedelta
from io import BytesIO

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from openpyxl import load_workbook

from tests.support import cast, competence, exams
from training.classes.services import operations as classes
from training.competence.models import Entry, Qualification
from training.competence.services import assessing

REGISTER, CHECK = "/competence/", "/check/"


def sheets_of(answer):
    return [list(sheet.values)[1:] for sheet in load_workbook(BytesIO(answer.content))]


def test_the_register_answers_for_a_past_day_on_the_page_in_a_file_and_by_the_api(
    held, decide, instructor, client_of, wall
):
    wall.days(5)
    decide("suspension", "=Ran a red")
    assessor = client_of(instructor)
    for days, may_work in ((-1, []), (0, [True]), (4, [True]), (5, [False])):
        asked = {"on": held.day + timedelta(days=days)}
        rows = assessor.get(REGISTER, asked).context["page"]
        assert [row.holding.standing.may_work for row in rows] == may_work
        rows = assessor.get("/api/v1/register/", asked).json()["results"]
        assert [row["standing"]["may_work"] for row in rows] == may_work
        standings, entries = sheets_of(assessor.get(REGISTER, {**asked, "format": "xlsx"}))
        assert [row[5] == "Yes" for row in standings] == may_work
        assert len(entries) == len(may_work) + (days == 5)
    assert entries[-1][7] == "=Ran a red"
    assert not assessor.get(REGISTER, {"state": "competent"}).context["page"]
    assert not assessor.get(REGISTER, {"q": "nobody"}).context["page"]
    for bad in ({"on": "0001-01-01"}, {"on": "soon"}, {"state": "fine"}, {"qualification": "x"}):
        assert assessor.get(REGISTER, {**bad, "format": "xlsx"}).status_code == 400
        assert assessor.get("/api/v1/register/", bad).status_code == 400


def test_reasons_are_for_the_holder_and_the_assessors(
    held, decide, trainee, other_trainee, other_instructor, client_of
):
    decide("suspension", "Poor eyesight")
    for reader, lines, entries in (
        (trainee, 1, 2),
        (other_instructor, 1, 0),
        (other_trainee, 0, 0),
    ):
        found = sheets_of(client_of(reader).get(REGISTER, {"format": "xlsx"}))
        assert [*map(len, found)] == [lines, entries]


def test_a_code_tells_what_the_paper_says_and_whether_it_holds(
    held, decide, trainee, client, client_of
):
    printed = client_of(trainee).get(reverse("competence:certificate", args=[held.code_shown])).text
    assert "a record of training, not a licence" in printed
    trainee.name = "Somebody Else"
    trainee.save()
    page = client.get(CHECK, {"code": f" {held.code_shown.lower()} "}).text
    assert "This certificate holds" in page
    assert ("Trainee" in page, "Somebody Else" in page) == (True, False)
    decide("suspension", "Poor eyesight")
    page, api = (
        client.get(CHECK, {"code": held.code}),
        client.get(f"/api/v1/certificates/{held.code}/"),
    )
    assert ("does not hold" in page.text, api.json()["holds"]) == (True, False)
    for secret in ("eyesight", "uspen", "Instructor", "example.org", "Autumn"):
        assert secret not in page.text + api.text
    for wrong in (held.code[:-1], "-", "\0"):
        assert "No certificate has this code" in client.get(CHECK, {"code": wrong}).text


def test_a_refused_entry_keeps_what_was_typed(held, decide, post_t, instructor, trainee, client_of):
    decide("suspension")
    assessor, record = client_of(instructor), post_t.record_url(trainee.pk)
    page = assessor.post(record, {"kind": "suspension", "reason": "<b>Me too"}).text
    assert "as the award now stands: suspended" in page
    assert "&lt;b&gt;Me too" in page
    seen = {"kind": "observation", "day": "2999-01-01", "satisfactory": "yes", "notes": "Calm"}
    page = assessor.post(record, seen).text
    assert ("not after today" in page, "Calm" in page) == (True, True)
    assert Entry.objects.count() == 2


def test_a_script_keeps_the_register(
    koog, classroom, instructor, other_instructor, trainee, client_of
):
    script = client_of(instructor)

    def send(url, method="post", **body):
        return getattr(script, method)(url, body, content_type="application/json")

    foreign = exams.set_exam(other_instructor, classes.create(other_instructor, "B"), [exams.WORD])
    wanted = {"station": competence.SLUG, "post": "T"}
    for bad in (
        {"post": "Wm"},
        {"months": 0},
        {"procedures": ["x"]},
        {"exams": [foreign.pk]},
        {"assessors": [trainee.pk]},
        {"assessors": []},
    ):
        assert send("/api/v1/qualifications/", **wanted | bad).status_code == 400
    assert not Qualification.objects.exists()
    made = send("/api/v1/qualifications/", **wanted).json()
    url = f"/api/v1/qualifications/{made['id']}/"
    assert (len(made["procedures"]), made["assessors"]) == (4, [instructor.pk])
    assert send(url, "patch", procedures=[], needs_signatures=False).json()["needs_observation"]
    entries = f"{url}people/{trainee.pk}/entries/"
    assert send(entries, kind="award").status_code == 409
    assert send(entries, kind="observation", reason="Calm").status_code == 400
    send(
        entries,
        kind="observation",
        reason="Calm",
        observed_on=timezone.localdate(),
        satisfactory=True,
    )
    assert [each["obstacle"] == "" for each in script.get(f"{url}people/").json()["results"]] == [
        False,
        True,
    ]
    award = send(entries, kind="award").json()
    assert script.get(f"/api/v1/certificates/{award['code']}/").json()["holds"]
    number = competence.publish(koog, competence.LOCK_AT_T).number
    send(f"{url}amendments/", edition=number, demanded=True, reason="New lock")
    assert script.get(f"{url}amendments/").json()["results"] == [
        {"edition": number, "demanded": True}
    ]
    record = client_of(trainee).get(f"{url}people/{trainee.pk}/").json()
    assert (record["standing"]["state"], record["standing"]["unsigned"]) == ("reassess", [number])
    assert [each["kind"] for each in record["entries"]] == ["demand", "award", "observation"]
    assert send(url, "delete").status_code == 409


def test_more_holders_take_no_more_queries(koog, classroom, instructor, trainee, client_of):
    exam = exams.set_exam(instructor, classroom, [exams.WORD])
    post, assessor = competence.qualification(instructor, exams=[exam.pk]), client_of(instructor)
    pages = [REGISTER, f"{REGISTER}?format=xlsx", "/", post.get_absolute_url(), "/api/v1/register/"]
    pages += [
        reverse("classes:amendments", args=[classroom.pk]),
        f"/api/v1/qualifications/{post.pk}/people/",
    ]

    def queries_with(people):
        for person in people:
            classes.join(person, classroom.code)
            attempt = exams.sit(person, exam, "handel")
            assessing.award(instructor, post.pk, person.pk)
            attempt.delete()
        competence.publish(koog, competence.LOCK_AT_T, on=timezone.localdate() + timedelta(days=9))
        for _warming_up in range(2):
            with CaptureQueriesContext(connection) as queries:
                assert {assessor.get(page).status_code for page in pages} == {200}
        return len(queries)

    assert queries_with([trainee]) == queries_with([cast.member(f"t{n}") for n in range(3)])
