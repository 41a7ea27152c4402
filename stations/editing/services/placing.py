"""Where a draft's entry goes in the amendment record, and what follows from that.

An edition holds a station's whole text. So when another is published before one that is scheduled,
the scheduled one is issued again with those changes in it, or its day would undo them.
"""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.utils import formats, timezone
from django.utils.translation import gettext as _

from project.refusals import Refused
from stations.editing.services import merging, starting, taking_in
from stations.editing.services.contents import Files
from stations.interlocking.schema.station import EditionSpec
from stations.models import Draft, Edition, Station
from stations.services.editions import entry_of, first_day
from stations.services.history import History


@dataclass(frozen=True)
class Placing:
    """The new edition `replaces` a text, and `later` is the part of the record after it."""

    starts: datetime.date
    replaces: Edition | None
    later: Sequence[Edition]
    turn: float | None = None


@dataclass(frozen=True)
class Carried:
    """A scheduled edition, which is `mine` in the clashes, with the draft's changes in it."""

    edition: Edition
    merged: merging.Merged


class Unsettled(Refused):
    def __init__(self, carried: list[Carried]) -> None:
        message = _(
            "%(edition)s, which is still to come, changes the same things. Settle that first."
        )
        super().__init__(message % {"edition": carried[-1].edition})
        self.carried = carried


def as_correction(entry: EditionSpec, corrects: Edition) -> EditionSpec:
    """Whatever the entry does not give stays as it was."""
    given = {name: getattr(entry, name) for name in entry.model_fields_set}
    return entry_of(corrects).model_copy(update=given)


def place(draft: Draft, entry: EditionSpec, corrects: Edition | None) -> Placing:
    """Refuses an entry that does not fit the record."""
    station = Station.objects.filter(slug=draft.slug).first()
    history = History(station) if station else None
    standing = history.standing if history else []
    if corrects:
        placing = _in_place_of(draft, entry, corrects, standing)
    else:
        placing = _after(draft, entry, standing)
    same = (e for e in standing if e != corrects and (e.abv, e.sheet) == (entry.abv, entry.sheet))
    if entry.abv and any(same):
        raise Refused(_("An edition with this abv number and sheet exists already."), status=400)
    return placing


def carry(
    placing: Placing, files: Mapping[str, str], choices: Mapping[str, merging.Choice]
) -> list[Carried]:
    """The scheduled editions that these files change. Those that have begun are history."""
    later = [edition for edition in placing.later if not edition.lost]
    if not (placing.replaces and later and later[0].starts > timezone.localdate()):
        return []
    carried: list[Carried] = []
    before, after = starting.draft_files(placing.replaces), dict(files)
    for edition in later:
        scheduled = starting.draft_files(edition)
        merged = merging.combine(before, scheduled, after, choices)
        if merged.unsettled:
            raise Unsettled([*carried, Carried(edition, merged)])
        if merged.files == scheduled:
            break
        carried.append(Carried(edition, merged))
        before, after = scheduled, merged.files
    return carried


def files_of(carried: Sequence[Carried]) -> list[tuple[int, Files]]:
    return [(each.edition.pk, each.merged.files) for each in carried]


def _after(draft: Draft, entry: EditionSpec, standing: list[Edition]) -> Placing:
    if missed := next((news for news in taking_in.news_for(draft) if news.required), None):
        raise Refused(missed.text)
    known = standing.index(draft.follows) + 1 if draft.follows in standing else 0
    today = timezone.localdate()
    days = [e.starts for at, e in enumerate(standing) if at < known or e.starts <= today]
    days += [first_day(p["entry"].get("date", "")) for p in draft.history if p["earlier"]]
    starts = _start(entry, days)
    for edition in standing[known:]:
        if edition.starts <= starts and not edition.lost:
            message = _(
                "%(edition)s starts on %(day)s, and this draft would undo it. "
                "Take in its changes, or choose an earlier day."
            )
            raise Refused(message % {"edition": edition, "day": _day(edition.starts)})
    return Placing(starts, draft.follows, [e for e in standing[known:] if e.starts > starts])


def _in_place_of(
    draft: Draft, entry: EditionSpec, corrects: Edition, standing: list[Edition]
) -> Placing:
    if corrects not in standing:
        message = _("%(edition)s has been corrected already. Take in that correction first.")
        raise Refused(message % {"edition": corrects})
    if draft.took_in_later:
        message = _("This draft has taken in a later edition, so it cannot correct %(edition)s.")
        raise Refused(message % {"edition": corrects})
    at, today = standing.index(corrects), timezone.localdate()
    earlier, later = standing[:at], standing[at + 1 :]
    starts = corrects.starts
    if entry.date != corrects.date:
        starts = _start(entry, [edition.starts for edition in earlier])
    if later and starts > later[0].starts:
        raise Refused(_("A correction cannot start after the edition that follows it."), status=400)
    if corrects.starts <= today < starts:
        # A correction holds from the moment of publishing, so the text before would come back.
        if all(edition.lost for edition in earlier):
            message = _(
                "With that date no edition would be in force until then. To change the text "
                "from a later day, publish an amendment and not a correction."
            )
            raise Refused(message, status=400)
        if draft.files != starting.draft_files(corrects):
            message = _(
                "%(edition)s is in force, and that date would withdraw it until then. To change "
                "the text from a later day, publish an amendment and not a correction."
            )
            raise Refused(message % {"edition": corrects}, status=400)
    return Placing(starts, corrects, later, _turn(corrects, starts, earlier, later))


def _turn(
    corrects: Edition, starts: datetime.date, earlier: list[Edition], later: list[Edition]
) -> float:
    """Keeps a correction between its neighbours, also when it moves to the day of one of them."""
    before, after = (
        [e.turn_in_day for e in side if (e.place, e.starts) == (corrects.place, starts)]
        for side in (earlier, later)
    )
    if not before:
        return min([corrects.turn_in_day, *(turn - 1 for turn in after)])
    # Below the next whole number, which an edition that is yet to be published may get.
    return (before[-1] + (after[0] if after else before[-1] // 1 + 1)) / 2


def _start(entry: EditionSpec, earlier: list[datetime.date]) -> datetime.date:
    soonest = max(earlier, default=datetime.date.min)
    if entry.date and entry.date < soonest.isoformat()[: len(entry.date)]:
        message = _("The edition before this one starts on %(day)s. Choose that day or later.")
        if soonest > timezone.localdate():
            message += " " + _("To amend sooner, start a draft from the edition in force.")
        raise Refused(message % {"day": _day(soonest)}, status=400)
    return max(soonest, first_day(entry.date))


def _day(day: datetime.date) -> str:
    return formats.date_format(day, "j F Y")
