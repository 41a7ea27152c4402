import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from project.refusals import Refused
from training.formats.detection import read_questions
from training.questions.models import Question
from training.questions.services import bank, generators, transfer

IMPORT = "/questions/import/"


def upload(client, data, **fields):
    return client.post(IMPORT, {"file": SimpleUploadedFile("bank.txt", data), **fields})


def test_a_file_is_previewed_then_imported_once(teacher, sample):
    for held in (0, 9):
        preview = upload(teacher, sample.read_bytes(), category="Course")
        assert "De trein van 14:30 mag vertrekken als spoor = vrij." in preview.text
        assert Question.objects.count() == preview.text.count("Already in your bank") == held
        teacher.post(IMPORT, {"confirm": preview.context["ticket"], "category": "Course"})
    assert Question.objects.count() == 9
    assert Question.objects.first().category.names == ("Course", "Seinen", "Hoofd/voorseinen")


def test_a_preview_is_its_uploaders(teacher, client_of, other_instructor, sample):
    ticket = upload(teacher, sample.read_bytes()).context["ticket"]
    assert client_of(other_instructor).post(IMPORT, {"confirm": ticket}).status_code == 400


def test_an_error_names_its_line_and_keeps_what_was_pasted(teacher):
    response = teacher.post(IMPORT, {"pasted": "Good?{T}\n\nBad?{~a ~b}\n"})
    assert "Line 3" in response.text
    assert "Bad?{~a ~b}" in response.text
    assert "ticket" not in response.context


def test_an_import_that_fails_halfway_leaves_nothing(instructor):
    found = read_questions(b"One?{T}\n\n$CATEGORY: " + b"x" * 501 + b"\n\nTwo?{F}")
    with pytest.raises(Refused, match="too long"):
        transfer.import_bank(instructor, found)
    assert not Question.objects.exists()


def test_imported_html_runs_no_script(teacher):
    preview = upload(teacher, b"[html]<b>Bold</b><script>alert(1)</script>?{T}")
    teacher.post(IMPORT, {"confirm": preview.context["ticket"]})
    for page in (preview.text, teacher.get(Question.objects.get().get_absolute_url()).text):
        assert "<b>Bold</b>" in page
        assert "alert(1)" not in page


@pytest.mark.parametrize("file_format", ["gift", "xml"])
def test_an_export_reads_back_as_what_was_imported(teacher, instructor, sample, file_format):
    original = read_questions(sample.read_bytes())
    transfer.import_bank(instructor, original)
    again = read_questions(teacher.get("/questions/export/", {"format": file_format}).content)
    assert sorted(again.questions, key=str) == sorted(original.questions, key=str)


def test_what_a_format_cannot_hold_is_listed(teacher, instructor, library):
    edition = library["westwoud"]
    bank.add(instructor, generators.by_key(edition.compiled(), "find:T.handel.g1"), (), edition)
    assert "Find handel G1 at post T" in teacher.get("/questions/export/").text


def test_the_command_imports_for_an_instructor(instructor, trainee, sample):
    with pytest.raises(CommandError, match="Only an instructor"):
        call_command("import_questions", sample, "--instructor", "trainee")
    with pytest.raises(CommandError, match="cannot be opened"):
        call_command("import_questions", sample.with_name("absent"))
    call_command("import_questions", sample, stdout=io.StringIO())
    assert Question.objects.filter(category__owner=instructor).count() == 9


def test_a_dry_run_needs_no_database_and_prints_ascii(sample, tmp_path):
    manage = Path(__file__).parents[3] / "manage.py"
    done = subprocess.run(
        [sys.executable, manage, "import_questions", sample, "--dry-run", "--json"],
        env={**os.environ, "SEINHUIS_DATA": str(tmp_path / "data"), "DATABASE_URL": ""},
        capture_output=True,
        check=True,
    )
    read = json.loads(done.stdout.decode("ascii"))
    assert (read["questions"][1]["title"], read["skipped"]) == ("Vóór vertrek", [])
    assert not (tmp_path / "data").exists()
