"""Finds the parts that running text names: "trekker 8", "seinen A1 en A2", "venster 5 (II)"."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, fold
from stations.interlocking.station import CompiledStation

_OTHER_NAMES = {name: kind for kind in PartKind for name in kind.traits.other_names}
_LABEL = r"(?P<label>\w+(?:[./+-]\w+)*)"
_FIRST = re.compile(rf"(?<![\w-])(?P<word>[^\W\d]+)(?=(?:\s+in\s+(?:veld|field))?\s+{_LABEL})")
_NEXT = re.compile(rf"(?:,\s+|,?\s+(?:en|and|of|or|t/m|to|\+)\s+){_LABEL}")
_POST_AFTER = re.compile(r"\s+(?:\(|(?:van|bij|in|at|of)\s+(?:post\s+)?)([\w-]+)")
_TRACKS = re.compile(
    r"\b(?:spoor|sporen|tracks?|blokstelsel)\s+[\w/]+(?:(?:,| en| and| of| or)\s+[IV\d][\w/]*)*",
    re.IGNORECASE,
)
_SENTENCE_END = re.compile(r"[.;:!?]\s")
_LOOK_BACK = 600


@dataclass(frozen=True, slots=True)
class Mention:
    start: int
    end: int
    part: Part


class Finder:
    def __init__(self, station: CompiledStation) -> None:
        self._station = station
        self._parts: dict[tuple[PartKind, str], list[Part]] = {}
        for part in station.parts:
            if not part.spec.hidden:
                for label in {fold(name) for name in (part.label, *part.spec.aliases)}:
                    self._parts.setdefault((part.kind, label), []).append(part)
        self._kinds = sorted({kind for kind, _ in self._parts}, key=len, reverse=True)

    def find(self, text: str, clause: str = "", before: str = "") -> Iterator[Mention]:
        """The places where this text names a part.

        `before` is the text that leads up to this, and may say whose post is meant.
        """
        done = 0
        for first in _FIRST.finditer(text):
            if first.start() < done or not (kinds := self._kinds_named(first["word"])):
                continue
            found: list[tuple[int, int, list[Part]]] = []
            start = first.start()
            match: re.Match[str] | None = first
            while match and (parts := self._labelled(kinds, match["label"])):
                done = match.end("label")
                found.append((match.start("label") if found else start, done, parts))
                match = _NEXT.match(text, done)
            if found:
                lead = (before + text[:start])[-_LOOK_BACK:]
                posts = self._posts_meant(lead, _POST_AFTER.match(text, done))
                for begin, end, parts in found:
                    yield Mention(begin, end, self._choose(parts, posts, clause))

    def _kinds_named(self, word: str) -> list[PartKind]:
        """The kinds that a word names, also as a plural or in a compound such as blokvenster."""
        word = fold(word)
        stems = [word, word.removesuffix("s"), word.removesuffix("en"), word.removesuffix("pen")]
        named = [kind for name, kind in _OTHER_NAMES.items() if name in stems]
        exact = [kind for kind in self._kinds if kind in stems]
        return exact or named or [k for k in self._kinds if any(s.endswith(k) for s in stems)]

    def _labelled(self, kinds: list[PartKind], label: str) -> list[Part]:
        # "the signal a train obeys" does not name signal A.
        if label.isalpha() and label.islower() and len(label) < 3:
            return []
        labels = [label, label[:-1]] if label[-1] in "LR" else [label]
        found = (self._parts.get((kind, fold(name))) for kind in kinds for name in labels)
        return next(filter(None, found), [])

    def _posts_meant(self, lead: str, after: re.Match[str] | None) -> list[str]:
        """The likeliest first: one named right behind, then the subjects of recent sentences."""
        posts = self._station.spec.posts
        named = [after[1]] if after and after[1] in posts else []
        for sentence in reversed(_SENTENCE_END.split(_TRACKS.sub("", lead))):
            words = re.findall(r"[\w-]+", sentence)
            placed = [b for a, b in pairwise(words) if fold(a) in ("bij", "at")]
            named += [word for word in (*reversed(placed), *words) if word in posts]
            named.append("")
        return named

    def _choose(self, parts: list[Part], posts: list[str], clause: str) -> Part:
        this_sentence = posts[: posts.index("")]

        def rank(part: Part) -> tuple[bool, int, bool, int]:
            return (
                part.post not in ("", *self._station.playable) and part.post not in posts[:1],
                this_sentence.index(part.post) if part.post in this_sentence else len(posts),
                part.source.clause != clause,
                posts.index(part.post) if part.post in posts else len(posts),
            )

        return min(parts, key=rank)


@lru_cache(maxsize=48)
def finder(station: CompiledStation) -> Finder:
    return Finder(station)
