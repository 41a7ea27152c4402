"""How far trainees have come with each procedure of a post, as their own path shows it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from stations.models import Edition
from training.classes.models import Membership
from training.homework.models import Kind
from training.homework.services.material import Material, Work
from training.study.models import Mastery, Stage
from training.study.services import mastery


@dataclass(frozen=True)
class Post:
    edition: Edition
    code: str
    procedures: list[Work]

    @property
    def name(self) -> str:
        return f"{self.edition.slug}/{self.code}"

    @property
    def label(self) -> str:
        names = {"station": self.edition.station.name, "post": self.code}
        return _("%(station)s, post %(post)s") % names


@dataclass(frozen=True)
class Reached:
    """`amended` says that an amendment has undone some of what was learnt."""

    stage: Stage = Stage.NEW
    amended: bool = False


def all_posts() -> list[Post]:
    """Every post with procedures to learn."""
    material, posts = Material([]), []
    for slug, edition in material.editions.items():
        by_post = defaultdict(list)
        for work in material.at(slug).values():
            if work.kind is Kind.PROCEDURE:
                by_post[work.post].append(work)
        posts += [Post(edition, code, works) for code, works in by_post.items()]
    return posts


def worked_by(members: QuerySet[Membership]) -> list[Post]:
    """The posts at which any of these trainees has begun."""
    rows = Mastery.objects.filter(user__in=members.values("user"))
    begun = set(rows.values_list("station", "post").distinct())
    return [post for post in all_posts() if (post.edition.station_id, post.code) in begun]


def table(members: Iterable[Membership], procedures: Sequence[Work]) -> list[list[Reached]]:
    """A row for each member and a column for each procedure, in one query."""
    users = [member.user_id for member in members]
    places = {
        (work.edition.station_id, work.post, column.id): (at, work.edition.compiled())
        for at, work in enumerate(procedures)
        for column in work.columns
        if work.edition
    }
    stations = {station for station, _post, _column in places}
    posts = {work.post for work in procedures}
    found = {user: [Reached()] * len(procedures) for user in users}
    for row in Mastery.objects.filter(user__in=users, station__in=stations, post__in=posts):
        if place := places.get((row.station_id, row.post, row.procedure)):
            at, station = place
            so_far, counts = found[row.user_id][at], mastery.still_counts(row, station)
            stage = max(so_far.stage, Stage(row.stage)) if counts else so_far.stage
            found[row.user_id][at] = Reached(stage, so_far.amended or not counts)
    return [found[user] for user in users]
