"""Asking for a draft to be checked or published, and calling that off."""

from collections.abc import Mapping

from django.db import transaction
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.celery import enqueue
from project.refusals import Refused
from stations.editing.services import changing, merging, placing, starting
from stations.interlocking.schema.station import EditionSpec
from stations.models import Draft, Review


def submit(
    actor: User,
    draft_id: int,
    version: int,
    entry: EditionSpec | None = None,
    *,
    correction: bool = False,
    language: str = "en",
    choices: Mapping[str, merging.Choice] | None = None,
) -> Review:
    """Queue the checks of the `version` that the editor saw. With an entry, passing publishes it.

    A `correction` takes the place in the record of the edition that the draft was made from, and
    keeps what the entry does not give. `choices` settle the clashes with scheduled editions.
    """
    draft = _ready(changing.unpublished(actor, draft_id), version)
    corrects = draft.based_on if correction else None
    if entry:
        entry = placing.as_correction(entry, corrects) if corrects else entry
        placing.carry(placing.place(draft, entry, corrects), draft.files, choices or {})
    # Only now the lock: carrying the changes merges them into each scheduled edition.
    with transaction.atomic():
        draft = _ready(changing.hold(actor, draft_id), version)
        if entry:
            draft.entry = starting.as_json(entry)
            draft.save(update_fields=["entry"])
        review = draft.reviews.create(
            version=version,
            files=draft.files,
            entry=draft.entry if entry else {},
            corrects=corrects,
            choices=dict(choices or {}),
            asked_by=actor,
            language=language,
        )
        enqueue("stations.editing.tasks.review_draft", review.pk)
    return review


def _ready(draft: Draft, version: int) -> Draft:
    if version != draft.version:
        raise Refused(_("The draft was changed after you opened this page. Look at it again."))
    if draft.reviews.filter(status__in=Review.UNDER_WAY).exists():
        raise Refused(_("This draft is already being checked."))
    return draft


@transaction.atomic
def stop(actor: User, draft_id: int) -> None:
    draft = changing.hold(actor, draft_id)
    draft.reviews.filter(status__in=Review.UNDER_WAY).update(status=Review.Status.STOPPED)
