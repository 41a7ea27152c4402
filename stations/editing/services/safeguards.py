"""The flank protections and overlaps that an amendment loses, which its editor must acknowledge."""

from collections.abc import Sequence

from django.utils.translation import gettext as _
from pydantic import BaseModel, TypeAdapter

from project.refusals import Refused
from stations.interlocking.text import Text
from stations.models import Acknowledgement, Edition, Review
from stations.proof import Report
from stations.services.editions import digest_of


class Loss(BaseModel):
    """`key` stands for this safeguard of this route, lost since this edition."""

    key: str
    route: Text
    safeguard: Text


class Compared(BaseModel):
    """One of the editions that a review would publish, against the one that it replaces.

    `place` is its place among them. `label` names it, unless it is the draft itself. Nothing is
    `possible` if the `earlier` one is not proved, since its report then has no routes.
    """

    place: int
    label: str
    earlier: str
    possible: bool
    losses: list[Loss]


def find_losses(report: Report, earlier: Report, since: str) -> list[Loss]:
    return [
        Loss(key=digest_of([since, route.key, lost.key]), route=route.text, safeguard=lost.text)
        for route, lost in report.safeguards_lost_since(earlier)
    ]


def compared_in(review: Review) -> list[Compared]:
    return TypeAdapter(list[Compared]).validate_python(review.compared)


def keys_of(review: Review) -> set[str]:
    return {loss.key for each in compared_in(review) for loss in each.losses}


def unacknowledged(review: Review) -> bool:
    """Whether it finds losses, and these are not exactly the ones that were ticked."""
    return keys_of(review) not in (set(), set(review.acknowledged))


def record(review: Review, editions: Sequence[Edition]) -> None:
    """Keep the acknowledgements with the editions, or refuse and so undo their transaction."""
    if unacknowledged(review):
        raise Refused(_("A route loses protection. Acknowledge each loss to publish."))
    for each in compared_in(review):
        for loss in each.losses:
            Acknowledgement.objects.create(
                edition=editions[each.place],
                editor=review.asked_by,
                given_at=review.asked_at,
                **loss.model_dump(mode="json", exclude={"key"}),
            )
