"""The register's rules once more, as a clerk would keep them: cards that are written over.

It shares no code with the product. An edition's text is one number for each post.
"""

from dataclasses import dataclass, field
from datetime import date, timedelta


@dataclass(eq=False)
class Sheet:
    starts: date
    text: dict
    version: int = 0


@dataclass
class Card:
    post: str
    sheet: int | None = None
    version: int = 0
    learnt: int = 0
    awarded: date | None = None
    expires: date | None = None
    suspended: bool = False
    withdrawn: bool = False
    singled_out: bool = False
    believes: dict = field(default_factory=dict)
    reassessed: set = field(default_factory=set)


class Clerk:
    def __init__(self, today, posts):
        """`posts` has each person's post."""
        self.today = today
        self.sheets = [Sheet(date.min, {"T": 0, "I": 0})]
        self.cards = {person: Card(post) for person, post in posts.items()}
        self.months = {"T": 12, "I": 12}
        self.demanded = {"T": {}, "I": {}}

    def amend(self, starts, text):
        self.sheets.append(Sheet(starts, text))

    def correct(self, index, text):
        self.sheets[index].version += 1
        if index >= self._in_force():
            self.sheets[index].text = text

    def sign(self, person, index):
        card = self.cards[person]
        card.believes[index] = self.sheets[index].text[card.post]

    def state(self, person):
        card, begun = self.cards[person], self._in_force()
        if card.sheet is None:
            return None
        if card.withdrawn:
            return "withdrawn"
        if card.suspended:
            return "suspended"
        if not self._runs(card):
            return "lapsed"
        if card.singled_out or any(index <= begun for index in self._demands(card)):
            return "reassess"
        owes = any(self._owes(card, index) for index in range(card.sheet, begun + 1))
        return "unsigned" if owes else "competent"

    def award(self, person):
        """This and the rest answer whether it could be done."""
        card, index = self.cards[person], self._in_force()
        if self.state(person) in ("suspended", "reassess", "unsigned"):
            return False
        if card.awarded == self.today and not card.withdrawn:
            return False
        sheet = self.sheets[index]
        card.sheet, card.version, card.learnt = index, sheet.version, sheet.text[card.post]
        card.believes[index], card.awarded = card.learnt, self.today
        card.suspended = card.withdrawn = card.singled_out = False
        card.expires = self._last_day(self.months[card.post])
        return True

    def decide(self, person, kind):
        card = self.cards[person]
        if card.sheet is None or card.withdrawn:
            return False
        if kind == "withdrawal":
            card.withdrawn = True
        elif kind == "reinstatement" and card.suspended:
            card.suspended = False
        elif not self._runs(card):
            return False
        elif kind == "suspension" and not card.suspended:
            card.suspended = True
        elif kind == "demand" and not card.singled_out:
            card.singled_out = True
        else:
            return kind == "reassessment" and self._reassess(card)
        return True

    def demand_of_all(self, post, index, demanded):
        """The caller knows that the sheet touches some award."""
        if (index in self.demanded[post]) == demanded:
            return False
        self.demanded[post].pop(index, None)
        if demanded:
            self.demanded[post][index] = self.sheets[index].version
            for card in self.cards.values():
                if card.post == post:
                    card.reassessed.discard(index)
        return True

    def _reassess(self, card):
        demands = self._demands(card)
        due = [index for index in demands if index <= self._in_force()]
        if not (due or card.singled_out):
            due = demands[:1]
        if not (due or card.singled_out) or any(self._owes(card, index) for index in due):
            return False
        card.singled_out = False
        card.reassessed.update(due)
        return True

    def _demands(self, card):
        return [
            index
            for index, version in sorted(self.demanded[card.post].items())
            if (index, version) > (card.sheet, card.version) and index not in card.reassessed
            if self._before(card, index) != self.sheets[index].text[card.post]
        ]

    def _owes(self, card, index):
        believed = card.believes.get(index, self._before(card, index))
        return believed != self.sheets[index].text[card.post]

    def _before(self, card, index):
        return card.learnt if index == card.sheet else self.sheets[index - 1].text[card.post]

    def _in_force(self):
        return max(index for index, sheet in enumerate(self.sheets) if sheet.starts <= self.today)

    def _runs(self, card):
        return card.expires is None or self.today <= card.expires

    def _last_day(self, months):
        """Walk through the calendar until so many months have gone round."""
        if months is None:
            return None
        day, turned = self.today, 0
        while turned < months or (turned == months and day.day < self.today.day):
            day += timedelta(days=1)
            turned += day.day == 1
        return day - timedelta(days=1)
