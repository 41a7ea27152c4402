"""The databases that releases made, in earlier/, must open under today's migrations."""

import lzma
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from django.contrib.auth import authenticate
from django.test import Client, RequestFactory

from project.administration.services import setting_up
from project.ops.serving import preflight
from tests.support import cast, school
from tests.support.stack import Stack
from training.exams.models import Attempt
from training.runs.models import Grade, Run
from training.runs.services import operations

DATABASES = sorted(Path(__file__).with_name("earlier").glob("*.sqlite3.xz"))


def unpacked(kept, stack):
    """Returns its grades and exam results, read without any code of ours."""
    stack.data.mkdir()
    (stack.data / "seinhuis.sqlite3").write_bytes(lzma.decompress(kept.read_bytes()))
    queries = ("SELECT score FROM runs_grade ORDER BY id", "SELECT percent FROM exams_attempt")
    with closing(sqlite3.connect(stack.data / "seinhuis.sqlite3")) as database:
        return [[value for (value,) in database.execute(query)] for query in queries]


def results():
    grades = Grade.objects.order_by("pk").values_list("score", flat=True)
    return [list(grades), list(Attempt.objects.values_list("percent", flat=True))]


def the_school_carries_on():
    # Reading every field of every row finds a migration that was edited instead of added.
    assert school.everything()
    assert Client(HTTP_HOST="localhost").get(setting_up.offer()).status_code == 200
    request = RequestFactory().get("/")
    trainee = authenticate(request, username="school_trainee", password=cast.PASSWORD)
    client = Client(HTTP_HOST="localhost")
    client.force_login(trainee, cast.BACKEND)
    finished, attempt = Run.objects.get(mode="practice", status="finished"), Attempt.objects.get()
    assert "Passed" in client.get(f"/runs/{finished.pk}/result/").text
    assert client.get(f"/runs/{finished.pk}/past/?time=60000").status_code == 200
    assert client.get(attempt.get_absolute_url()).status_code == 200

    unfinished = Run.objects.get(mode="practice", status="live")
    school.work(trainee, unfinished)
    assert operations.finish(trainee, unfinished.pk).seat.grade.passed


def test_there_is_one():
    assert DATABASES


@pytest.mark.parametrize("kept", DATABASES, ids=lambda path: path.name)
def test_it_opens_with_its_results_and_its_unfinished_run(kept, new_stack, tmp_path):
    """In place on SQLite, and by way of a backup on PostgreSQL."""
    if new_stack.environment.get("DATABASE_URL"):
        earlier = Stack(tmp_path / "earlier", DATABASE_URL="")
        recorded = unpacked(kept, earlier)
        for stack, command in ((earlier, "backup"), (new_stack, "restore")):
            done = stack.manage(command, tmp_path / "school.zip")
            assert done.returncode == 0, done.stderr
    else:
        recorded = unpacked(kept, new_stack)
        new_stack.call(preflight.prepare_database)
    assert all(recorded)
    assert new_stack.call(results) == recorded
    new_stack.call(the_school_carries_on)
