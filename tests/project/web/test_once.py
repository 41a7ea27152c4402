"""A form that is sent twice is handled once."""

from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from datetime import timedelta

import pytest
from django.contrib.auth import get_user_model
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone
from rest_framework.authtoken.models import Token

from project import tasks
from project.accounts import deletion
from project.models import Receipt
from project.web import once
from stations.editing.services.starting import STARTER
from stations.models import Draft
from tests.support import cast
from tests.support.editing import zip_of
from tests.support.pages.forms import fields_of
from tests.support.pages.visitor import CSRF, Visitor
from training.classes.models import Classroom
from training.classes.services import operations


def double_click(client, address, fields):
    """A browser gives up the first request, and so never gets its cookies."""
    cookies = deepcopy(client.cookies)
    first = client.post(address, fields)
    client.cookies = cookies
    return first, client.post(address, fields)


def new_class(client, **more):
    return fields_of(client.get("/classes/"), "name") | {"name": "Evening"} | more


def test_a_double_click_makes_one_class_and_leads_to_it(client_of, instructor):
    client = client_of(instructor)
    first, second = double_click(client, "/classes/", new_class(client))
    assert first["Location"] == second["Location"] == Classroom.objects.get().get_absolute_url()


@pytest.mark.parametrize("other", [{"name": "Morning"}, {"press": "2"}])
def test_the_same_page_can_be_used_again_on_purpose(client_of, instructor, other):
    client = client_of(instructor)
    fields = new_class(client, press="1")
    for each in (fields, fields | other, fields):
        client.post("/classes/", each)
    assert Classroom.objects.count() == 3


def test_a_page_opened_again_makes_another(client_of, instructor):
    client = client_of(instructor)
    for _ in range(2):
        client.post("/classes/", new_class(client))
    assert Classroom.objects.count() == 2


def test_nobody_gets_the_answer_of_another(client_of, instructor, other_instructor):
    fields = new_class(client_of(instructor))
    answers = [client_of(who).post("/classes/", fields) for who in (instructor, other_instructor)]
    assert answers[0].url != answers[1].url


def test_a_refused_form_can_be_sent_again(client_of, instructor):
    client = client_of(instructor)
    fields = new_class(client)
    get_user_model().objects.update(is_instructor=False)
    assert client.post("/classes/", fields).status_code == 403
    get_user_model().objects.update(is_instructor=True)
    assert client.post("/classes/", fields).status_code == 302


def test_joining_twice_makes_one_account_and_signs_it_in(instructor):
    client, classroom = Client(enforce_csrf_checks=True), operations.create(instructor, "Evening")
    address = f"/join/{classroom.code}/"
    fields = fields_of(client.get(address), "email")
    fields |= {"password": cast.PASSWORD, "again": cast.PASSWORD}
    double_click(client, address, fields | {"name": "New", "email": "new@example.org"})
    assert classroom.memberships.count() == 1
    assert "new@example.org" in client.get("/accounts/").text


def test_the_token_that_is_shown_is_the_one_that_works(client_of, trainee):
    client = client_of(trainee)
    fields = {"csrfmiddlewaretoken": CSRF}
    for answer in double_click(client, "/accounts/token/", fields):
        assert Token.objects.get().key in answer.text
        assert "no-store" in answer["Cache-Control"]


def test_the_admin_adds_once(client_of, db):
    client = client_of(get_user_model().objects.create_superuser("root"))
    address = "/admin/accounts/user/add/"
    fields = fields_of(client.get(address), "username") | {"username": "new"}
    fields |= {"password1": cast.PASSWORD, "password2": cast.PASSWORD}
    first, second = double_click(client, address, fields)
    assert first["Location"] == second["Location"]
    assert "was added successfully" in client.get(second["Location"]).text


def test_an_upload_is_known_by_its_content(client_of, editor):
    client = client_of(editor)
    files = {path.name: path.read_text() for path in STARTER.glob("*.yaml")}
    same, other = zip_of(files).read(), zip_of(files | {"more.yaml": "# More\n"}).read()
    for data, drafts in ((same, 1), (same, 1), (other, 2)):
        upload = SimpleUploadedFile("station.zip", data)
        client.post("/admin/stations/draft/import/", {"csrfmiddlewaretoken": CSRF, "zip": upload})
        assert Draft.objects.count() == drafts


def test_a_form_whose_server_died_is_not_done_again(client_of, instructor, monkeypatch):
    client = client_of(instructor)
    fields = new_class(client)
    client.post("/classes/", fields)
    Receipt.objects.update(status=None)
    monkeypatch.setattr(once, "PATIENCE_SECONDS", 0.1)
    assert "was sent before" in client.post("/classes/", fields).text
    assert Classroom.objects.count() == 1


def test_answers_are_forgotten_in_time_and_with_an_account(client_of, instructor, trainee):
    client = client_of(instructor)
    client.post("/classes/", new_class(client))
    tasks.clear_receipts()
    assert Receipt.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    tasks.clear_receipts()
    assert not Receipt.objects.exists()
    client.post("/classes/", new_class(client))
    deletion.erase(trainee)
    assert not Receipt.objects.exists()


def test_requests_that_arrive_together_make_one(stack):
    visitor = Visitor(stack.port, stack.session_of(stack.new_user("instructor")))
    form = {"csrfmiddlewaretoken": CSRF, "name": "Together"}
    with ThreadPoolExecutor(8) as senders:
        answers = set(senders.map(lambda _: visitor.ask("/classes/", form=form), range(8)))
    _status, listed = visitor.ask("/api/v1/classes/")
    assert listed["count"] == 1
    assert answers == {(302, f"/classes/{listed['results'][0]['id']}/")}
