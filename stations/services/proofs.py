"""What is on record about an edition's safety.

A proof holds for one compiled model and one method. A release that changes either leaves it
outdated, until `renew` has made it again. Whatever that finds, the edition stays as it is.
"""

import logging
from datetime import timedelta

from django.db.models import F, Q, QuerySet
from django.utils import timezone

from stations.interlocking.errors import StationError
from stations.interlocking.library import bundled_slugs
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.models import Edition, Proof, Review
from stations.proof import DEFAULT_SECONDS, Report, Verdict, records, verify

log = logging.getLogger(__name__)

MAX_ATTEMPTS = 2
# A proof gives no sign of life, but after this long it has ended or its worker has died.
SILENCE = timedelta(seconds=DEFAULT_SECONDS + 60)
_NO_MODEL = "does not compile"
_fingerprints: dict[str, str] = {}
_BROKE_OFF = Report(
    verdict=Verdict.UNDECIDED,
    summary=Text(
        "Onbeslist: het bewijs is afgebroken door een fout in het programma of de server.",
        "Undecided: the proof broke off through a fault in the program or the server.",
    ),
)


def keep(edition: Edition, report: Report) -> None:
    fields = {"report": report.to_json(), "fingerprint": _fingerprint(edition)}
    fresh = {"attempts": 0, "attempted_at": None}
    Proof.objects.update_or_create(content_id=edition.content_id, defaults=fields | fresh)


def report_of(edition: Edition) -> Report | None:
    """The last that was made. `outdated` says whether it still holds."""
    return records.bundled(edition.compiled()) or stored(edition)


def stored(edition: Edition) -> Report | None:
    kept = _kept(edition).first()
    return Report.from_json(kept.report) if kept else None


def outdated(edition: Edition) -> bool:
    other = _kept(edition).exclude(fingerprint=_fingerprint(edition))
    return other.exists() and not records.bundled(edition.compiled())


def already_proved(station: CompiledStation) -> Report | None:
    """The report on a bundled, published or checked station that differs in wording at most."""
    if (report := records.bundled(station)) and report.proved:
        return report
    same = Q(fingerprint=records.fingerprint(station))
    kept = Proof.objects.filter(same, report__verdict=Verdict.PROVED).values_list("report")
    checked = Review.objects.filter(same, proof__verdict=Verdict.PROVED).values_list("proof")
    found = kept.first() or checked.first()
    return Report.from_json(found[0]) if found else None


def up_to_date(edition: Edition) -> Report:
    """A report that holds today, which may take a proof. One that breaks off is undecided."""
    if kept := _kept(edition).filter(fingerprint=_fingerprint(edition)).first():
        return Report.from_json(kept.report)
    return _prove(edition) or _BROKE_OFF


def is_renewed(edition: Edition) -> bool:
    return _renewable().filter(pk=edition.pk).exists()


def renew() -> Edition | None:
    """Try one edition whose proof is missing or outdated: in force, else to come, else past.

    One that breaks off, or takes its worker with it, is tried once more later and then undecided.
    """
    in_use = {edition.pk for edition in _in_use()}
    today, now = timezone.localdate(), timezone.now()
    editions = sorted(_renewable(), key=lambda e: (e.pk not in in_use, e.starts > today, -e.pk))
    known = dict(Proof.objects.values_list("pk", "fingerprint"))
    for edition in editions:
        if known.get(str(edition.content_id)) == _fingerprint(edition):
            continue
        Proof.objects.get_or_create(content_id=edition.content_id)
        idle = Proof.objects.filter(pk=edition.content_id).exclude(attempted_at__gt=now - SILENCE)
        if idle.filter(attempts__gte=MAX_ATTEMPTS).exists():
            keep(edition, _BROKE_OFF)
            return edition
        if idle.update(attempts=F("attempts") + 1, attempted_at=timezone.now()):
            _prove(edition)
            return edition
    return None


def not_proved(slug: str = "") -> list[tuple[Edition, Verdict]]:
    """The editions in force or to come that are unsafe or undecided, of one station or all."""
    failed = Proof.objects.filter(report__verdict__in=[Verdict.UNSAFE, Verdict.UNDECIDED])
    verdicts = dict(failed.values_list("pk", "report__verdict"))
    return [
        (edition, Verdict(verdicts[edition.content_id]))
        for edition in (_in_use() if verdicts else ())
        if edition.content_id in verdicts and slug in ("", edition.station.slug)
    ]


def _prove(edition: Edition) -> Report | None:
    try:
        station = edition.compiled()
        report = already_proved(station) or verify(station)
    except Exception:
        log.exception("The proof of edition %s broke off", edition.pk)
        return None
    keep(edition, report)
    if not report.proved:
        log.warning("Edition %s is no longer proved. %s", edition.pk, report.summary.en)
    return report


def _kept(edition: Edition) -> QuerySet[Proof]:
    return Proof.objects.filter(pk=edition.content_id, report__isnull=False)


def _renewable() -> QuerySet[Edition]:
    """All but the library's own editions, which come with their proofs."""
    bundled = Q(station__slug__in=bundled_slugs()) & ~Q(fingerprint="")
    return Edition.objects.exclude(content=None).exclude(bundled)


def _in_use() -> list[Edition]:
    texts = Edition.objects.standing().exclude(content=None).select_related("station")
    today = timezone.localdate()
    current = {edition.station_id: edition for edition in texts if edition.starts <= today}
    return [*current.values(), *(edition for edition in texts if edition.starts > today)]


def _fingerprint(edition: Edition) -> str:
    """Remembered, or each look for outdated proofs would compile every edition."""
    digest = str(edition.content_id)
    if digest not in _fingerprints:
        try:
            _fingerprints[digest] = records.fingerprint(edition.compiled())
        except StationError:
            _fingerprints[digest] = _NO_MODEL
    return _fingerprints[digest]
