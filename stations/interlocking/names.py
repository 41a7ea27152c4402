"""What people call a station's parts, posts and places. Files and commands use shorter codes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from stations.interlocking.part_kinds import PartKind
from stations.interlocking.schema.station import StationSpec
from stations.interlocking.text import Text

_A_WORD = re.compile(r"[a-z]{3}")
_A_POST = re.compile(r"(?:Blok|Brug|Block )?post\b", re.IGNORECASE)
_A_CODE = re.compile(r"(?<=[a-z] )[A-Z][A-Za-z]*(?![\w/'-]|\.\w)")
_NOUNS = "|".join([*PartKind, "post", "blokpost", "spoor", "sporen", "signal", "lever", "line"])
_BEFORE_A_LABEL = re.compile(rf"\b(?:{_NOUNS})s?\b", re.IGNORECASE)
_THE_ONLY = {
    PartKind.OVERWEG: Text("de overweg", "the level crossing"),
    PartKind.BRUG: Text("de brug", "the bridge"),
}
_KINDS = {
    PartKind.TRACK: Text("spoor", "track"),
    PartKind.ROUTE: Text("de rijweg vanaf sein", "the route from sein"),
}
_OWNED = Text("{part} van {post}", "{post}'s {part}")
_ELSEWHERE = Text("{part} van {post}", "{part} at {post}")


@dataclass(frozen=True)
class Names:
    """`given` are the station's own `names`, by lower-case key. The rest is worked out."""

    given: Mapping[str, Text] = field(default_factory=dict)
    posts: Mapping[str, Text] = field(default_factory=dict)
    lines: Mapping[str, Text] = field(default_factory=dict)

    @classmethod
    def of(cls, spec: StationSpec) -> "Names":
        given = {" ".join(key.lower().split()): name for key, name in spec.names.items()}
        for kind, name in _THE_ONLY.items():
            keys = [key.lower() for key in spec.outdoors if key.partition(" ")[0] == kind]
            if len(keys) == 1:
                given.setdefault(keys[0], name)
        return cls(
            given,
            {code: post.name for code, post in spec.posts.items()},
            {
                code: Text.same(line.name)
                for code, line in spec.layout.boundaries.items()
                if line.name
            },
        )

    def post(self, code: str) -> Text:
        """A post in the middle of a sentence: "post I", "Hoorn"."""
        name = self.posts.get(code) or Text.same(code)
        return self.given.get(f"post {code}".lower()) or Text(_inside(name.nl), _inside(name.en))

    def spelt_out(self, text: Text) -> Text:
        """An author's words, with the name of each post that they give by its bare code."""
        return Text(self._spelt_out(text.nl, "nl"), self._spelt_out(text.en, "en"))

    def _spelt_out(self, words: str, language: str) -> str:
        def name(match: re.Match[str]) -> str:
            # After "track" or "sein", the same letters are a label.
            phrase = words[: match.start()].rpartition(":")[2]
            is_post = match[0] in self.posts and not _BEFORE_A_LABEL.search(phrase)
            return self.post(match[0]).get(language) if is_post else match[0]

        return _A_CODE.sub(name, words)

    def place(self, place: str) -> Text:
        """Where a train comes from or goes to: a `track`, or a line by its code."""
        if place.startswith("track "):
            return self.part("", PartKind.TRACK, place.removeprefix("track "))
        return self.given.get(f"line {place}".lower()) or self.lines.get(place) or self.post(place)

    def part(self, post: str, kind: PartKind, label: str, seen_from: str | None = None) -> Text:
        """A part of `post`. Seen from another post, the name says whose it is."""
        key = f"{kind} {label}".strip().lower()
        if name := self.given.get(f"{post.lower()} {key}"):
            return name
        name = self.given.get(key) or _by_label(kind, label)
        if seen_from is None or post in (seen_from, ""):
            return name
        owner = self.post(post)
        is_noun = owner.en.startswith("the ") and not name.en.startswith("the ")
        return (_OWNED if is_noun else _ELSEWHERE).fill(part=name, post=owner)


def _inside(name: str) -> str:
    return name[:1].lower() + name[1:] if _A_POST.match(name) else name


def _by_label(kind: PartKind, label: str) -> Text:
    if not label:
        return Text(f"de {kind}", f"the {kind}")
    # Without quotes, a label such as "uit" reads as a word of the sentence.
    label = f"‘{label}’" if _A_WORD.match(label) else label
    noun = _KINDS.get(kind) or Text.same(kind)
    return Text(f"{noun.nl} {label}", f"{noun.en} {label}")
