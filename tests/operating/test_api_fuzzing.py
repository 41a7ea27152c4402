"""Schemathesis, with our own OpenAPI schema, against a server of the test's own."""

import json
import re
import subprocess
import sys
from pathlib import Path

from rest_framework.authtoken.models import Token

from tests.fuzzing.mutating import FACTOR, SEED
from tests.support import school
from training.competence.models import Entry
from training.exams.models import Attempt
from training.exams.services import sitting
from training.exams.services.results import regrading
from training.exams.services.setting import authoring
from training.runs.services import starting

CHECKS = (
    "not_a_server_error,status_code_conformance,content_type_conformance,"
    "response_schema_conformance"
)
# These would take away what all the others work on, so they go last.
ENDINGS = r"^DELETE |^POST .*/(delete|end|finish|submit|attempts)/$"


def prepare():
    """An instructor's token, and ids that exist: made-up ones would end in 404 and no further."""
    school.found()
    instructor, trainee = school.account("instructor"), school.account("trainee")
    marked, edition = Attempt.objects.get(user=trainee), trainee.seats.first().run.edition
    exam = marked.exam
    draft = authoring.copy(instructor, exam.pk, exam.classroom_id)
    section = draft.sections.get()
    run = starting.start(instructor, edition, school.SCENARIO, paused=True)
    award = Entry.objects.get(kind="award")
    others = {
        "slug": "westwoud",
        "class_id": exam.classroom_id,
        "user_id": marked.user_id,
        "exam_id": exam.pk,
        "regrade_id": regrading.begin(instructor, exam.pk).pk,
        "attempt_id": str(marked.pk),
        "run_id": str(run.pk),
        "qualification_id": award.qualification_id,
        "certificate": award.code,
    }
    composing = {"exam_id": draft.pk, "section_id": section.pk, "slot_id": section.slots.first().pk}
    preview = str(sitting.preview(instructor, exam.pk).pk)
    special = {
        "/(sections|slots)/": composing,
        "/answers/": {"attempt_id": preview, "position": school.WRITTEN},
        "/tasks/": {"attempt_id": preview, "position": school.TASK},
        "/marks/": {"attempt_id": str(marked.pk), "position": school.TASK},
        "/allowances/": {"exam_id": exam.pk, "body.trainee": marked.user_id},
        "/compare/": {"slug": "westwoud", "query.from": 1, "query.to": run.edition.number},
        "/runs/$": {"body.station": "westwoud", "body.scenario": school.SCENARIO},
    }
    rest = f"^(?!.*({'|'.join(special)}))"
    return Token.objects.create(user=instructor).key, special | {rest: others}


def configuration(ids_by_path):
    for pattern, ids in ids_by_path.items():
        yield f"[[operations]]\ninclude-path-regex = '{pattern}'\n[operations.parameters]"
        for name, value in ids.items():
            place = name if "." in name else f"path.{name}"
            yield f'"{place}" = {json.dumps(value)}'


def test_no_request_ends_in_a_traceback_a_hang_or_an_answer_outside_the_schema(embedded, tmp_path):
    token, ids = embedded.call(prepare)
    (tmp_path / "schemathesis.toml").write_text("\n".join(configuration(ids)))
    logged = len(embedded.output())
    command = [
        *(Path(sys.executable).with_name("schemathesis"), "run", f"{embedded.url}/api/schema/"),
        *("--header", f"Authorization: Token {token}", "--checks", CHECKS, "--seed", SEED),
        *("--phases", "coverage,fuzzing" if FACTOR > 1 else "fuzzing"),
        *("--max-examples", str(round(6 * FACTOR)), "--request-timeout", "60"),
        *("--max-redirects", "0", "--suppress-health-check", "all", "--no-shrink", "--no-color"),
    ]
    for selection in ("--exclude-name-regex", "--include-name-regex"):
        done = subprocess.run(
            [*command, selection, ENDINGS], cwd=tmp_path, capture_output=True, text=True
        )
        print(done.stdout, done.stderr, embedded.output()[logged:])
        assert done.returncode == 0
        assert int(re.search(r"(\d+) generated", done.stdout)[1]) > 10
    assert "Traceback" not in embedded.output()[logged:]
