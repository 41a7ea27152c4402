"""All that bears on a person and a qualification today, as their record shows it."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Q
from django.utils import timezone

from project.accounts.models import User
from training.competence.models import Entry, Kind, Qualification
from training.competence.services import assessing, register
from training.competence.services.amendments import records_on
from training.competence.services.doubts import Doubt, doubts_about
from training.competence.services.requirements import Checklists, Need
from training.competence.services.standing import Standing


@dataclass(frozen=True)
class Dossier:
    """`needs` and `obstacle` are those of the next award."""

    qualification: Qualification
    person: User
    standing: Standing | None
    needs: Sequence[Need]
    obstacle: str
    doubts: Sequence[Doubt]

    @property
    def met(self) -> int:
        return sum(need.met for need in self.needs)

    @property
    def decisions(self) -> list[Kind]:
        return assessing.decisions(self.standing, self.doubts)

    @property
    def entries(self) -> list[Entry]:
        """The person's own, and those for all holders of a post, newest first."""
        own = Q(person=self.person)
        if self.standing:
            awards = self.qualification.entries.filter(own, kind=Kind.AWARD)
            own |= Q(person=None, pk__gt=awards.values("pk")[:1])
        entries = self.qualification.entries.filter(own)
        return list(entries.select_related("assessor", "edition").order_by("-pk"))


def of_people(actor: User, qualification: Qualification, people: Sequence[User]) -> list[Dossier]:
    """A holder is shown no doubts, which could give away a result that is withheld."""
    ids, records = [person.pk for person in people], records_on(timezone.localdate())
    record = records[qualification.station_id]
    held = register.holdings([qualification], ids, records)
    standings = {each.person_id: each.standing for each in held}
    doubts = doubts_about(each for each in held if each.person_id != actor.pk)
    checklists, found = Checklists(qualification, ids, record), []
    for person in people:
        needs, standing = checklists.of(person, own=person == actor), standings.get(person.pk)
        obstacle = assessing.obstacle(qualification, person, record, standing, needs)
        own = [doubt for doubt in doubts if doubt.holding.person_id == person.pk]
        found.append(Dossier(qualification, person, standing, needs, obstacle, own))
    return found
