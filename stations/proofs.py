"""What is on record about an edition's safety. Nothing here runs the prover."""

from stations.interlocking.proof import Report, records
from stations.models import Edition, Proof


def keep(edition: Edition, report: Report) -> None:
    fields = {"report": report.to_json()}
    Proof.objects.update_or_create(content_id=edition.content_id, defaults=fields)


def report_of(edition: Edition) -> Report | None:
    if report := records.bundled(edition.compiled()):
        return report
    kept = Proof.objects.filter(pk=edition.content_id).first()
    return Report.from_json(kept.report) if kept else None
