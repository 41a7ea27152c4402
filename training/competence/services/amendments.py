"""A station's amendments as they were known on a day, and which of them a person has to sign."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from django.utils import timezone

from stations.models import Edition
from training.competence.services.touching import touches


@dataclass(frozen=True, eq=False)
class Amendment:
    """One place in the record: an edition with its corrections, oldest first.

    `text` is the last version that anybody had to work by, which leaves out a correction made after
    the next amendment took over.
    """

    versions: Sequence[Edition]
    text: Edition
    replaces: Edition | None

    @property
    def edition(self) -> Edition:
        """The version that stands, and so the one to sign."""
        return self.versions[-1]


@dataclass(frozen=True)
class Duty:
    """An amendment that touches somebody's post, and the version that they have signed for."""

    amendment: Amendment
    signed: Edition | None


class Record:
    """What had been published at one station by the end of a day. It makes no query.

    Nothing that is published later counts, so an amendment dated back alters no earlier answer.
    """

    def __init__(self, editions: Sequence[Edition], day: date) -> None:
        self.day = day
        self.ends = timezone.make_aware(datetime.combine(day + timedelta(days=1), time()))
        lines = _lines([each for each in editions if each.published_at < self.ends])
        self.amendments: list[Amendment] = []
        for place, versions in enumerate(lines):
            worked = (each for each in versions[1:] if not _too_late(each, lines[place + 1 :]))
            replaces = self.amendments[-1].text if place else None
            self.amendments.append(Amendment(versions, [versions[0], *worked][-1], replaces))
        self._places = {e.pk: (place, e) for place, line in enumerate(lines) for e in line}
        self._duties: dict[tuple[str, int, frozenset[int]], list[Duty]] = {}

    @property
    def in_force(self) -> Edition | None:
        return next((a.edition for a in reversed(self.amendments) if self.has_begun(a)), None)

    @property
    def origin(self) -> int:
        """The id of the edition from which a newcomer's amendments count: the oldest text."""
        first = self.amendments[0].versions
        return [first[0], *(each for each in first if each.fingerprint)][-1].pk

    @property
    def outdated(self) -> list[int]:
        """The ids of the editions that have been, or are to be, corrected or amended."""
        return [pk for pk in self._places if pk != self.amendments[-1].edition.pk]

    def has_begun(self, amendment: Amendment) -> bool:
        return amendment.edition.starts <= self.day

    def amendment_of(self, edition_id: int | None) -> Amendment | None:
        found = self._places.get(edition_id or 0)
        return self.amendments[found[0]] if found else None

    def duties(self, post: str, since: int, signed: Collection[int]) -> list[Duty]:
        """List the amendments, scheduled ones too, that touch a post for one who learnt `since`."""
        key = (post, since, frozenset(each for each in signed if each in self._places))
        if key not in self._duties:
            self._duties[key] = list(self._find_duties(*key))
        return self._duties[key]

    def alters(self, edition_id: int, post: str, since: int) -> bool:
        """Whether an edition came after `since`, and as it now stands touches the post."""
        if edition_id not in self._places or since not in self._places:
            return False
        (place, edition), (first, learnt) = self._places[edition_id], self._places[since]
        touching = [duty.amendment for duty in self.duties(post, since, ())]
        later = (place, edition.number) > (first, learnt.number)
        return later and self.amendments[place] in touching

    def _find_duties(self, post: str, since: int, signed: frozenset[int]) -> Iterator[Duty]:
        if since not in self._places:
            return
        first, learnt = self._places[since]
        for amendment in self.amendments[first:]:
            versions, before = amendment.versions, amendment.replaces or learnt
            if learnt in versions:
                versions, before = versions[versions.index(learnt) + 1 :], learnt
            read = next((each for each in reversed(versions) if each.pk in signed), None)
            # Whoever signed for what has since been corrected or taken back must hear of that.
            if _differs(read or before, amendment, post):
                yield Duty(amendment, None)
            elif _differs(before, amendment, post):
                yield Duty(amendment, read)


def records_on(day: date) -> dict[int, Record]:
    """Load every station's record by its id, in one query."""
    editions = defaultdict(list)
    for edition in Edition.objects.select_related("station").order_by("number"):
        editions[edition.station_id].append(edition)
    return {station: Record(own, day) for station, own in editions.items()}


def _lines(editions: Sequence[Edition]) -> list[list[Edition]]:
    """Group each surviving text with its corrections, in the order of the record."""
    lines: dict[int, list[Edition]] = {}
    for edition in editions:
        lines[edition.pk] = [*lines.pop(edition.corrects_id or 0, []), edition]
    texts = ([each for each in line if not each.lost] for line in lines.values())
    return sorted(filter(None, texts), key=lambda line: _order(line[-1]))


def _order(edition: Edition) -> tuple[int, date, float]:
    return edition.place, edition.starts, edition.turn_in_day


def _too_late(correction: Edition, later: Sequence[Sequence[Edition]]) -> bool:
    """Whether a later amendment was in force already. The library corrects its own together."""
    day = timezone.localdate(correction.published_at)
    known = ([each for each in line if each.number < correction.number] for line in later)
    return any(
        line[-1].starts <= day and not (line[-1].fingerprint and correction.fingerprint)
        for line in known
        if line
    )


def _differs(known: Edition, amendment: Amendment, post: str) -> bool:
    if known in amendment.versions:
        if known.number >= amendment.text.number:
            return False
        # A release that retells a bundled edition in other words has amended nothing.
        retold = (e for e in amendment.versions if e.fingerprint)
        last = [known, *(e for e in retold if known.number < e.number <= amendment.text.number)][-1]
        if not touches(known, last, post, words=False):
            known = last
    return touches(known, amendment.text, post)
