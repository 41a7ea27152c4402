"""A station's amendment record: what was in force when, and what followed what."""

import datetime
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from django.utils import timezone

from stations.comparison.clauses import ClauseChange, clause_change
from stations.interlocking.schema.documents import read_document
from stations.interlocking.schema.station import Clause
from stations.models import Content, Edition, Station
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


class History:
    """All of a station's editions, read in one query."""

    def __init__(self, station: Station) -> None:
        self.station = station
        self.editions = list(
            station.editions.select_related("published_by").order_by(*RECORD_ORDER)
        )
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

    def before(self, edition: Edition) -> Edition | None:
        """What an edition took the place of: the one it corrects, if an editor made it from that.

        A scheduled edition that was issued again is based on the one before it instead.
        """
        mended = edition.based_on_id in (None, edition.corrects_id)
        if edition.corrects_id and mended and not edition.fingerprint:
            return next(e for e in self.editions if e.pk == edition.corrects_id)
        place = self.standing.index(self.stand_in(edition))
        return self.standing[place - 1] if place else None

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
        found = []
        earlier: Clause | None = None
        for edition in self.texts:
            clause = _clauses(edition.content_id).get(clause_id)
            if change := clause_change(earlier, clause):
                found.append(Version(edition, change, edition is self.texts[0]))
            earlier = clause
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
