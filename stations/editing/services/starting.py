"""Where a draft comes from: an edition, the template for a new station, or a folder."""

import datetime
from pathlib import Path
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from stations.editing.services import contents, splicing
from stations.editing.services.contents import Files
from stations.editing.services.unpacking import Packed
from stations.interlocking.library import HEAD, StationFolder
from stations.interlocking.schema.station import EditionSpec
from stations.models import Draft, Edition, Station
from stations.services.editions import first_day
from stations.services.history import History

STARTER = Path(__file__).resolve().parents[1] / "starter"


def last_edition(slug: str) -> Edition | None:
    """The end of the amendment record, whether or not it is in force yet."""
    return Edition.objects.standing().filter(station__slug=slug, content__isnull=False).last()


def to_follow(history: History, known: Edition | None) -> Edition:
    """What a draft must come after: the edition in force, or a later one that it has."""
    candidates = {history.current, history.stand_in(known) if known else None}
    return next((e for e in reversed(history.texts) if e in candidates), history.texts[0])


def draft_files(edition: Edition) -> Files:
    """An edition's files without the amendment record, which publishing keeps from here on."""
    if edition.lost:
        raise Refused(_("The text of this edition is lost, so it cannot be amended."), status=400)
    record = [(e.abv, e.sheet, e.date) for e in edition.compiled().spec.editions if not e.lost]
    own = (edition.abv, edition.sheet, edition.date)
    latest = own not in record or own == record[-1]
    return _without_record(contents.with_own_drills(edition.files, edition.abv, latest=latest))


def amend(actor: User, edition: Edition) -> Draft:
    require_role(actor, "editor")
    files = draft_files(edition)
    return _begin(actor, edition.slug, edition.compiled().name, files, based_on=edition)


def new_station(actor: User, slug: str, name: str, model: Edition | None = None) -> Draft:
    """From the template, or as a copy of another station's edition."""
    require_role(actor, "editor")
    if Station.objects.filter(slug=slug).exists():
        raise Refused(_("There is already a station with this short name."))
    files = draft_files(model) if model else _starter()
    files[HEAD] = splicing.with_key(splicing.with_key(files[HEAD], "slug", slug), "name", name)
    return _begin(actor, slug, name, files)


def import_station(actor: User, packed: Packed) -> Draft:
    """A draft of its latest edition. A station that is new here brings its history along."""
    require_role(actor, "editor")
    own = max(place for place, (entry, _files) in enumerate(packed.editions) if not entry.lost)
    entry, files = packed.editions[own]
    known = _in_force_by(packed.head.slug, first_day(entry.date))
    history = [
        {"entry": as_json(other), "files": its_files, "earlier": place < own}
        for place, (other, its_files) in enumerate(packed.editions)
        if place != own and not known
    ]
    if known:
        files = contents.with_own_drills(files, entry.abv, latest=True)
    given = {"based_on": known, "entry": as_json(entry), "history": history}
    return _begin(actor, packed.head.slug, packed.head.name, _without_record(files), **given)


def remarks_on(draft: Draft, packed: Packed) -> list[str]:
    """What an import did not take."""
    remarks = []
    if packed.left_out:
        names = ", ".join(packed.left_out[:20]) + ", …" * (len(packed.left_out) > 20)
        message = _("Left out, as not a .yaml file or a .drill file in drills/: %(files)s.")
        remarks.append(message % {"files": names})
    if packed.empty:
        remarks.append(_("Left out, as empty: %(files)s.") % {"files": ", ".join(packed.empty)})
    if draft.based_on and len(packed.editions) > 1:
        remarks.append(_("This station is here already, so only its latest edition was taken."))
    return remarks


def as_json(entry: EditionSpec) -> dict[str, Any]:
    return entry.model_dump(mode="json", exclude_defaults=True, exclude={"folder"})


def _in_force_by(slug: str, day: datetime.date) -> Edition | None:
    """On that day or today, whichever is later; else the first to come."""
    texts = Edition.objects.standing().filter(station__slug=slug, content__isnull=False)
    return texts.filter(starts__lte=max(day, timezone.localdate())).last() or texts.first()


def _begin(actor: User, slug: str, name: str, files: Files, **fields: Any) -> Draft:
    based_on = fields.get("based_on")
    follows = to_follow(History(based_on.station), based_on) if based_on else None
    return Draft.objects.create(
        slug=slug, name=name, files=files, follows=follows, changed_by=actor, **fields
    )


def _starter() -> Files:
    folder = StationFolder.open(STARTER)
    return _without_record(folder.files(folder.edition()))


def _without_record(files: Files) -> Files:
    return {**files, HEAD: splicing.with_key(files[HEAD], "editions", None)}
