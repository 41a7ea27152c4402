"""The one-time link, and the school's settings."""

from datetime import UTC, datetime
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from django.test.utils import CaptureQueriesContext
from PIL import Image

from project.accounts import demo
from project.accounts.models import User
from project.administration.services import school, setting_up
from project.refusals import Blocked
from project.school.models import the_school
from tests.support import exams
from tests.support.cast import PASSWORD
from tests.support.pictures import picture
from training.classes.services import operations as classes
from training.exams.models import Exam

FIRST = {"name": "Head", "email": "head@example.org", "password": PASSWORD, "school_name": "Sein"}
FORM = FIRST | {"again": PASSWORD, "language": "nl", "time_zone": "Europe/London"}


def upload(data):
    return SimpleUploadedFile("logo.png", data, "image/png")


@pytest.fixture
def link(db, settings, tmp_path):
    settings.DATA_DIR = tmp_path
    return setting_up.offer()


def test_the_link_sets_the_school_up_once(client, link):
    passwords = demo.passwords()
    assert setting_up.offer() == link
    form = FORM | {"logo": upload(picture("JPEG")), "retire_demo": "on"}
    page = client.post(link, form, follow=True).text
    assert "De school is ingericht" in page
    assert f"/logo.png?{the_school().logo_digest}" in page
    assert (setting_up.offer(), demo.passwords()) == ("", {})
    assert not User.objects.get(username="editor").check_password(passwords["editor"])
    client.logout()
    assert client.post(link, FORM | {"email": "late@example.org"}).status_code == 409
    assert [each.email for each in User.objects.filter(is_active=True)] == [FIRST["email"]]


def test_nobody_claims_without_the_link(client, link):
    for wrong in ("/setup/", "/setup/x/", f"{link[:-2]}/", "/api/v1/school/setup/x/"):
        assert client.post(wrong, FORM).status_code == 404
    assert not User.objects.exists()
    assert client.post(f"/api/v1/school{link}", FIRST).json()["name"] == "Sein"


def test_of_two_who_race_one_wins(link, monkeypatch):
    token, prepare = link.split("/")[-2], setting_up._account

    def overtaken(*given):
        monkeypatch.setattr(setting_up, "_account", prepare)
        setting_up.set_up(token, **FIRST)
        return prepare(*given)

    monkeypatch.setattr(setting_up, "_account", overtaken)
    with pytest.raises(Blocked):
        setting_up.set_up(token, **FIRST | {"email": "b@example.org", "school_name": "Other"})
    assert (User.objects.get().email, the_school().name) == (FIRST["email"], "Sein")


def test_a_mistake_in_the_form_does_not_use_the_link_up(client, link):
    page = client.post(link, FORM | {"again": "other", "logo": upload(b"<svg/>")}).text
    assert "differ" in page
    assert "not a PNG" in page
    assert client.post(f"/api/v1/school{link}", FIRST | {"time_zone": "Mars"}).status_code == 400
    assert client.post(link, FORM).status_code == 302


def test_an_administrator_from_the_shell_ends_the_link(client, link, administrator):
    assert client.get(link).status_code == 409
    assert setting_up.offer() == ""
    administrator.delete()
    assert setting_up.offer() not in ("", link)


def test_an_existing_account_becomes_the_administrator_by_its_password(client, link, instructor):
    form = FORM | {"email": instructor.email.upper()}
    other = {"password": "not the present one", "again": "not the present one"}
    assert "present password" in client.post(link, form | other).text
    client.post(link, form | {"retire_demo": "on"})
    assert User.objects.get(is_superuser=True, is_active=True) == instructor
    assert demo.passwords() == {}


def test_retiring_later_spares_real_people_and_their_classes(link, office, administrator):
    demo.passwords()
    teacher, pupil = (User.objects.get(username=name) for name in ("instructor", "trainee"))
    played, real = classes.create(teacher, "Played"), classes.create(teacher, "Real")
    classes.join(pupil, played.code)
    classes.join(User.objects.create_user("volunteer"), real.code)
    assert "Demo editor" in office.get("/school/settings/").text
    office.post("/school/settings/", {"retire_demo": ""})
    assert list(administrator.classes_taught.filter(archived=False)) == [real]
    assert User.objects.filter(is_active=True).count() == 2


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b'<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>', "not a PNG"),
        (picture(size=(300, 300))[:200], "not a PNG"),
        (picture("BMP"), "not a PNG"),
        (picture(size=(4001, 1)), "at most"),
        (picture() + bytes(2 * 2**20), "at most"),
    ],
    ids=["svg", "cut off", "other type", "too wide", "too heavy"],
)
def test_a_bad_logo_is_refused(office, data, said):
    body = encode_multipart(BOUNDARY, {"logo": upload(data)})
    answer = office.put("/api/v1/school/logo/", body, MULTIPART_CONTENT)
    assert (answer.status_code, said in answer.json()["detail"]) == (400, True)


def test_only_the_pixels_of_a_logo_are_kept(office, client):
    office.post("/school/settings/", FORM | {"logo": upload(picture(size=(800, 80)) + b"<script>")})
    office.post("/school/settings/", FORM)
    served = client.get("/logo.png")
    assert (served["Content-Type"], b"script" in served.content) == ("image/png", False)
    assert Image.open(BytesIO(served.content)).size == (400, 40)
    office.post("/school/settings/", {"remove_logo": ""})
    assert client.get("/logo.png").status_code == 404


def test_the_schools_language_holds_until_somebody_chooses(administrator, client):
    school.change(administrator, language="nl")
    english = {"Accept-Language": "en"}
    assert 'lang="nl">' in client.get("/accounts/login/", headers=english).text[:100]
    assert client.get("/api/v1/school/", headers=english)["Content-Language"] == "en"
    client.post("/language/", {"language": "en"})
    assert 'lang="en">' in client.get("/accounts/login/").text[:100]


def test_the_time_zone_changes_how_moments_are_written_and_typed(
    administrator, instructor, trainee, client_of
):
    classroom, noon = classes.create(instructor, "A"), datetime(2040, 7, 1, 12, tzinfo=UTC)
    classes.join(trainee, classroom.code)
    exam, teacher = exams.set_exam(instructor, classroom, [exams.WORD]), client_of(instructor)
    handed_in = exams.sit(trainee, exam, "handel").submitted_at
    Exam.objects.update(closes_at=noon)
    assert "2040-07-01T14:00" in teacher.get(f"/exams/{exam.pk}/settings/").text

    zone = school.change(administrator, time_zone="Asia/Tokyo").zone
    assert "2040-07-01T21:00" in teacher.get(f"/exams/{exam.pk}/settings/").text
    assert Exam.objects.get().closes_at == noon
    export = teacher.get(f"/exams/{exam.pk}/export/?format=csv").getvalue().decode()
    assert f"{handed_in.astimezone(zone):%H:%M}" in export
    typed = {"closes_at": "2040-07-01T09:00"}
    answer = teacher.patch(f"/api/v1/exams/{exam.pk}/", typed, "application/json")
    assert answer.json()["closes_at"] == "2040-07-01T09:00:00+09:00"
    assert Exam.objects.get().closes_at == noon.replace(hour=0)


def test_an_answer_does_not_read_the_school(administrator, instructor, trainee, client_of):
    school.change(administrator, language="nl")
    classroom, client = classes.create(instructor, "A"), client_of(trainee)
    classes.join(trainee, classroom.code)
    exam = exams.set_exam(instructor, classroom, [exams.WORD])
    attempt = client.post(f"/api/v1/exams/{exam.pk}/attempts/").json()["id"]
    with CaptureQueriesContext(connection) as queries:
        address = f"/api/v1/attempts/{attempt}/answers/1/"
        answer = client.put(address, {"answer": "handel"}, "application/json")
    assert (answer.status_code, answer["Content-Language"]) == (200, "nl")
    assert not [each for each in queries if "school_" in each["sql"]]
