"""What is on record about an edition's safety.

A proof holds for one compiled model. A release that compiles the same files to another model
leaves the proof outdated, until `renew` has made it again. Nothing else here runs the prover.
"""

from django.utils import timezone

from stations.interlocking.errors import StationError
from stations.models import Edition, Proof
from stations.proof import Report, records, verify
from stations.services.editions import current_editions


def keep(edition: Edition, report: Report) -> None:
    fields = {"report": report.to_json(), "fingerprint": records.fingerprint(edition.compiled())}
    Proof.objects.update_or_create(content_id=edition.content_id, defaults=fields)


def report_of(edition: Edition) -> Report | None:
    """The last that was made. `outdated` says whether it still holds."""
    if report := records.bundled(edition.compiled()):
        return report
    kept = Proof.objects.filter(pk=edition.content_id).first()
    return Report.from_json(kept.report) if kept else None


def outdated(edition: Edition) -> bool:
    station, kept = edition.compiled(), Proof.objects.filter(pk=edition.content_id)
    other = kept.exclude(fingerprint=records.fingerprint(station))
    return other.exists() and not records.bundled(station)


def renew() -> Edition | None:
    """Prove one edition that is or will be in force and whose proof is outdated."""
    coming = (
        Edition.objects.standing().exclude(content=None).filter(starts__gt=timezone.localdate())
    )
    for edition in (*current_editions(), *coming):
        try:
            if outdated(edition):
                keep(edition, verify(edition.compiled()))
                return edition
        except StationError:
            continue
    return None
