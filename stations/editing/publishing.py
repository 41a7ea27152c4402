"""Turns a draft that has passed its checks into an edition."""

import datetime

from django.utils import formats, timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.editing import changing, contents, packing, starting
from stations.editions import first_day, record
from stations.interlocking.schema.station import EditionSpec
from stations.models import Draft, Edition, Review, Station
from stations.models.editions import AFTER_LIBRARY


def publish(review: Review) -> list[Edition]:
    """Record the files that this review has passed. Call it inside the review's transaction."""
    draft = changing.hold(User.objects.get(pk=review.asked_by_id), review.draft_id)
    if draft.version != review.version:
        raise Refused(_("The draft was changed while it was being checked. Publish it again."))
    checked = contents.read(review.files, draft.slug).station
    name = checked.name if checked else draft.name
    stations = Station.objects.select_for_update()
    station, _made = stations.get_or_create(slug=draft.slug, defaults={"name": name})
    old, editions = review.corrects, []
    starts = start_of(draft, EditionSpec.model_validate(review.entry), old)
    if draft.history:
        starts = datetime.date.min
    for entry, files in packing.record_of(draft, review.entry, review.files):
        starts = max(starts, first_day(entry.date))
        links = {"corrects": old, "based_on": draft.based_on, "published_by": review.asked_by}
        place = old.place if old else AFTER_LIBRARY
        editions.append(record(station, entry, files, place=place, starts=starts, **links))
    draft.published_as = next(edition for edition in reversed(editions) if not edition.lost)
    draft.changed_by, draft.changed_at = review.asked_by, timezone.now()
    draft.save()
    if draft.published_as == starting.last_edition(draft.slug):
        stations.filter(pk=station.pk).update(name=name)
    return editions


def start_of(draft: Draft, entry: EditionSpec, corrects: Edition | None) -> datetime.date:
    """When the entry would come into force. Refuses one that does not fit the record."""
    if (newest := starting.last_edition(draft.slug)) != draft.follows:
        message = _("%(edition)s was published after this draft began. Take it in first.")
        raise Refused(message % {"edition": newest})
    others = list(Edition.objects.standing().filter(station__slug=draft.slug))
    if corrects and corrects not in others:
        raise Refused(_("%(edition)s has been corrected already.") % {"edition": corrects})
    place = others.index(corrects) if corrects else len(others)
    earlier, later = others[:place], others[place + 1 :]
    if entry.abv and (entry.abv, entry.sheet) in {(e.abv, e.sheet) for e in earlier + later}:
        raise Refused(_("An edition with this abv number and sheet exists already."), status=400)
    days = [e.starts for e in earlier]
    days += [first_day(p["entry"].get("date", "")) for p in draft.history if p["earlier"]]
    soonest = max(days, default=datetime.date.min)
    if entry.date and entry.date < soonest.isoformat()[: len(entry.date)]:
        message = _("The edition before this one starts on %(day)s. Choose that day or later.")
        raise Refused(message % {"day": formats.date_format(soonest, "j F Y")}, status=400)
    starts = max(soonest, first_day(entry.date))
    if later and starts > later[0].starts:
        raise Refused(_("A correction cannot start after the edition that follows it."), status=400)
    return starts
