"""A station's amendment record: what was in force when, and what followed what."""

import datetime
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from django.utils import timezone

from stations.comparison.clauses import ClauseChange, clause_change
from stations.interlocking.schema.documents import read_document
from stations.interlocking.schema.station import Clause
from stations.models import Acknowledgement, Content, Edition, Station
from stations.models.editions import RECORD_ORDER

Status = Literal["current", "superseded", "future", "corrected"]


@dataclass(frozen=True)
class InForce:
    """Not `certain` where a year alone, or no date at all, leaves room for an earlier edition."""

    edition: Edition
    certain: bool


@dataclass(frozen=True)
class Version:
    """A clause as one edition left it. The `first` is the oldest text that survives."""

    edition: Edition
    change: ClauseChange
    first: bool


@dataclass(frozen=True)
class Correction:
    """An editor's `edition`, and the one of the same amendment that it `mends`."""

    edition: Edition
    mends: Edition


class History:
    """All of a station's editions, read in one query."""

    def __init__(self, station: Station) -> None:
        self.station = station
        self.editions = list(
            station.editions.select_related("published_by").order_by(*RECORD_ORDER)
        )
        self._by_id = {edition.pk: edition for edition in self.editions}
        self._corrections = {e.corrects_id: e for e in self.editions if e.corrects_id}
        self.standing = [e for e in self.editions if e.pk not in self._corrections]
        self.texts = [e for e in self.standing if not e.lost]
        self._today = timezone.localdate()
        self.current = next((e for e in reversed(self.texts) if e.starts <= self._today), None)

    def numbered(self, number: int) -> Edition | None:
        return next((edition for edition in self.editions if edition.number == number), None)

    def stand_in(self, edition: Edition) -> Edition:
        """The edition itself, or the last of its corrections."""
        while edition.pk in self._corrections:
            edition = self._corrections[edition.pk]
        return edition

    def corrections(self, edition: Edition) -> list[Correction]:
        """Those that led up to this edition, newest first.

        A scheduled edition that was issued again is none: it is based on the one before it.
        """
        found = []
        while edition.corrects_id and not edition.fingerprint:
            if edition.based_on_id not in (None, edition.corrects_id):
                break
            found.append(Correction(edition, self._by_id[edition.corrects_id]))
            edition = found[-1].mends
        return found

    def acknowledgements(self, edition: Edition) -> list[Acknowledgement]:
        """Those given for this edition, and for any whose place it has taken."""
        line = [edition]
        while mended := line[-1].corrects_id:
            line.append(self._by_id[mended])
        return list(Acknowledgement.objects.filter(edition__in=line).select_related("editor"))

    def before(self, edition: Edition) -> Edition | None:
        """The edition that this one amends. A correction amends what its original did."""
        record = self.standing
        if edition not in record:
            then = [e for e in self.editions if e.number <= edition.number]
            replaced = {e.corrects_id for e in then}
            record = [e for e in then if e.pk not in replaced]
        place = record.index(edition)
        return self._as_amended_by(edition, record[place - 1]) if place else None

    def _as_amended_by(self, edition: Edition, earlier: Edition) -> Edition:
        """`earlier` without the corrections that never reached `edition`, which did not undo them.

        A correction reaches what is made after it, and what is still to come when it is published.
        """
        corrections = self.corrections(edition)
        original = corrections[-1].mends if corrections else edition
        starts = min(original.starts, edition.starts)
        while earlier.corrects_id:
            if original.fingerprint:
                reached = bool(earlier.fingerprint)
            else:
                in_time = timezone.localdate(earlier.published_at) < starts
                reached = in_time or earlier.number < original.number
            if reached or self._by_id[earlier.corrects_id].lost:
                break
            earlier = self._by_id[earlier.corrects_id]
        return earlier

    def after(self, edition: Edition) -> Edition | None:
        later = self.standing[self.standing.index(self.stand_in(edition)) + 1 :]
        return later[0] if later else None

    def status(self, edition: Edition) -> Status:
        if edition.pk in self._corrections:
            return "corrected"
        if edition.starts > self._today:
            return "future"
        return "current" if edition == self.current else "superseded"

    def on(self, day: datetime.date) -> InForce | None:
        """The last edition that can have come into force by this day."""
        begun = [edition for edition in self.standing if edition.starts <= day]
        if not begun:
            return None
        date = begun[-1].date
        if date:
            return InForce(begun[-1], len(date) > 4 or int(date) < day.year)
        return InForce(begun[-1], day >= timezone.localdate(begun[-1].published_at))

    def versions(self, clause_id: str) -> list[Version]:
        """Oldest first, leaving out the editions that did not touch the clause."""
        found: list[Version] = []
        for previous, edition in zip([None, *self.texts], self.texts, strict=False):
            clause, earlier = _clauses(edition.content_id).get(clause_id), None
            if previous:
                amended = self._as_amended_by(edition, previous)
                earlier = _clauses(amended.content_id).get(clause_id)
            if change := clause_change(earlier, clause):
                found.append(Version(edition, change, first=previous is None))
            elif not found and (change := clause_change(None, clause)):
                # A correction has taken it out of the editions before.
                found.append(Version(edition, change, first=True))
        return found

    def amendments_up_to(self, edition: Edition, clause_id: str) -> list[Version]:
        if len(self.texts) < 2:
            return []
        so_far = self.standing[: self.standing.index(self.stand_in(edition)) + 1]
        return [v for v in self.versions(clause_id) if not v.first and v.edition in so_far]


@lru_cache(maxsize=512)
def _clauses(digest: str) -> dict[str, Clause]:
    """Only the text, since compiling every edition of a long history would be slow."""
    files = Content.objects.get(pk=digest).files
    texts = {n: text for n, text in files.items() if n.endswith(".yaml") and "clauses" in text}
    clauses = map(Clause.model_validate, read_document(texts).data.get("clauses", ()))
    return {clause.id: clause for clause in clauses}
