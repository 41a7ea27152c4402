"""Whom an amendment concerns: those who hold, have practised or are taught what it touches."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from django.db.models import QuerySet

from project.accounts.models import User
from stations.models import Edition
from training.classes.hooks import Signer
from training.classes.models import Classroom, Membership
from training.classes.permissions import attended_by
from training.competence.models import Qualification
from training.competence.services import register
from training.competence.services.amendments import Record
from training.competence.services.touching import ANY_POST
from training.desk.models import Scenario
from training.exams.models import Choice
from training.homework.models import Assignment
from training.study.models import Mastery, Stage

Stakes = dict[tuple[int, int], set[tuple[str, int]]]
"""By person and station: each post that is theirs, with the edition from which amendments count."""


def signers(
    people: QuerySet[User], classes: QuerySet[Classroom], records: Mapping[int, Record]
) -> Iterator[Signer]:
    """Yield each of these people once for each amendment that concerns them."""
    signatures = register.signatures_of(people)
    holdings = register.holdings(Qualification.objects.all(), people, records, signatures)
    stakes: Stakes = defaultdict(set)
    for each in holdings:
        if each.standing.is_held:
            stake = (each.qualification.post, each.standing.award.edition_id or 0)
            stakes[each.person_id, each.qualification.station_id].add(stake)
    amended = {pk: record for pk, record in records.items() if record.outdated}
    _add_taught(stakes, people, classes, amended)
    _add_practised(stakes, people, amended)
    for (person, station), own in stakes.items():
        signed = signatures.get(person, {})
        duties = [d for post, since in own for d in records[station].duties(post, since, signed)]
        # If one post of theirs still has to sign, they have not signed.
        duties.sort(key=lambda duty: duty.signed is None)
        for amendment, version in {duty.amendment: duty.signed for duty in duties}.items():
            yield Signer(amendment.edition, person, signed[version.pk] if version else None)


def to_sign(user: User, records: Mapping[int, Record]) -> list[Edition]:
    """List the amendments that concern one person, and for which they have not signed."""
    people, classes = User.objects.filter(pk=user.pk), attended_by(user).filter(archived=False)
    return [each.edition for each in signers(people, classes, records) if each.signed_at is None]


def _add_taught(
    stakes: Stakes,
    people: QuerySet[User],
    classes: QuerySet[Classroom],
    records: Mapping[int, Record],
) -> None:
    """Work that names no post stands for the posts that are known to be theirs, or else for all."""
    work: dict[int, dict[int, set[str]]] = defaultdict(lambda: defaultdict(set))
    for class_id, station, post in _work_of(classes):
        if station in records:
            work[class_id][station].add(post)
    members = Membership.objects.filter(classroom__in=classes, user__in=people, accepted=True)
    for person, class_id in members.values_list("user", "classroom"):
        for station, posts in work[class_id].items():
            own = stakes[person, station]
            named = posts - {ANY_POST} or {post for post, _since in own} or {ANY_POST}
            own.update((post, records[station].origin) for post in named)


def _work_of(classes: QuerySet[Classroom]) -> Iterator[tuple[int, int, str]]:
    """Yield the class, station and post of homework, published exams and instructors' scenarios."""
    for each in Assignment.objects.filter(classroom__in=classes).select_related("edition"):
        if each.edition:
            yield each.classroom_id, each.edition.station_id, each.post
    exam = "slot__section__exam"
    asked = Choice.objects.filter(**{f"{exam}__classroom__in": classes, f"{exam}__published": True})
    pins = asked.order_by().values_list(f"{exam}__classroom", "version__edition__station")
    yield from ((class_id, station, ANY_POST) for class_id, station in pins.distinct())
    scenarios = Scenario.objects.filter(classes__in=classes)
    for class_id, station, spec in scenarios.values_list("classes", "station", "scenario"):
        yield from ((class_id, station, post) for post in spec.get("posts") or [ANY_POST])


def _add_practised(stakes: Stakes, people: QuerySet[User], records: Mapping[int, Record]) -> None:
    outdated = [pk for record in records.values() for pk in record.outdated]
    rows = Mastery.objects.filter(user__in=people, stage__gte=Stage.PRACTISED)
    learnt = rows.filter(edition__in=outdated).values_list("user", "station", "post", "edition")
    for person, station, post, edition in learnt.distinct():
        stakes[person, station].add((post, edition))
