import time

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse
from rest_framework.authtoken.models import Token

from training.classes.services import enrolling, links, operations
from training.formats.roster import Trainee

NEW = {"password": "grendel-krukje-77", "again": "grendel-krukje-77"}


@pytest.fixture
def link(classroom, instructor):
    return lambda user: reverse(
        "classes:welcome", args=[links.issue(instructor, classroom.pk, user.pk)]
    )


@pytest.fixture
def newcomer(classroom, instructor):
    enrolling.enrol(instructor, classroom.pk, [Trainee("new@example.org", "Newcomer", 1)])
    return classroom.trainees().get(name="Newcomer")


def test_an_invitation_works_once(link, newcomer, client):
    url = link(newcomer)
    assert client.get(url).status_code == 200
    assert client.post(url, NEW, follow=True).context["user"] == newcomer
    assert client.post(url, NEW).status_code == 410
    client.logout()
    signed_in = client.post("/accounts/login/", {"username": "new@example.org", **NEW})
    assert signed_in.status_code == 302


def test_a_forgotten_password_is_reset_through_the_instructor(
    classroom, link, trainee, teacher, client, client_of
):
    elsewhere = client_of(trainee)
    Token.objects.create(user=trainee)
    for name in ("nobody", "Trainee@example.org"):
        assert "Password link wanted" not in teacher.get(classroom.get_absolute_url()).text
        assert "If that account" in client.post("/accounts/reset/", {"account": name}).text
    assert "Password link wanted" in teacher.get(classroom.get_absolute_url()).text
    client.post(link(trainee), NEW)
    trainee.refresh_from_db()
    assert trainee.check_password(NEW["password"])
    assert "Password link wanted" not in teacher.get(classroom.get_absolute_url()).text
    assert elsewhere.get("/classes/").status_code == 302
    assert not Token.objects.exists()


def test_a_reset_runs_out_before_an_invitation(link, trainee, newcomer, client, monkeypatch):
    urls, now = [link(trainee), link(newcomer)], time.time()
    for days, statuses in [(2, [200, 200]), (4, [410, 200]), (31, [410, 410])]:
        monkeypatch.setattr(time, "time", lambda days=days: now + days * 86_400)
        assert [client.get(url).status_code for url in urls] == statuses


def test_there_is_no_link_for_an_account_with_a_role(classroom, link, editor, other_instructor):
    for user in (editor, other_instructor):
        operations.join(user, classroom.code)
        with pytest.raises(PermissionDenied):
            link(user)


def test_there_is_no_link_for_an_account_that_has_not_accepted(
    classroom, link, instructor, other_trainee
):
    enrolling.enrol(instructor, classroom.pk, [Trainee(other_trainee.email, "Listed", 1)])
    with pytest.raises(PermissionDenied):
        link(other_trainee)


def test_a_link_stops_once_the_account_opens_another_class(link, trainee, other_classroom, client):
    url = link(trainee)
    operations.join(trainee, other_classroom.code)
    assert client.post(url, NEW).status_code == 410


def test_a_link_stops_when_the_trainee_is_removed(classroom, link, trainee, teacher, client):
    url = link(trainee)
    teacher.post(reverse("classes:remove", args=[classroom.pk, trainee.pk]))
    assert client.get(url).status_code == 410
    assert client.get("/welcome/mistyped/").status_code == 410
