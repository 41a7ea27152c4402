"""Turns a draft that has passed its checks into an edition."""

import datetime
from collections.abc import Sequence

from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.editing.services import changing, contents, packing, placing, safeguards, starting
from stations.interlocking.schema.station import EditionSpec
from stations.models import Draft, Edition, Review, Station
from stations.models.editions import AFTER_LIBRARY
from stations.services.editions import entry_of, first_day, record


def publish(review: Review, checked: Sequence[placing.Carried] = ()) -> list[Edition]:
    """Record the files that this review has passed, then the `checked` scheduled editions.

    Call it inside the review's transaction.
    """
    draft = changing.hold(User.objects.get(pk=review.asked_by_id), review.draft_id)
    if (draft.version, draft.follows_id) != (review.version, review.draft.follows_id):
        raise Refused(_("The draft was changed while it was being checked. Publish it again."))
    compiled = contents.read(review.files, draft.slug).station
    name = compiled.name if compiled else draft.name
    stations = Station.objects.select_for_update()
    station, _made = stations.get_or_create(slug=draft.slug, defaults={"name": name})
    spot = placing.place(draft, EditionSpec.model_validate(review.entry), review.corrects)
    carried = placing.carry(spot, review.files, review.choices)
    if placing.files_of(carried) != placing.files_of(checked):
        raise Refused(_("The editions to come changed during the checks. Publish the draft again."))
    editions = _record_draft(station, draft, review, spot)
    draft.published_as = next(edition for edition in reversed(editions) if not edition.lost)
    draft.changed_by, draft.changed_at = review.asked_by, timezone.now()
    draft.save()
    for each in carried:
        old = each.edition
        links = {"corrects": old, "based_on": editions[-1], "published_by": review.asked_by}
        when = {"place": old.place, "starts": old.starts}
        editions.append(record(station, entry_of(old), each.merged.files, **when, **links))
    safeguards.record(review, editions)
    if draft.published_as in (starting.last_edition(draft.slug), station.current_edition()):
        stations.filter(pk=station.pk).update(name=name)
    return editions


def _record_draft(
    station: Station, draft: Draft, review: Review, spot: placing.Placing
) -> list[Edition]:
    beside = review.corrects or next(iter(spot.later), None)
    place = beside.place if beside else AFTER_LIBRARY
    links = {
        "corrects": review.corrects,
        "based_on": draft.based_on,
        "published_by": review.asked_by,
    }
    starts, editions = datetime.date.min if draft.history else spot.starts, []
    for entry, files in packing.record_of(draft, review.entry, review.files):
        starts = max(starts, first_day(entry.date))
        when = {"place": place, "starts": starts, "turn": spot.turn}
        editions.append(record(station, entry, files, **when, **links))
    return editions


def issued_again(edition: Edition) -> list[Edition]:
    """The scheduled editions that got this one's changes when it was published."""
    later = edition.station.editions.filter(number=edition.number + 1, based_on=edition)
    again = later.exclude(corrects=None).exclude(corrects=edition).first()
    return [again, *issued_again(again)] if again else []


def start_of(draft: Draft, entry: EditionSpec, corrects: Edition | None) -> datetime.date:
    """When the entry would come into force. Refuses one that does not fit the record."""
    return placing.place(draft, entry, corrects).starts
