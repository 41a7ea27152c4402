"""Where one person stands with one qualification on a day. Every answer of the register is this."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import NamedTuple

from stations.models import Edition
from training.competence.models import Kind, State
from training.competence.services.amendments import Amendment, Duty, Record

WARNING_DAYS = 60
_TONES = {State.COMPETENT: "success", State.UNSIGNED: "warning", State.REASSESS: "warning"}


class Fact(NamedTuple):
    """As much of an entry as bears on the standing."""

    id: int
    kind: str
    day: date
    edition_id: int | None
    expires: date | None


@dataclass(frozen=True, slots=True)
class Standing:
    """`duties` and `demands` include those of amendments that are still to come.

    A demand that is None was made of this person alone.
    """

    state: State
    award: Fact
    record: Record
    duties: Sequence[Duty]
    demands: Sequence[Amendment | None]

    @property
    def may_work(self) -> bool:
        return self.state is State.COMPETENT

    @property
    def is_held(self) -> bool:
        """Whether the award still runs, be it marked or suspended."""
        last_day = self.award.expires or date.max
        return self.state is not State.WITHDRAWN and self.record.day <= last_day

    @property
    def lapses_soon(self) -> bool:
        left = (self.award.expires or date.max) - self.record.day
        return left.days <= WARNING_DAYS and self.is_held

    @property
    def tone(self) -> str:
        return _TONES.get(self.state, "error")

    @property
    def unsigned(self) -> list[Amendment]:
        return [duty.amendment for duty in self.duties if duty.signed is None]

    @property
    def marks(self) -> list[Amendment]:
        """The amendments in force that keep the holder from the post, oldest first."""
        owed = [*self.unsigned, *self.demands]
        return [a for a in self.record.amendments if a in owed and self.record.has_begun(a)]

    @property
    def edition(self) -> Edition | None:
        """The newest edition with which the holder is up to date, if the award still runs."""
        awarded = self.record.amendment_of(self.award.edition_id)
        if awarded is None:
            return None
        edition = next(each for each in awarded.versions if each.pk == self.award.edition_id)
        marks, amendments = self.marks, self.record.amendments
        for amendment in amendments[amendments.index(awarded) :] if self.is_held else ():
            if amendment in marks or not self.record.has_begun(amendment):
                break
            edition = amendment.edition
        return edition


def standing_on(
    record: Record,
    post: str,
    own: Iterable[Fact],
    general: Iterable[Fact],
    signatures: Mapping[int, datetime],
) -> Standing | None:
    """Work out the standing at the end of the record's day. None if nothing was awarded by then.

    `own` are the person's entries and `general` those for all holders, each oldest first.
    `signatures` says when the person signed for each edition.
    """
    facts = [fact for fact in own if fact.day <= record.day]
    award = next((fact for fact in reversed(facts) if fact.kind == Kind.AWARD), None)
    if award is None:
        return None
    since = [fact.kind for fact in facts if fact.id > award.id]
    signed = [edition for edition, moment in signatures.items() if moment < record.ends]
    duties = record.duties(post, award.edition_id or 0, signed)
    demands: list[Amendment | None] = [
        amendment
        for amendment, demand in demands_in(record, general).items()
        if record.alters(demand.edition_id or 0, post, award.edition_id or 0)
        and not _reassessed(record, facts, demand)
    ]
    personal = [fact for fact in facts if fact.kind == Kind.DEMAND and fact.id > award.id]
    if personal and not _reassessed(record, facts, personal[-1]):
        demands.append(None)

    if Kind.WITHDRAWAL in since:
        state = State.WITHDRAWN
    elif since.count(Kind.SUSPENSION) > since.count(Kind.REINSTATEMENT):
        state = State.SUSPENDED
    elif award.expires and award.expires < record.day:
        state = State.LAPSED
    elif any(each is None or record.has_begun(each) for each in demands):
        state = State.REASSESS
    elif any(duty.signed is None and record.has_begun(duty.amendment) for duty in duties):
        state = State.UNSIGNED
    else:
        state = State.COMPETENT
    return Standing(state, award, record, duties, demands)


def demands_in(record: Record, general: Iterable[Fact]) -> dict[Amendment, Fact]:
    """Find the amendments for which reassessment is demanded, each with its last demand."""
    last = {
        amendment: fact
        for fact in general
        if fact.day <= record.day and (amendment := record.amendment_of(fact.edition_id))
    }
    return {amendment: fact for amendment, fact in last.items() if fact.kind == Kind.DEMAND}


def _reassessed(record: Record, facts: Sequence[Fact], demand: Fact) -> bool:
    return any(
        fact.kind == Kind.REASSESSMENT
        and fact.id > demand.id
        and record.amendment_of(fact.edition_id) is record.amendment_of(demand.edition_id)
        for fact in facts
    )
