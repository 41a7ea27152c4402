"""The amendment record as the manual tells it. A text is a dict, and a day a number."""

from dataclasses import dataclass, field


class No(Exception):
    """The product must refuse."""


@dataclass(eq=False)
class Entry:
    abv: str
    day: int
    text: dict
    correction: "Entry | None" = None

    @property
    def latest(self):
        return self.correction.latest if self.correction else self


@dataclass(eq=False)
class Sheet:
    """A draft."""

    text: dict
    origin: Entry
    follows: Entry
    mixed: bool = False


def merged(base, draft, other, draft_wins):
    """The text, and the names of the things that clash."""
    names = {*base, *draft, *other}
    clashes = {n for n in names if len({base.get(n), draft.get(n), other.get(n)}) == 3}

    def side(name):
        own = draft_wins if name in clashes else draft.get(name) != base.get(name)
        return draft if own else other

    return {name: side(name)[name] for name in names if name in side(name)}, clashes


@dataclass
class Record:
    entries: list
    today: int = 0
    happened: set = field(default_factory=set)

    def on(self, day):
        return [entry for entry in self.entries if entry.day <= day][-1]

    def due(self, known):
        return max(self.on(self.today), known.latest, key=self.entries.index)

    def draft(self, entry):
        return Sheet(dict(entry.text), entry, self.due(entry))

    def to_take_in(self, sheet):
        """The next edition that the draft lacks, if any."""
        due = self.due(sheet.follows)
        later = self.entries[self.entries.index(due) + (due is sheet.follows) :]
        return later[0] if later else None

    def take_in(self, sheet, entry, draft_wins):
        sheet.text, clashes = merged(sheet.follows.text, sheet.text, entry.text, draft_wins)
        if sheet.origin is sheet.follows:
            sheet.origin = entry
        else:
            sheet.mixed = True
        sheet.follows = entry
        self.happened.add("took in a clash" if clashes else "took in")
        return clashes

    def amend(self, sheet, abv, day, draft_wins):
        if sheet.follows is not self.due(sheet.follows) or day < sheet.follows.day:
            raise No
        if self.on(day) is not sheet.follows:
            raise No
        at = self.entries.index(sheet.follows) + 1
        self.entries.insert(at, Entry(abv, day, sheet.text))
        self.happened.add("scheduled" if day > self.today else "amended")
        self._carry(at, sheet.follows.text, draft_wins)

    def correct(self, sheet, day, draft_wins):
        old = sheet.origin
        if old.correction or sheet.mixed:
            raise No
        at, day = self.entries.index(old), old.day if day is None else day
        days = [entry.day for entry in self.entries]
        days[at] = day
        withdrawn = old.day <= self.today < day
        if days != sorted(days) or (withdrawn and (at == 0 or sheet.text != old.text)):
            raise No
        self._replace(at, day, sheet.text)
        self.happened.add("corrected")
        self._carry(at, old.text, draft_wins)

    def _carry(self, at, before, draft_wins):
        for place in range(at + 1, len(self.entries)):
            entry = self.entries[place]
            text, clashes = merged(before, self.entries[place - 1].text, entry.text, draft_wins)
            if entry.day <= self.today or text == entry.text:
                return
            self._replace(place, entry.day, text)
            self.happened.add("carried a clash" if clashes else "carried")
            before = entry.text

    def _replace(self, at, day, text):
        old = self.entries[at]
        self.entries[at] = old.correction = Entry(old.abv, day, text)
