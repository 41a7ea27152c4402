"""Which card comes next, and what an answer does to its schedule."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property, lru_cache
from hashlib import sha256
from itertools import chain, zip_longest
from typing import Any

import fsrs
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.interlocking.station import CompiledStation
from stations.models import Edition
from stations.services.editions import compiled
from training.questions.items import Item
from training.questions.services import amendments, answering, generators
from training.runs import hooks
from training.runs.models import Grade
from training.study.models import Card, Mistake

NEW_A_DAY = 10
CARDS_A_MISTAKE = 2
MISTAKES_KEPT = 20
# A right answer is not asked again today; a wrong one is, after a few others.
_SCHEDULER = fsrs.Scheduler(
    learning_steps=[timedelta(minutes=2)], relearning_steps=[timedelta(minutes=2)]
)


@dataclass(frozen=True)
class DueCard:
    """`reason` is `mistake`, `amended`, `due` or `new`."""

    item: Item
    reason: str
    reviews: int


class Deck:
    """One person's cards for one station."""

    def __init__(self, edition: Edition, cards: list[Card], mistakes: list[Mistake]) -> None:
        self.edition, self.station = edition, edition.compiled()
        self.cards = {c.key: c for c in cards if c.station_id == edition.station_id}
        self.mistakes = [each for each in mistakes if each.station_id == edition.station_id]

    @classmethod
    def all_of(cls, user: User, editions: list[Edition]) -> list["Deck"]:
        whose = {"user": user, "station__in": [edition.station_id for edition in editions]}
        cards = list(Card.objects.filter(**whose).order_by("due"))
        mistakes = list(Mistake.objects.filter(**whose).order_by("-made_at", "pk"))
        return [cls(edition, cards, mistakes) for edition in editions]

    @cached_property
    def items(self) -> dict[str, Item]:
        return _mixed(self.station)

    @cached_property
    def waiting(self) -> list[DueCard]:
        """Those brought forward by a mistake, then those that were amended, then those due."""
        now, held = timezone.now(), self.held
        reasons = chain(
            ((key, "mistake") for mistake in self.mistakes for key in self.owed(mistake)),
            ((card.key, "amended") for card in held if self.is_amended(card)),
            ((card.key, "due") for card in held if card.due <= now),
        )
        first: dict[str, str] = {}
        for key, reason in reasons:
            first.setdefault(key, reason)
        return [self.turn(key, reason) for key, reason in first.items()]

    @property
    def held(self) -> list[Card]:
        return [card for card in self.cards.values() if card.key in self.items]

    @property
    def unseen(self) -> list[str]:
        return [key for key in self.items if key not in self.cards]

    @property
    def new_today(self) -> int:
        """How many more new cards today's share holds."""
        today = timezone.localdate()
        begun = sum(timezone.localdate(card.first_seen) == today for card in self.cards.values())
        return min(max(NEW_A_DAY - begun, 0), len(self.unseen))

    @property
    def next_due(self) -> datetime | None:
        return min((card.due for card in self.held), default=None)

    def next_turn(self, *, more: bool = False) -> DueCard | None:
        if self.waiting:
            return self.waiting[0]
        if self.new_today or (more and self.unseen):
            return self.turn(self.unseen[0], "new")
        return None

    def turn(self, key: str, reason: str = "") -> DueCard:
        return DueCard(self.items[key], reason, self.cards[key].reviews if key in self.cards else 0)

    def is_amended(self, card: Card) -> bool:
        learnt_on = compiled(card.edition_id)
        return learnt_on is not self.station and _touched(card.key, learnt_on, self.station)

    def owed(self, mistake: Mistake) -> Iterator[str]:
        for key in _related(self.station, tuple(mistake.parts), mistake.clause):
            if key not in self.cards or self.cards[key].last_seen < mistake.made_at:
                yield key


def seed_of(actor: User, turn: DueCard) -> str:
    """Return the seed with which a card is asked this time.

    The options come in another order each time, so that their place cannot be learnt.
    """
    return f"{actor.pk} {turn.item.key} {turn.reviews}"


@transaction.atomic
def review(actor: User, edition: Edition, key: str, reviews: int, answer: Any) -> Card:
    """Mark the answer to a card, and schedule the card again.

    `reviews` is the count at which the card was shown: an answer sent twice counts once.
    """
    hooks.require_may_practise.call(actor)
    User.objects.select_for_update(no_key=True).get(pk=actor.pk)
    (deck,) = Deck.all_of(actor, [edition])
    if key not in deck.items or reviews > deck.turn(key).reviews:
        raise Refused(_("This card has changed since it was shown. Here is the next one."))
    turn, now = deck.turn(key), timezone.now()
    card = deck.cards.get(key) or Card(user=actor, station_id=edition.station_id, key=key)
    if reviews < turn.reviews:
        return card
    known = card.pk and not deck.is_amended(card)
    memory = fsrs.Card.from_dict(card.memory) if known else fsrs.Card(card_id=0)
    right = answering.mark(turn.item, seed_of(actor, turn), answer).fraction == 1
    memory, _log = _SCHEDULER.review_card(
        memory, fsrs.Rating.Good if right else fsrs.Rating.Again, now
    )
    card.memory, card.due, card.edition = memory.to_dict(), memory.due, edition
    card.reviews, card.last_seen = card.reviews + 1, now
    card.save()
    deck.cards[key] = card
    settled = [mistake.pk for mistake in deck.mistakes if not any(deck.owed(mistake))]
    Mistake.objects.filter(pk__in=settled).delete()
    return card


def take_over(actor: User, card: Card) -> None:
    """Give the actor a card that they answered as a guest.

    If they knew it already, the guest's last answer counts as one more review of their own card,
    whose longer history is so kept.
    """
    own = Card.objects.filter(user=actor, station=card.station_id, key=card.key).first()
    if own is None:
        Card.objects.filter(pk=card.pk).update(user=actor)
        return
    if card.last_seen > own.last_seen:
        memory = fsrs.Card.from_dict(card.memory)
        old, new = compiled(own.edition_id), compiled(card.edition_id)
        if old is new or not _touched(card.key, old, new):
            # With one learning step, a card is in review exactly if its last answer was right.
            rating = fsrs.Rating.Good if memory.state is fsrs.State.Review else fsrs.Rating.Again
            known = fsrs.Card.from_dict(own.memory)
            memory, _log = _SCHEDULER.review_card(known, rating, card.last_seen)
        own.memory, own.due, own.edition_id = memory.to_dict(), memory.due, card.edition_id
        own.last_seen = card.last_seen
    own.reviews, own.first_seen = own.reviews + card.reviews, min(own.first_seen, card.first_seen)
    own.save()


def note_mistakes(grade: Grade, station_id: int) -> None:
    """Record a grade's mistakes, for Recall to ask about.

    Their cards are looked up later: generating them is too slow for grading's transaction.
    """
    whose = {"user_id": grade.seat.user_id, "station_id": station_id}
    made = {(f["code"], f["clause"], tuple(f["parts"])): None for f in grade.findings}
    Mistake.objects.bulk_create(
        Mistake(**whose, code=code, clause=clause, parts=parts, made_at=timezone.now())
        for code, clause, parts in made
        if clause or parts
    )
    older = Mistake.objects.filter(**whose).order_by("-made_at", "pk")[MISTAKES_KEPT:]
    Mistake.objects.filter(pk__in=list(older.values_list("pk", flat=True))).delete()


@lru_cache(maxsize=16)
def _mixed(station: CompiledStation) -> dict[str, Item]:
    """Interleave the kinds of card.

    The kinds take turns, which is harder than one kind at a time and sticks better.
    """
    kinds = [generators.generate(station, [kind]) for kind in generators.KINDS]
    return {item.key: item for item in chain(*zip_longest(*kinds)) if item}


@lru_cache(maxsize=1024)
def _related(station: CompiledStation, parts: tuple[str, ...], clause: str) -> list[str]:
    """Cards about the same parts, or failing that the same clause; the most specific first."""

    def nearness(item: Item) -> tuple[float, bool, bytes]:
        shared = len(set(parts).intersection(item.basis.parts)) / (len(item.basis.parts) or 1)
        return shared, clause in item.basis.clauses, sha256(item.key.encode()).digest()

    near = [item for item in _mixed(station).values() if any(nearness(item)[:2])]
    return [item.key for item in sorted(near, key=nearness, reverse=True)[:CARDS_A_MISTAKE]]


@lru_cache(maxsize=8192)
def _touched(key: str, old: CompiledStation, new: CompiledStation) -> bool:
    item = generators.by_key(old, key)
    return item is None or any(amendments.changes(item, old, new))
