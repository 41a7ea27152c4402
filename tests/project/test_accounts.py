import re
from uuid import uuid4

import pytest
from django.contrib.auth import get_user_model
from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.contrib.sessions.models import Session
from django.db import IntegrityError, connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from rest_framework.authtoken.models import Token

from project import settings as shipped
from project.accounts import demo
from project.accounts.models import User
from tests.support.cast import PASSWORD

SIGN_IN = "/accounts/login/"


def sign_in(client, username, password=PASSWORD):
    return client.post(SIGN_IN, {"username": username, "password": password})


@pytest.mark.parametrize("typed", ["trainee", " Trainee ", "TRAINEE@example.org"])
def test_signing_in_by_name_or_address_in_any_case(client, trainee, typed):
    assert sign_in(client, typed).url == "/"


def test_a_wrong_password_is_explained(client, trainee):
    assert "do not match an account" in sign_in(client, "trainee", "wrong").text


def test_guessing_locks_one_account_and_not_the_classroom(client, trainee, other_trainee):
    for typed in ["trainee", "Trainee@example.org"] * 5:
        sign_in(client, typed, "wrong")
    locked = sign_in(client, "trainee")
    assert locked.status_code == 429
    assert "five minutes" in locked.text
    assert sign_in(client, "other_trainee").status_code == 302


def test_an_expired_login_leads_the_whole_page_to_signing_in(client, db):
    assert client.get("/accounts/").url == f"{SIGN_IN}?next=/accounts/"

    htmx = {"HX-Request": "true", "HX-Current-URL": "http://testserver/runs/4/"}
    fragment = client.get("/accounts/", headers=htmx)
    assert fragment["HX-Redirect"] == f"{SIGN_IN}?next=%2Fruns%2F4%2F"
    assert fragment.content == b""

    script = client.get("/accounts/", headers={"Accept": "application/json"})
    assert (script.status_code, script.json()["sign_in"]) == (401, SIGN_IN)


def test_changing_the_password_and_signing_out(client_of, trainee):
    client = client_of(trainee)
    new = "a longer secret 42"
    form = {"old_password": PASSWORD, "new_password1": new, "new_password2": new}
    assert "has been changed" in client.post("/accounts/password/", form, follow=True).text
    client.post("/accounts/logout/")
    assert client.get("/accounts/").status_code == 302
    assert sign_in(client, "trainee", new).status_code == 302


def test_a_token_is_shown_once_and_can_be_revoked(client_of, trainee):
    client = client_of(trainee)
    key = re.search(r"Token (\w{40})", client.post("/accounts/token/").text)[1]
    assert Token.objects.get(key=key).user == trainee
    assert key not in client.get("/accounts/").text
    client.post("/accounts/token/", {"revoke": ""})
    assert not Token.objects.exists()


def test_the_admin_is_for_editors_and_keeps_accounts_from_them(client_of, editor, instructor):
    assert client_of(instructor).get("/admin/").status_code == 302
    assert client_of(editor).get("/admin/").status_code == 200
    assert client_of(editor).get("/admin/accounts/user/").status_code == 403
    assert editor.has_perm("stations.change_station")


def test_an_administrator_gives_out_roles(client_of, trainee):
    client = client_of(User.objects.create_superuser("administrator"))
    assert client.get("/admin/accounts/user/add/").status_code == 200
    form = {"username": "trainee", "is_active": "on", "is_editor": "on"}
    client.post(f"/admin/accounts/user/{trainee.pk}/change/", form)
    assert client_of(trainee).get("/admin/").status_code == 200


def test_an_address_belongs_to_one_account(trainee):
    with pytest.raises(IntegrityError):
        User.objects.create_user("second", email=trainee.email.upper())


def test_a_school_that_has_accounts_gets_no_demo_ones(trainee, settings, tmp_path):
    settings.DATA_DIR = tmp_path
    assert demo.passwords() == {}
    assert User.objects.count() == 1


def test_an_old_hash_signs_in_and_is_replaced_by_argon2id(client, trainee, settings):
    settings.PASSWORD_HASHERS = shipped.PASSWORD_HASHERS
    trainee.password = PBKDF2PasswordHasher().encode("as of old", "s" * 22, iterations=1000)
    trainee.save()
    form = {"username": "trainee", "password": "as of old"}
    assert client.post("/accounts/login/", form).status_code == 302
    trainee.refresh_from_db()
    assert trainee.password.startswith("argon2$argon2id$v=19$m=19456,t=2,p=1$")
    assert client.get("/accounts/").status_code == 200


@pytest.mark.parametrize(
    "end",
    [
        pytest.param(lambda: Session.objects.all().delete(), id="signed out"),
        pytest.param(lambda: Session.objects.update(expire_date=timezone.now()), id="expired"),
        pytest.param(lambda: get_user_model().objects.update(password="other"), id="new password"),
        pytest.param(lambda: get_user_model().objects.update(is_active=False), id="switched off"),
    ],
)
def test_a_session_that_urgent_requests_know_ends_at_once(client_of, trainee, end):
    client, counts = client_of(trainee), []

    def status():
        with CaptureQueriesContext(connection) as queries:
            answer = client.get(f"/runs/{uuid4()}/state/", headers={"Accept": "application/json"})
        counts.append(len(queries))
        return answer.status_code

    assert (status(), status(), counts[0] - counts[1]) == (404, 404, 1)
    end()
    assert status() == 401
