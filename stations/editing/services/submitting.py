"""Asking for a draft to be checked or published, and calling that off."""

from collections.abc import Collection, Mapping

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.celery import enqueue
from project.refusals import Refused
from stations.editing.services import changing, merging, placing, safeguards, starting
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
    acknowledged: Collection[str] = (),
) -> Review:
    """Queue the checks of the `version` that the editor saw. With an entry, passing publishes it.

    A `correction` takes the place in the record of the edition that the draft was made from, and
    keeps what the entry does not give. `choices` settle the clashes with scheduled editions.
    If it loses safeguards, it is published only if `acknowledged` has exactly their keys.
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
            acknowledged=sorted(acknowledged),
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


def acknowledge(
    actor: User, draft_id: int, review_id: int, ticked: Collection[str], *, language: str = "en"
) -> Review:
    """Ask again for what a review refused to publish, accepting the losses that it listed."""
    draft = changing.unpublished(actor, draft_id)
    refused = get_object_or_404(draft.reviews, pk=review_id)
    if not refused.entry:
        raise Refused(_("You will be asked to acknowledge each loss when you publish."), status=400)
    if not ticked or set(ticked) != safeguards.keys_of(refused):
        raise Refused(_("Tick every loss in the list, or mend the draft."), status=400)
    if refused.corrects not in (None, draft.based_on):
        raise Refused(_("The draft was changed after you opened this page. Look at it again."))
    # The entry is complete: a correction is to take nothing more from what it corrects.
    entry = EditionSpec.model_validate(refused.entry)
    entry = entry.model_copy(update=dict(entry))
    return submit(
        actor,
        draft_id,
        refused.version,
        entry,
        correction=refused.corrects is not None,
        language=language,
        choices=refused.choices,
        acknowledged=set(ticked),
    )


@transaction.atomic
def stop(actor: User, draft_id: int) -> None:
    draft = changing.hold(actor, draft_id)
    draft.reviews.filter(status__in=Review.UNDER_WAY).update(status=Review.Status.STOPPED)
