"""What holds for every page, and for the settings."""

import os
import subprocess
import sys

import pytest
from django.db import connection
from playwright.sync_api import expect

from project.ops import health
from tests.support.cast import PASSWORD
from tests.support.pages.browsing import assert_accessible
from tests.support.stack import ROOT


def manage(*arguments, **variables):
    environment = {**os.environ, "DJANGO_SETTINGS_MODULE": "project.settings", **variables}
    command = [sys.executable, ROOT / "manage.py", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, text=True)


def test_the_production_settings_pass_djangos_checks_and_create_no_data(tmp_path):
    data = tmp_path / "data"
    done = manage(
        *("check", "--deploy", "--fail-level", "WARNING", "--tag", "security"),
        SEINHUIS_URL="https://seinhuis.example.org",
        SEINHUIS_DATA=str(data),
    )
    assert done.returncode == 0, done.stderr
    assert not data.exists()


@pytest.mark.parametrize(
    ("name", "value"), [("DATABASE_URL", "mysql://localhost/x"), ("SEINHUIS_MAX_LIVE_RUNS", "many")]
)
def test_a_bad_setting_is_named(name, value):
    done = manage("migrate", **{name: value})
    assert done.returncode == 1
    assert name in done.stderr
    assert "Traceback" not in done.stderr


def test_a_missing_page_is_explained_in_the_chosen_language(client, db):
    assert "No such track" in client.get("/nowhere/").text
    client.post("/language/", {"language": "nl"})
    response = client.get("/nowhere/")
    assert response.status_code == 404
    assert "Dat spoor bestaat niet" in response.text
    assert "default-src 'self'" in response["Content-Security-Policy"]


def test_an_unknown_host_gets_a_page_and_not_a_second_error(client, db):
    response = client.get("/accounts/login/", headers={"Host": "elsewhere.invalid"})
    assert (response.status_code, "cannot be read" in response.text) == (400, True)


def test_health_fails_without_a_broker(client, db, settings, tmp_path):
    settings.REDIS_URL = f"unix://{tmp_path}/none"
    response = client.get("/healthz")
    assert response.status_code == 503
    assert response.json() == {"database": True, "broker": False, "worker": False}


@pytest.mark.one_database
@pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL's disk is not ours to see")
def test_health_fails_when_the_disk_is_all_but_full(db, monkeypatch, caplog):
    health._write_once_in.cache_clear()
    monkeypatch.setattr(health, "LEAST_FREE_BYTES", 2**62)
    assert not health.report()["database"]
    assert "is full" in caplog.text


def test_the_api_describes_itself(client, db):
    assert client.get("/api/schema/?format=json").json()["info"]["title"] == "Seinhuis"


@pytest.mark.one_database
def test_signing_in_with_a_browser(open_page, stack):
    page = open_page()
    page.goto("/accounts/")
    assert_accessible(page)
    page.get_by_label("User name or email address").fill(stack.new_user(password=PASSWORD))
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("button", name="Nederlands").click()
    expect(page.get_by_role("link", name="Wachtwoord wijzigen")).to_be_visible()
    assert_accessible(page)
