import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from project.accounts.models import User
from training.classes.services import enrolling, operations
from training.formats.roster import Trainee

ROOT = Path(__file__).parents[3]
SAMPLE = ROOT / "tests/training/formats/samples/roster.csv"
NAMES = ["Drie 't Kandidaat", "Twéé Leerling", "Één van der Cursist"]


def upload(client, classroom, text):
    file = SimpleUploadedFile("list.csv", text.encode("utf-8-sig"))
    return client.post(reverse("classes:import", args=[classroom.pk]), {"file": file})


def test_a_roster_with_a_bom_and_semicolons_is_previewed_then_imported(classroom, teacher):
    preview = upload(teacher, classroom, SAMPLE.read_text().replace(",", ";"))
    assert "Één van der Cursist" in preview.text
    assert classroom.trainees().count() == 1
    url, confirm = preview.request["PATH_INFO"], {"confirm": preview.context["ticket"]}
    page = teacher.post(url, confirm, follow=True)
    assert {user.name for user in classroom.trainees()} == {*NAMES, "Trainee"}
    assert len(set(re.findall(r"http://testserver/welcome/[\w:-]+/<", page.text))) == 3
    assert "imported already" in teacher.post(url, confirm).text


def test_one_bad_row_names_its_line_and_imports_nobody(classroom, teacher):
    response = upload(teacher, classroom, "Naam;E-mail\nEen;een@example.org\nTwee;twee\n")
    assert response.status_code == 400
    assert "Line 3" in response.text
    assert not User.objects.filter(email="een@example.org").exists()


def test_an_existing_account_joins_only_by_accepting(
    classroom, other_classroom, other_instructor, trainee, client_of
):
    listed = [Trainee("TRAINEE@example.org", "Another name", 1)]
    (entry,) = enrolling.enrol(other_instructor, other_classroom.pk, listed)
    assert entry.outcome == "invited"
    assert trainee not in other_classroom.trainees()
    client = client_of(trainee)
    assert "You are invited" in client.get("/classes/").text
    client.post(reverse("classes:answer", args=[other_classroom.pk]))
    assert other_classroom.trainees().get().name == "Trainee"


def test_own_trainees_move_on_without_being_asked(classroom, instructor, trainee):
    second = operations.create(instructor, "Second year")
    listed = [Trainee(trainee.email, "T", 1), Trainee(instructor.email, "I", 2)]
    for outcomes in (["added", "teaches"], ["present", "teaches"]):
        assert [e.outcome for e in enrolling.enrol(instructor, second.pk, listed)] == outcomes
    assert list(second.trainees()) == [trainee]


def test_a_name_stays_text_in_the_file_of_invitations(classroom, teacher):
    teacher.post(classroom.get_absolute_url(), {"name": "=1+1", "email": "sum@example.org"})
    file = teacher.get(reverse("classes:invitations", args=[classroom.pk]), {"csv": ""})
    assert "'=1+1,sum@example.org,http://testserver/welcome/" in file.text


def test_the_command_fills_a_class_and_prints_links(instructor, client):
    out = io.StringIO()
    call_command("import_roster", SAMPLE, "--class", "Evening", stdout=out)
    assert {user.name for user in instructor.classes_taught.get().trainees()} == set(NAMES)
    assert "Cursist" in client.get(out.getvalue().splitlines()[0].split("\t")[3]).text
    assert "set SEINHUIS_URL" in out.getvalue()


def test_the_command_does_not_guess_the_instructor(instructor, other_instructor):
    with pytest.raises(CommandError, match="--instructor"):
        call_command("import_roster", SAMPLE)


def test_a_dry_run_needs_no_database_and_prints_ascii(tmp_path):
    file = tmp_path / "list.csv"
    file.write_bytes(SAMPLE.read_text().encode("cp1252"))
    done = subprocess.run(
        [sys.executable, ROOT / "manage.py", "import_roster", file, "--dry-run", "--json"],
        env={**os.environ, "SEINHUIS_DATA": str(tmp_path / "data"), "DATABASE_URL": ""},
        capture_output=True,
        check=True,
    )
    first = json.loads(done.stdout.decode("ascii"))["trainees"][0]
    assert first == {"email": "een@example.org", "name": "Één van der Cursist"}
    assert b"Windows-1252" in done.stderr
    assert not (tmp_path / "data").exists()


def test_a_long_roster_takes_no_more_queries_than_a_short_one(classroom, instructor, teacher):
    def queries(rows):
        listed = [Trainee(f"anna{n}@example.org", f"Anna {n}", n) for n in rows]
        with CaptureQueriesContext(connection) as made:
            enrolling.enrol(instructor, classroom.pk, listed)
            page = teacher.get(reverse("classes:invitations", args=[classroom.pk]))
        assert page.text.count("data-copy=") == rows.stop
        return len(made)

    assert queries(range(2)) == queries(range(2, 60))


def test_someone_who_signs_up_during_an_import_is_invited(classroom, instructor, monkeypatch):
    plan = enrolling.plan

    def overtaken(*args):
        entries = plan(*args)
        User.objects.get_or_create(username="anna", email="anna@example.org")
        return entries

    monkeypatch.setattr(enrolling, "plan", overtaken)
    listed = [Trainee("bert@example.org", "Bert", 1), Trainee("anna@example.org", "Anna", 2)]
    outcomes = [entry.outcome for entry in enrolling.enrol(instructor, classroom.pk, listed)]
    assert outcomes == ["new", "invited"]
    assert User.objects.filter(email="bert@example.org", memberships__classroom=classroom)
