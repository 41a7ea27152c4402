"""A grade's findings, worded for the reader."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from stations.interlocking.text import Text
from stations.language import said
from training.grading.scheme import CODES, consequence_of
from training.runs.models import Grade, Run
from training.runs.services.turn import clock

SEVERITIES = {
    "minor": (_("minor"), "info"),
    "major": (_("serious"), "warning"),
    "critical": (_("critical"), "error"),
}


def worded_findings(run: Run, grade: Grade) -> list[dict[str, Any]]:
    return [_worded(run, finding) for finding in grade.findings]


def _worded(run: Run, finding: dict[str, Any]) -> dict[str, Any]:
    # A grade outlives the release that gave it, and so may name a code that has since gone.
    code = CODES.get(finding["code"])
    clause = run.station.clauses.get(finding["clause"])
    severity, tone = SEVERITIES[finding["severity"]]
    return {
        **finding,
        "text": said(Text(**finding["text"]).sentence()),
        "title": said(code.title) if code else finding["code"],
        "consequence": said(consequence_of(finding["code"], finding["train"])) if code else "",
        "clock": clock.reading(finding["time"]),
        "severity_label": str(severity),
        "tone": tone,
        "clause_title": f"{clause.number} {said(clause.title)}".strip() if clause else "",
        "clause_url": run.clause_url(finding["clause"]) if clause else "",
    }
