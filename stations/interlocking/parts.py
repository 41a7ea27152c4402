"""The named things of a station, and how to find one from the words that people use."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.logic import Expr
from stations.interlocking.model import Action, PartId, Source, Var
from stations.interlocking.names import Names
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.schema.apparatus import PartSpec
from stations.interlocking.schema.documents import Where
from stations.interlocking.schema.layout import PointsSpec
from stations.interlocking.text import Text


def fold(word: str) -> str:
    """A word in the form in which names are compared, without case or superscripts."""
    return unicodedata.normalize("NFKC", word).lower()


def _without_punctuation(label: str) -> str:
    """A label with its punctuation dropped, except between digits.

    People run the words of a name together in many ways, but 1-2 is never 12.
    """
    return re.sub(r"(?<![0-9])-|-(?![0-9])", "", re.sub(r"[-.,/_]+", "-", fold(label)))


@dataclass(eq=False)
class Part:
    """A part in a post, or outdoors if `post` is empty.

    `states` says what each of its state words means; a word for one side of a handle is keyed
    like "reversed l". `sticks` lists the values that `var` cannot take once the part has failed;
    a control that `jams` cannot be moved at all then. `unready` says why none of its actions can
    start, where the reason lies in another part.
    """

    post: str
    kind: PartKind
    label: str
    spec: PartSpec
    source: Source
    where: Where = ()
    worked_by: str = ""
    var: Var = field(init=False)
    extra: dict[str, Var] = field(default_factory=dict)
    states: dict[str, Expr] = field(default_factory=dict)
    deferred: dict[str, Callable[[], Expr]] = field(default_factory=dict)
    actions: list[Action] = field(default_factory=list)
    rest: str = ""
    sticks: tuple[str, ...] = ()
    jams: bool = False
    unready: Text | None = None
    names: Names = field(default_factory=Names, repr=False)
    id: PartId = field(init=False)

    def __post_init__(self) -> None:
        self.kind = PartKind(self.kind)
        self.id = PartId(".".join(filter(None, (self.post, self.kind, fold(self.label)))))

    @property
    def name(self) -> str:
        return f"{self.kind} {self.label}".strip()

    @property
    def full_name(self) -> str:
        return f"{self.post} {self.name}".strip()

    @property
    def purpose(self) -> Text | None:
        """What it is for, as a reader is told."""
        return self.spec.purpose and self.names.spelt_out(self.spec.purpose)

    @property
    def is_control(self) -> bool:
        """Whether it stays where a hand puts it, and the same hand can put it back."""
        return any(not action.outward for action in self.actions)

    @property
    def is_derailer(self) -> bool:
        """Whether it is a wissel that lies on the rail at + and off it at -, and has no legs."""
        return isinstance(self.spec, PointsSpec) and self.spec.derailer and not self.spec.legs

    def state(self, word: str, side: str = "") -> Expr:
        key = f"{word} {side.lower()}".strip()
        if key in self.deferred:
            define = self.deferred.pop(key)
            self.states[key] = define()
        if key not in self.states:
            if side and word in self.states:
                raise WordingError(
                    f"{self.name} has no side {side}", f"{self.name} heeft geen kant {side}"
                )
            known = [w for w in (*self.states, *self.deferred) if " " not in w]
            raise unknown(f"state of {self.name}", word, known)
        return self.states[key]


@dataclass(frozen=True, slots=True)
class Ref:
    part: Part
    side: str = ""

    @property
    def name(self) -> str:
        return self.part.name + self.side


class Catalogue:
    def __init__(
        self, posts: Sequence[str], kinds: Sequence[str], names: Names | None = None
    ) -> None:
        self.names = names or Names()
        self.posts = {fold(post): post for post in posts}
        self.kinds = frozenset(kinds)
        self._by_id: dict[str, Part] = {}
        self._by_name: dict[tuple[str, str, str], Part] = {}

    def __iter__(self) -> Iterator[Part]:
        return iter(self._by_id.values())

    def __getitem__(self, part_id: str) -> Part:
        return self._by_id[part_id]

    def __contains__(self, part_id: str) -> bool:
        return part_id in self._by_id

    def add(self, part: Part) -> None:
        for label in (part.label, *part.spec.aliases):
            if self._by_name.setdefault((part.post, part.kind, fold(label)), part) is not part:
                raise WordingError(
                    f"there are two parts called {part.kind} {label}",
                    f"er zijn twee onderdelen die {part.kind} {label} heten",
                )
        self._by_id[part.id] = part
        part.names = self.names

    def post(self, word: str) -> str:
        if fold(word) not in self.posts:
            raise unknown("post", word, self.posts.values())
        return self.posts[fold(word)]

    def of_kind(self, kind: PartKind, post: str) -> list[Part]:
        return [part for part in self if part.kind == kind and part.post == post]

    def one(self, words: str | Sequence[str], post: str = "") -> Ref:
        refs = self.find(words, (post,))
        if len(refs) != 1:
            names = ", ".join(ref.name for ref in refs)
            raise WordingError(
                f"one part is wanted here, and this names several: {names}",
                f"noem één onderdeel in plaats van {names}",
            )
        return refs[0]

    def find(self, words: str | Sequence[str], posts: Sequence[str] = ()) -> list[Ref]:
        """Resolve `[POST] KIND [LABEL...]`, looking in `posts` if it names none, then outdoors."""
        rest = words.split() if isinstance(words, str) else list(words)
        if len(rest) > 1 and self._starts_with_post(fold(rest[0]), fold(rest[1])):
            posts = (self.post(rest.pop(0)),)
        if not rest:
            raise WordingError(
                "a part is missing here, such as 'handel 1'",
                "hier ontbreekt een onderdeel, zoals 'handel 1'",
            )
        kind = fold(rest[0])
        if kind not in self.kinds:
            raise unknown("kind of part", rest[0], sorted(self.kinds))
        if len(rest) == 1:
            return [Ref(part) for part in self._unlabelled(kind, posts)]
        return [ref for label in rest[1:] for ref in self._labelled(kind, label, posts)]

    def _starts_with_post(self, first: str, second: str) -> bool:
        return first not in self.kinds and (first in self.posts or second in self.kinds)

    def _unlabelled(self, kind: str, posts: Sequence[str]) -> list[Part]:
        found = [part for part in self if part.kind == kind and not part.spec.hidden]
        near = [part for part in found if part.worked_by and part.worked_by in posts]
        if found := near or [part for part in found if not part.post]:
            return found
        raise WordingError(f"there is no {kind} {self._at(posts)}", f"er is hier geen {kind}")

    def _labelled(self, kind: str, label: str, posts: Sequence[str]) -> list[Ref]:
        low, dots, high = label.partition("..")
        if dots and low.isdecimal() and high.isdecimal() and len(label) < 20:
            numbers = self._numbers_between(int(low), int(high))
            parts = (self._lookup(kind, str(number), posts) for number in numbers)
            return [Ref(part) for part in parts if part]
        if part := self._lookup(kind, fold(label), posts):
            return [Ref(part)]
        side = label[-1].upper()
        if side in "LR" and (part := self._lookup(kind, fold(label[:-1]), posts)):
            return [Ref(part, side)]
        if part := self._lookalike(kind, label, posts):
            return [Ref(part)]
        known = [p.name for p in self if p.kind == kind and p.post in (*posts, "")]
        elsewhere = [p.full_name for p in self if p.kind == kind]
        raise unknown("part", f"{kind} {label}", known or elsewhere)

    def _numbers_between(self, low: int, high: int) -> Sequence[int]:
        """Those worth looking up, which are never more than there are parts."""
        if high - low < len(self._by_name):
            return range(low, high + 1)
        labels = (label for *_, label in self._by_name if label.isdecimal() and len(label) < 20)
        return sorted({number for number in map(int, labels) if low <= number <= high})

    def _lookup(self, kind: str, label: str, posts: Sequence[str]) -> Part | None:
        for post in (*posts, ""):
            if part := self._by_name.get((post, kind, label)):
                return part
        return None

    def _lookalike(self, kind: str, label: str, posts: Sequence[str]) -> Part | None:
        """The one part whose name differs from this in its punctuation alone."""
        wanted = _without_punctuation(label)
        for post in (*posts, ""):
            if found := {
                part
                for (*where, name), part in self._by_name.items()
                if where == [post, kind] and wanted and _without_punctuation(name) == wanted
            }:
                return found.pop() if len(found) == 1 else None
        return None

    @staticmethod
    def _at(posts: Sequence[str]) -> str:
        return f"at {', '.join(posts)}" if any(posts) else "outdoors; name its post first"


P = TypeVar("P", bound=PartSpec)


def spec_of(part: Part, shape: type[P]) -> P:
    if not isinstance(part.spec, shape):
        raise WordingError(
            f"{part.name} is the wrong kind of part to name here",
            f"{part.name} is niet het soort onderdeel dat hier hoort",
        )
    return part.spec
