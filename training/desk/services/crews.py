"""Who sits where."""

from typing import NamedTuple

from project.accounts.models import User
from stations.interlocking.station import CompiledStation
from stations.language import said
from training.desk.models import Shift
from training.desk.services import choices
from training.runs.models import Run


class CrewPost(NamedTuple):
    post: str
    name: str
    user: User | None
    away: bool


def of_run(run: Run) -> list[CrewPost]:
    """The posts that somebody has, or had."""
    seats = run.seats.select_related("user")
    taken = {post: (seat.user, seat.away) for seat in seats for post in seat.posts}
    return [_crew_post(run.station, post, *taken[post]) for post in run.posts if post in taken]


def of_shift(shift: Shift) -> list[CrewPost]:
    """Every post with work in the scenario, taken or not."""
    station = shift.edition.compiled()
    if shift.run:
        taken = {berth.post: berth for berth in of_run(shift.run)}
    else:
        places = shift.places.select_related("user")
        taken = {place.post: _crew_post(station, place.post, place.user) for place in places}
    posts = choices.busy_posts(station, shift.spec)
    return [taken.get(post) or _crew_post(station, post, None) for post in posts]


def _crew_post(
    station: CompiledStation, post: str, user: User | None, away: bool = False
) -> CrewPost:
    return CrewPost(post, said(station.spec.posts[post].name), user, away)
