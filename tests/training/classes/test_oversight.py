import pytest
from django.test import Client
from django.urls import reverse
from rest_framework.authtoken.models import Token

from stations.models import Signature
from tests.support import exams
from training.classes import urls
from training.classes.api import urls as api_urls
from training.classes.services import operations, signing_off
from training.runs import modes
from training.runs.permissions import supervised_runs
from training.runs.services import starting

OF_A_CLASS = [
    pattern
    for pattern in (*urls.urlpatterns, *api_urls.urlpatterns)
    if "class_id" in pattern.pattern.converters and pattern.name != "answer"
]
METHODS = {"remove": "post", "api-class-trainee": "delete", "api-class-link": "post"}


@pytest.mark.parametrize("pattern", OF_A_CLASS, ids=lambda pattern: pattern.name)
def test_a_class_is_its_instructors_alone(
    pattern, classroom, teacher, client_of, trainee, other_instructor
):
    is_api = pattern.name.startswith("api")
    ids = [classroom.pk, trainee.pk][: len(pattern.pattern.converters)]
    url = reverse(pattern.name if is_api else f"classes:{pattern.name}", args=ids)
    clients = [Client(), client_of(trainee), client_of(other_instructor), teacher]
    *others, own = (getattr(c, METHODS.get(pattern.name, "get"))(url).status_code for c in clients)
    assert others == [401 if is_api else 302, 403, 404]
    assert own in (200, 204, 302)


def test_an_instructor_sees_the_practice_of_their_trainees_only(
    classroom, library, teacher, instructor, other_instructor, trainee, other_trainee
):
    run = starting.start(trainee, library["westwoud"], "stoptrein-oost")
    starting.start(trainee, library["westwoud"], "stoptrein-oost", mode=modes.EXAM)
    starting.start(other_trainee, library["westwoud"], "stoptrein-oost")
    assert list(supervised_runs(instructor)) == [run]
    assert not supervised_runs(other_instructor)
    listed = teacher.get(reverse("classes:runs", args=[classroom.pk]))
    assert [seat.run for seat in listed.context["page"]] == [run]
    assert teacher.get(run.get_absolute_url()).status_code == 200
    operations.remove_trainee(instructor, classroom.pk, trainee.pk)
    assert teacher.get(run.get_absolute_url()).status_code == 404


def test_the_instructor_sees_who_has_not_signed(
    classroom, library, teacher, instructor, trainee, other_trainee
):
    operations.join(other_trainee, classroom.code)
    edition = library["koog-zaandijk"]
    exams.set_exam(instructor, classroom, [exams.WORD], edition)
    Signature.objects.create(user=trainee, edition=edition)
    (sheet,) = (each for each in signing_off.sheets(classroom) if each.edition == edition)
    assert sheet.unsigned == [other_trainee]
    assert (
        "1 has not signed" in teacher.get(reverse("classes:amendments", args=[classroom.pk])).text
    )
    rows = teacher.get(f"/api/v1/classes/{classroom.pk}/amendments/").json()["results"]
    expected = {"station": "koog-zaandijk", "edition": edition.number, "abv": edition.abv}
    expected |= {"deadline": str(sheet.deadline), "signed": [trainee.pk]}
    assert rows == [{**expected, "unsigned": [other_trainee.pk]}]


def test_a_script_runs_a_class_with_a_token(instructor, trainee, client_of, other_classroom):
    token = Token.objects.create(user=instructor)
    script = Client(enforce_csrf_checks=True, headers={"Authorization": f"Token {token}"})

    def post(url, data):
        return script.post(url, data, content_type="application/json")

    made = post("/api/v1/classes/", {"name": "By script"}).json()
    url = f"/api/v1/classes/{made['id']}/"
    good = {"name": "One", "email": "one@example.org"}
    assert post(f"{url}trainees/", {"trainees": [good, {"name": "Two"}]}).status_code == 400
    assert post(f"{url}trainees/", {"trainees": [good]}).json()["trainees"][0]["outcome"] == "new"
    joined = client_of(trainee).post("/api/v1/classes/attended/", {"code": made["code"]}).json()
    assert "code" not in joined
    page = script.get(f"{url}trainees/?page_size=1").json()
    assert (page["count"], len(page["results"])) == (2, 1)
    link = post(f"{url}trainees/{page['results'][0]['id']}/link/", {}).json()["url"]
    assert "one@example.org" in Client().get(link).text
    script.patch(url, {"joinable": False}, content_type="application/json")
    assert script.get("/api/v1/classes/").json()["results"] == [
        {**made, "joinable": False, "trainees": 2}
    ]
