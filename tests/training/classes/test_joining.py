import pytest
from django.urls import reverse

from project.accounts.models import User
from project.refusals import Refused
from training.classes.services import operations

PASSWORD = "grendel-krukje-77"
SIGN_UP = {"name": "Één", "email": "Een@Example.org", "password": PASSWORD, "again": PASSWORD}


def test_an_instructor_makes_a_class(teacher, instructor):
    response = teacher.post("/classes/", {"name": "<b>Autumn</b>"}, follow=True)
    assert "&lt;b&gt;Autumn" in response.text
    assert instructor.classes_taught.get().code_shown in response.text


def test_a_trainee_cannot_make_a_class(client_of, trainee):
    assert client_of(trainee).post("/classes/", {"name": "Mine"}).status_code == 403


def test_a_code_is_read_in_any_case_and_spacing(classroom, client_of, other_trainee):
    client = client_of(other_trainee)
    url = client.get("/join/", {"code": f" {classroom.code_shown.lower().replace('-', ' ')} "}).url
    assert other_trainee not in classroom.trainees()
    client.post(url)
    client.post(url)
    assert list(classroom.trainees()).count(other_trainee) == 1


def test_someone_without_an_account_signs_up_with_the_code(classroom, client):
    response = client.post(reverse("classes:code", args=[classroom.code]), SIGN_UP, follow=True)
    user = classroom.trainees().get(email="een@example.org")
    assert response.context["user"] == user
    assert user.check_password(PASSWORD)
    assert not user.is_instructor


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"again": "other"}, "The two passwords differ"),
        ({"password": "12345678", "again": "12345678"}, "too common"),
        ({"email": "TRAINEE@example.org"}, "already has an account"),
    ],
)
def test_a_bad_sign_up_makes_no_account(classroom, client, change, message):
    before = User.objects.count()
    response = client.post(reverse("classes:code", args=[classroom.code]), SIGN_UP | change)
    assert message in response.text
    assert User.objects.count() == before


@pytest.mark.parametrize("closed", [{"joinable": False}, {"archived": True}, {}])
def test_a_closed_class_or_an_old_code_lets_nobody_in(classroom, instructor, client, closed):
    if closed:
        operations.change(instructor, classroom.pk, **closed)
    else:
        operations.replace_code(instructor, classroom.pk)
    assert "No open class has this code" in client.get("/join/", {"code": classroom.code}).text
    assert client.post(reverse("classes:code", args=[classroom.code]), SIGN_UP).status_code == 404


def test_an_instructor_is_no_trainee_in_their_own_class(classroom, instructor):
    with pytest.raises(Refused, match="You teach this class"):
        operations.join(instructor, classroom.code)


def test_a_colleague_shares_a_class_that_keeps_an_instructor(
    classroom, teacher, client_of, instructor, other_instructor
):
    url, colleague = reverse("classes:settings", args=[classroom.pk]), client_of(other_instructor)
    assert "No instructor has that" in teacher.post(url, {"account": "trainee"}).text
    teacher.post(url, {"account": "OTHER_instructor@example.org"})
    assert colleague.post(url, {"remove": instructor.pk}).status_code == 302
    assert teacher.get(url).status_code == 404
    assert colleague.post(url, {"remove": other_instructor.pk}).status_code == 409


def test_settings_are_saved(classroom, teacher):
    teacher.post(
        reverse("classes:settings", args=[classroom.pk]), {"name": "Old", "archived": "on"}
    )
    classroom.refresh_from_db()
    assert (classroom.name, classroom.archived, classroom.joinable) == ("Old", True, False)
