"""Merges one file, entry by entry."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from django.utils.translation import gettext as _

from project.refusals import Refused
from stations.editing.services import articles
from stations.editing.services.merging import outline
from stations.editing.services.merging.clashes import BOTH, MINE, ORDER, THEIRS, Clash, Settlement
from stations.editing.services.merging.lines import merge_sequences, merge_text
from stations.editing.services.merging.outline import Entry, Outline
from stations.interlocking.errors import StationError

T = TypeVar("T")
Where = tuple[str, ...]

# How deep in each section the things lie that an editor thinks of as one: an article, a part, a
# procedure. A clash is shown and settled for such a thing as a whole.
_DEPTH = {"apparatus": 3, "layout": 3, "nx": 4, "about": 1}
_USUAL_DEPTH = 2
_LOCKS = {"needs", "bars", "holds", "only_if", "back_only_if"}


def merge_file(name: str, *texts: str | None, settlement: Settlement) -> str | None:
    """The texts are base, mine and theirs, each None if it has no such file."""
    base, mine, theirs = texts
    if theirs in (base, mine):
        return mine
    if mine == base:
        return theirs
    options = {MINE: mine or "", THEIRS: theirs or ""}
    if mine is not None and theirs is not None:
        if name.endswith(".yaml"):
            try:
                sides = [outline.outline_of_file(text or "") for text in texts]
            except StationError:
                pass  # Going by its lines could put a lock on the wrong part.
            else:
                return outline.file_of(_Merger(name, settlement).outlines((), sides, listed=False))
        elif base is not None:
            options = _options(lambda way: merge_text(base, mine, theirs, way.between))
    if len(options) == 1:
        return options[MINE]
    clash = Clash(name, (), base or "", options, written={MINE: mine or "", THEIRS: theirs or ""})
    return settlement.settle(clash)["text"] or None


def is_one_thing(where: Where) -> bool:
    return len(where) >= _DEPTH.get(where[0], _USUAL_DEPTH)


@dataclass
class _Way:
    """Settles every clash within one thing alike, to show what that would come to."""

    take: str
    needed: bool = False
    possible: bool = True

    def between(
        self, base: list[T], mine: list[T], theirs: list[T], addable: bool = True
    ) -> list[T]:
        self.needed = True
        if self.take != BOTH:
            return mine if self.take == MINE else theirs
        self.possible &= addable and not base
        return theirs + mine if self.possible else mine


def _options(attempt: Callable[[_Way], T]) -> dict[str, T]:
    """Only `MINE` if nothing clashes."""
    options = {}
    for way in map(_Way, (MINE, THEIRS, BOTH)):
        result = attempt(way)
        if way.possible:
            options[way.take] = result
        if not way.needed:
            break
    return options


@dataclass(frozen=True)
class _Merger:
    file: str
    settlement: Settlement
    way: _Way | None = None

    def outlines(self, where: Where, sides: Sequence[Outline], *, listed: bool) -> Outline:
        named = [_named(side.entries) for side in sides]
        if all(each is not None for each in named):
            entries = self._by_name(where, *(each or {} for each in named))
        else:
            lists = [side.entries for side in sides]
            clash = partial(self._clash, where, listed=listed, addable=True)
            entries = merge_sequences(lists, _said, _best_written, clash)
        opening = _remarks(*(side.opening for side in sides))
        closing = _remarks(*(side.closing for side in sides))
        return Outline(entries, opening, sides[1].indent, closing)

    def _by_name(self, where: Where, *sides: dict[str, Entry]) -> list[Entry]:
        merged = {}
        for name in dict.fromkeys(name for side in sides for name in side):
            merged[name] = self._entry((*where, name), *(side.get(name) for side in sides))
        return [entry for name in self._order(where, *sides) for entry in merged[name]]

    def _order(self, where: Where, *sides: dict[str, Entry]) -> list[str]:
        """What only one side has stays behind the entry that it follows there."""
        base, mine, theirs = ([n for n in side if all(n in s for s in sides)] for side in sides)
        way = _Way(MINE)
        order = merge_sequences([base, mine, theirs], str, lambda name, *_same: name, way.between)
        if way.needed or sorted(order) != sorted(base):
            order = mine
            # Elsewhere, order is only a matter of layout.
            if not self.way and where[:1] in (("clauses",), ("apparatus",)):
                texts = ["".join(f"{name}\n" for name in side) for side in (base, mine, theirs)]
                options = {MINE: texts[1], THEIRS: texts[2]}
                clash = Clash(self.file, (*where, ORDER), texts[0], options, writable=False)
                order = mine if self.settlement.settle(clash)["take"] == MINE else theirs
        for side in sides[1:]:
            place = 0
            for name in side:
                if name not in order:
                    order.insert(place, name)
                place = order.index(name) + 1
        return order

    def _entry(
        self, where: Where, base: Entry | None, mine: Entry | None, theirs: Entry | None
    ) -> list[Entry]:
        """Empty if it is removed."""
        if theirs in (base, mine):
            return _some(mine)
        if mine == base:
            return _some(theirs)
        listed = any(entry and entry.key is None for entry in (mine, theirs))
        if not (mine and theirs):
            if base and (mine or theirs or base).value == base.value:
                return []
            return self._clash(where, _some(base), _some(mine), _some(theirs), listed=listed)
        if not self.way and is_one_thing(where):
            options = _options(lambda way: replace(self, way=way)._entry(where, base, mine, theirs))
            return self._settled(where, (_some(base), [mine], [theirs]), options, listed=listed)
        above = _remarks(base.above if base else "", mine.above, theirs.above)
        entries = self._changed_by_both(where, base, mine, theirs)
        return [replace(entry, above=above) for entry in entries[:1]] + entries[1:]

    def _changed_by_both(
        self, where: Where, base: Entry | None, mine: Entry, theirs: Entry
    ) -> list[Entry]:
        if base and theirs.text in (base.text, mine.text):
            return [mine]
        if base and mine.text == base.text:
            return [theirs]
        # Two new things of one name are not two halves of one thing.
        if (base or not self.way) and (kind := _kind(where, base, mine, theirs)):
            sides = [
                outline.outline_of(entry) if entry and entry.value else Outline([])
                for entry in (base, mine, theirs)
            ]
            merged = self.outlines(where, sides, listed=kind is list)
            value = outline.value_of(merged.entries, listed=kind is list)
            entry = outline.entry_of(mine.key, merged, value)
            # What was spread out only to be merged goes back on its line if it can.
            inline = [e for e in (mine, theirs) if e.value == value and e.text.count("\n") == 1]
            return inline[:1] or [entry]
        if mine.value == theirs.value or (base and theirs.value == base.value):
            return [mine]
        if base and mine.value == base.value:
            return [theirs]
        if self.way and base and _is_prose(where, base, mine, theirs):
            old, own, other = (articles.flowing(entry.value) for entry in (base, mine, theirs))
            return [Entry.written(mine.key, merge_text(old, own, other, self.way.between))]
        if self.way and self.way.take == BOTH and (locks := _all_locks(where, base, mine, theirs)):
            self.way.needed = True
            return [Entry.written(mine.key, locks)]
        return self._clash(where, _some(base), [mine], [theirs], listed=mine.key is None)

    def _clash(
        self, where: Where, *sides: list[Entry], listed: bool, addable: bool = False
    ) -> list[Entry]:
        base, mine, theirs = sides
        if self.way:
            return self.way.between(base, mine, theirs, addable)
        options = _options(lambda way: way.between(base, mine, theirs, addable))
        return self._settled(where, sides, options, listed=listed)

    def _settled(
        self,
        where: Where,
        sides: Sequence[list[Entry]],
        options: dict[str, list[Entry]],
        *,
        listed: bool,
    ) -> list[Entry]:
        if len(options) == 1:
            return options[MINE]
        texts = {take: _text(entries) for take, entries in options.items()}
        read = partial(_own_entries, None if listed else where[-1])
        base, mine, theirs = map(_text, sides)
        clash = Clash(self.file, where, base, texts, written={MINE: mine, THEIRS: theirs})
        choice = self.settlement.settle(clash, read)
        return options[choice["take"]] if choice["take"] in options else read(choice["text"])


def _own_entries(key: str | None, text: str) -> list[Entry]:
    """What an editor wrote in the place of one key, or of some items of a list."""
    if not text:
        return []
    value = outline.read_entries(text, listed=key is None)
    if not (isinstance(value, list) if key is None else list(value) == [key]):
        message = _("Write one entry that begins with “%(start)s”, or leave the text empty.")
        raise Refused(message % {"start": "-" if key is None else f"{key}:"})
    return outline.entries_in(text, value)


def _kind(where: Where, base: Entry | None, mine: Entry, theirs: Entry) -> type | None:
    """dict or list, if the three can be merged by what is in them."""
    kinds = {type(entry.value) for entry in (base, mine, theirs) if entry and entry.value}
    if kinds == {dict}:
        return dict
    # A short list of plain values, such as a place on the drawing, is one value.
    whole = any(e and e.value and e.text.count("\n") == 1 for e in (base, mine, theirs))
    return list if kinds == {list} and not whole else None


def _named(entries: list[Entry]) -> dict[str, Entry] | None:
    """By key, or the items of a list by their id if each has its own."""
    named = {}
    for entry in entries:
        name = entry.key
        if name is None and isinstance(entry.value, dict):
            name = entry.value.get("id")
        if not isinstance(name, str) or name in named:
            return None
        named[name] = entry
    return named


def _is_prose(where: Where, *entries: Entry) -> bool:
    in_article = where[0] == articles.KEY and where[2:] in (("nl",), ("en",))
    return in_article and all(isinstance(entry.value, str) for entry in entries)


def _all_locks(where: Where, base: Entry | None, mine: Entry, theirs: Entry) -> list[Any]:
    """The locks of both, if each only added some."""
    old, own, other = (_listed(entry.value) if entry else [] for entry in (base, mine, theirs))
    if where[-1] not in _LOCKS or not all(lock in own and lock in other for lock in old):
        return []
    return other + [lock for lock in own if lock not in other]


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []


def _remarks(base: str, mine: str, theirs: str) -> str:
    """Comments never clash: where both wrote one, both stay."""
    sides = [text.splitlines(True) for text in (base, mine, theirs)]
    return "".join(merge_sequences(sides, str, lambda line, *_same: line, _united))


def _united(_old: list[str], own: list[str], other: list[str]) -> list[str]:
    remarks = [line for line in other if line not in own and line.lstrip().startswith("#")]
    return remarks + own


def _best_written(base: Entry, mine: Entry, theirs: Entry) -> Entry:
    """Of three that say the same."""
    above = _remarks(base.above, mine.above, theirs.above)
    return replace(theirs if mine.text == base.text else mine, above=above)


def _said(entry: Entry) -> str:
    return json.dumps(entry.value, sort_keys=True)


def _some(entry: Entry | None) -> list[Entry]:
    return [entry] if entry else []


def _text(entries: list[Entry]) -> str:
    return "".join(entry.above + entry.text for entry in entries).lstrip("\n")
