"""Inviting people, their roles, deactivating them, and their password links."""

import re
from datetime import timedelta
from uuid import uuid4

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from rest_framework.authtoken.models import Token

from project.accounts.deletion import erase
from project.accounts.models import User
from project.administration.services import links, people
from project.refusals import Refused
from project.school.models import ONLY, School
from tests.support import cast
from tests.support.pages.forms import forms_of
from training.classes.permissions import taught_by
from training.classes.services import links as class_links
from training.classes.services import operations as classes

NEW = {"password": "a longer secret 42", "again": "a longer secret 42"}
COLLEAGUE = {"name": "Een Collega", "email": "Collega@example.org", "is_editor": "on"}


def form_of(office, person):
    page = office.get(f"/school/people/{person.pk}/").text
    return next(form.fields for form in forms_of(page) if "initial-name" in form.fields)


def without(fields, *names):
    return {name: value for name, value in fields.items() if name not in names}


def test_without_mail_an_invitation_is_a_link_that_works_once(office, client):
    page = office.post("/school/", COLLEAGUE, follow=True).text
    link = re.search(r"/accounts/link/[^<]+", page)[0]
    assert client.post(link, NEW).url == "/"
    assert client.get("/admin/").status_code == 200
    assert client.get("/school/").status_code == 403
    assert Client().post(link, NEW).status_code == 410
    assert "already the address of Een Collega" in office.post("/school/", COLLEAGUE).text


def test_a_mistyped_address_is_corrected_and_its_link_ends(office, client, mailbox):
    office.post("/school/", COLLEAGUE | {"language": "nl"})
    (astray,) = mailbox.deliver()
    assert astray.subject == "Uitnodiging voor Seinhuis"
    address = f"/api/v1/people/{User.objects.get(is_editor=True).pk}/"
    changed = office.patch(address, {"email": "right@example.org"}, "application/json")
    assert changed.json()["username"] == "right@example.org"
    (right,) = mailbox.deliver()
    assert office.post(f"{address}link/", {"mail": True}).json()["mail"] is True
    assert len(mailbox.deliver()) == 1
    assert client.get(astray.path).status_code == 410
    assert (right.to, client.post(right.path, NEW).status_code) == ("right@example.org", 302)


def test_a_persons_language_holds_from_the_link_on_and_on_any_device(office, client, client_of):
    School.objects.update_or_create(pk=ONLY, defaults={"language": "en"})
    page = office.post("/school/", COLLEAGUE | {"language": "nl"}, follow=True).text
    link = re.search(r"/accounts/link/[^<]+", page)[0]
    assert '<html lang="nl">' in client.get(link).text
    assert '<html lang="nl">' in client.post(link, NEW, follow=True).text
    elsewhere = client_of(User.objects.get(is_editor=True))
    assert '<html lang="nl">' in elsewhere.get("/").text
    client.post("/language/", {"language": "en"})
    assert '<html lang="en">' in elsewhere.get("/").text


def test_the_browser_decides_until_the_school_has_a_language(trainee, client):
    client.post("/accounts/login/", {"username": "trainee", "password": cast.PASSWORD})
    assert "Mijn diensten" in client.get("/runs/", headers={"Accept-Language": "nl"}).text


def test_a_used_link_leads_to_signing_in_or_home(administrator, trainee, client):
    link = links.issue(administrator, trainee.pk)
    client.post(link, NEW)
    assert "You are signed in as Trainee" in client.get(link, follow=True).text
    page = Client().get(link).text
    assert ("you only need to sign in" in page, "Error 410" in page) == (True, False)


def test_a_former_editor_is_shown_the_way_back(administrator, editor, client_of):
    browser = client_of(editor)
    people.change(administrator, editor.pk, is_editor=False)
    page = browser.get("/admin/", follow=True).text
    assert ("To the home page" in page, 'type="password"' in page) == (True, False)
    assert "/accounts/login/?next=/admin/" in Client().get("/admin/", follow=True).text


def test_signing_in_mentions_demo_accounts_until_they_are_retired(office, client, settings):
    settings.DEMO_ACCOUNTS = True
    assert "demo accounts" in client.get("/accounts/login/").text
    office.post("/school/settings/", {"retire_demo": ""})
    assert "demo accounts" not in client.get("/accounts/login/").text


def test_the_last_administrator_stays(office, administrator, editor):
    people.invite(administrator, "Invited", "invited@example.org", is_superuser=True)
    page, fields = f"/school/people/{administrator.pk}/", form_of(office, administrator)
    for box in ("is_active", "is_superuser"):
        assert "needs an administrator" in office.post(page, without(fields, box)).text
    in_admin = f"/admin/accounts/user/{administrator.pk}/"
    form = {"username": "administrator", "is_active": "on"}
    assert "needs an administrator" in office.post(f"{in_admin}change/", form).text
    assert office.post(f"{in_admin}delete/", {"post": "yes"}).status_code == 403
    people.change(administrator, editor.pk, is_superuser=True)
    assert office.post(page, without(form_of(office, administrator), "is_superuser")).url == "/"


def test_two_administrators_cannot_depose_each_other(administrator, editor):
    second = people.change(administrator, editor.pk, is_superuser=True)
    given = links.issue(second, administrator.pk)
    people.change(administrator, second.pk, is_superuser=False)
    with pytest.raises(PermissionDenied):
        people.change(second, administrator.pk, is_superuser=False)
    assert Client().get(given).status_code == 410


def test_a_page_left_open_undoes_no_other_change(office, administrator, trainee):
    fields = form_of(office, trainee)
    people.change(administrator, trainee.pk, is_active=False)
    office.post(f"/school/people/{trainee.pk}/", fields | {"is_editor": "on"})
    trainee.refresh_from_db()
    assert (trainee.is_editor, trainee.is_active) == (True, False)


def test_sessions_tokens_and_links_do_not_come_back(
    administrator, trainee, instructor, client_of, mailbox
):
    classroom = classes.create(instructor, "A")
    classes.join(trainee, classroom.code)
    browser, token = client_of(trainee), Token.objects.create(user=trainee)
    given = [
        links.issue(administrator, trainee.pk),
        f"/welcome/{class_links.issue(instructor, classroom.pk, trainee.pk)}/",
    ]
    links.send(administrator, trainee.pk)

    def urgent():
        return browser.get(f"/runs/{uuid4()}/state/", headers={"Accept": "application/json"})

    assert urgent().status_code == urgent().status_code == 404
    people.change(administrator, trainee.pk, is_active=False)
    back = people.change(administrator, trainee.pk, is_active=True)
    assert urgent().status_code == 401
    assert not Token.objects.filter(key=token.key).exists()
    assert [Client().get(link).status_code for link in given] == [410, 410]
    assert mailbox.deliver() == []
    assert client_of(back).get("/accounts/").status_code == 200


@pytest.mark.parametrize("box", ["is_active", "is_instructor"])
def test_a_class_is_not_left_without_an_instructor(office, instructor, other_instructor, box):
    alone, shared = classes.create(instructor, "Alone"), classes.create(instructor, "Shared")
    shared.instructors.add(User.objects.create_user("third", is_instructor=True))
    page = f"/school/people/{instructor.pk}/"
    assert "Nobody else teaches Alone." in office.get(page).text
    office.post(
        page, without(form_of(office, instructor), box) | {"successor": other_instructor.pk}
    )
    assert list(taught_by(other_instructor)) == [alone]


def test_the_administrator_takes_over_by_default(administrator, instructor, trainee):
    classroom = classes.create(instructor, "A")
    with pytest.raises(Refused, match="take over A"):
        people.change(administrator, instructor.pk, is_active=False, successor_id=trainee.pk)
    erase(instructor)
    assert list(taught_by(administrator)) == [classroom]


def test_the_list_is_searched_without_guests_in_fixed_queries(office, trainee, editor):
    def queries():
        with CaptureQueriesContext(connection) as made:
            office.get("/school/")
        return len(made)

    def found(query):
        return [each["name"] for each in office.get(f"/api/v1/people/?{query}").json()["results"]]

    guest, few = User.objects.create(username="guest", is_guest=True), queries()
    assert (found(""), found("group=staff")) == (["Editor", "Head", "Trainee"], ["Editor", "Head"])
    assert (found("q=TRAIN+example"), found("q=%25%00")) == (["Trainee"], [])
    assert office.get(f"/school/people/{guest.pk}/").status_code == 404
    User.objects.bulk_create(User(username=f"u{number}") for number in range(60))
    assert queries() == few


def ask(name, **headers):
    answer = Client().post("/accounts/reset/", {"account": name}, headers=headers)
    return answer.status_code, re.sub(r'(value|data-csrf)="\w{64}"', "", answer.text)


def test_a_reset_gives_nothing_away_and_ignores_the_host(mailbox, instructor, editor, settings):
    settings.ALLOWED_HOSTS, settings.PUBLIC_URL = ["*"], ""
    User.objects.filter(pk=editor.pk).update(is_active=False)
    assert ask("INSTRUCTOR@example.org", host="elsewhere.test") == ask("nobody") == ask("editor")
    (sent,) = mailbox.deliver()
    assert sent.link.startswith("http://127.0.0.1:8000/accounts/link/")
    assert Client().post(sent.path, NEW).status_code == 302
    assert User.objects.get(pk=instructor.pk).check_password(NEW["password"])


def test_resets_are_limited_and_run_out(mailbox, trainee, settings, monkeypatch):
    settings.ARRIVALS_PER_HOUR, now = 6, timezone.now()
    for minute in (0, 0, 1, 2, 3, 4):
        monkeypatch.setattr(timezone, "now", lambda m=minute: now + timedelta(minutes=m))
        assert Client().post("/api/v1/account/reset/", {"account": "trainee"}).status_code == 202
    assert ask("trainee")[0] == ask("nobody")[0] == 429
    monkeypatch.setattr(timezone, "now", lambda: now + timedelta(hours=1))
    first, _second, _third = mailbox.deliver()
    assert Client().get(first.path).status_code == 200
    monkeypatch.setattr(timezone, "now", lambda: now + timedelta(hours=2))
    assert Client().get(first.path).status_code == 410
