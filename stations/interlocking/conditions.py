"""Conditions as authors write them: `trekker 2 out and (handel 1 normal or not ...)`.

`A while B` holds unless B holds without A. It binds loosest, then `or`, then `and`.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from stations.interlocking.errors import WordingError
from stations.interlocking.logic import FALSE, TRUE, Expr, all_of, any_of, either, negate
from stations.interlocking.parts import Catalogue, Part, Ref, fold
from stations.interlocking.text import AND, OR, Statement, Text
from stations.interlocking.vocabulary import names_text, state_statement, state_text

MAX_NESTING = 12
_BREAKS = frozenset({"and", "or", "while", "(", ")"})
_NOT_WHILE = frozenset({"if", "when", "als", "zolang"})
_CONSTANTS: dict[str, Expr] = {"always": TRUE, "never": FALSE}
_JOINTS = {"and": AND, "or": OR}
_WHILE = Text("{need} als {period}", "{need} while {period}")
_KEY_STATES = {"+": "lying +", "-": "lying -", "local": "worked locally"}


@dataclass(frozen=True, slots=True)
class Condition:
    """A parsed condition: its meaning, and enough structure to put it into words."""

    expr: Expr
    shape: Literal["state", "and", "or", "while"]
    branches: tuple["Condition", ...] = ()
    ref: Ref | None = None
    word: str = ""
    negated: bool = False

    @classmethod
    def of(cls, ref: Ref, word: str, *, negated: bool = False) -> "Condition":
        expr = ref.part.state(word, ref.side)
        return cls(negate(expr) if negated else expr, "state", (), ref, word, negated)

    def conjuncts(self) -> Iterator["Condition"]:
        if self.shape == "and" and self.branches:
            for branch in self.branches:
                yield from branch.conjuncts()
        elif self.shape == "while":
            for need in self.branches[0].conjuncts():
                yield during(need, self.branches[1])
        else:
            yield self

    def parts(self) -> list[Part]:
        own = [self.ref.part] if self.ref else []
        return list(dict.fromkeys(own + [p for branch in self.branches for p in branch.parts()]))

    def key(self, post: str = "") -> str:
        """A name for it that stays the same however it is worded, and whatever parts are called."""
        keys = [f"({b.key(post)})" if b.branches else b.key(post) for b in self.branches]
        if self.shape == "while":
            return " while ".join(branch.key(post) for branch in self.branches)
        if self.ref is None:
            return f" {self.shape} ".join(keys) or ("always" if self.expr == TRUE else "never")
        part, state = self.ref.part, state_text(self.word, self.ref.part).en
        name = self.ref.name + ("" if part.post in (post, "") else f" ({part.post})")
        if part.is_derailer:
            name = f"derailer {part.label}"
        else:
            state = _KEY_STATES.get(self.word, state)
        return f"{name} is {'not ' * self.negated}{state}"

    def wording(self, post: str = "", *, must: bool = False) -> Statement:
        """In words, as a demand or as a statement, for someone who stands in `post`."""
        if self.shape == "while":
            need, period = self.branches[0].wording(post, must=must), self.branches[1].wording(post)
            return _each_form(lambda one: _WHILE.fill(need=one, period=period.dependent), need)
        if self.ref:
            return _say_alike([self], "and", post, must)
        if not self.branches:
            constant = Text("altijd", "always") if self.expr == TRUE else Text("nooit", "never")
            return Statement(constant.nl, constant.en, constant)
        said, joint = self._statements(post, must), _JOINTS[self.shape]
        branches = list(self._flattened())
        if len(said) < len(branches) or any(branch.branches for branch in branches):
            # A comma sets off what has an "and" or "or" of its own.
            joint = Text.same(",{joint}").fill(joint=joint)
            return _each_form(lambda *each: joint.join(each), *said)
        return _each_form(lambda *each: joint.listing(each), *said)

    def _statements(self, post: str, must: bool) -> list[Statement]:
        """Its branches in words. Neighbours in the same state are said together."""
        said: list[Statement] = []
        for state, group in groupby(self._flattened(), key=self._shared_state):
            if state:
                said.append(_say_alike(list(group), self.shape, post, must))
            else:
                said += [branch._nested(post, must) for branch in group]
        return said

    def _flattened(self) -> Iterator["Condition"]:
        for branch in self.branches:
            same = branch.shape == self.shape and branch.branches
            yield from branch._flattened() if same else [branch]

    def _shared_state(self, branch: "Condition") -> tuple[object, ...]:
        # "1 or 2 must not be reversed" would forbid both.
        if branch.ref is None or (branch.negated and self.shape == "or"):
            return ()
        return branch.ref.part.kind, branch.ref.part.is_derailer, branch.word, branch.negated

    def _nested(self, post: str, must: bool) -> Statement:
        """In brackets, where a comma would not show how far it reaches."""
        words = self.wording(post, must=must)
        is_series = len(self._statements(post, must)) > 1
        if self.shape == "while" or (is_series and (self.shape == "or" or "," in words.en)):
            return _each_form(lambda one: Text.same("({x})").fill(x=one), words)
        return words


def _say_alike(alike: Sequence[Condition], shape: str, post: str, must: bool) -> Statement:
    refs, first = [each.ref for each in alike if each.ref], alike[0]
    name, plural = names_text(refs, _JOINTS[shape], post), len(refs) > 1 and shape == "and"
    return state_statement(
        name, refs[0].part, first.word, must=must, negated=first.negated, plural=plural
    )


def _each_form(combine: Callable[..., Text], *statements: Statement) -> Statement:
    main = combine(*statements)
    return Statement(main.nl, main.en, combine(*(each.dependent for each in statements)))


def joined(shape: Literal["and", "or"], branches: Sequence[Condition]) -> Condition:
    if len(branches) == 1:
        return branches[0]
    combine = all_of if shape == "and" else any_of
    return Condition(combine(branch.expr for branch in branches), shape, tuple(branches))


def during(need: Condition, period: Condition) -> Condition:
    return Condition(either(negate(period.expr), need.expr), "while", (need, period))


def parse_condition(text: str, parts: Catalogue, posts: Sequence[str] = ()) -> Condition:
    parser = _Parser(text.replace("(", " ( ").replace(")", " ) ").split(), parts, posts)
    condition = parser.condition(0)
    if parser.words:
        raise WordingError(
            f"unexpected '{parser.words[-1]}' in '{text[:80]}'",
            f"'{parser.words[-1]}' hoort niet in '{text[:80]}'",
        )
    return condition


class _Parser:
    def __init__(self, words: list[str], parts: Catalogue, posts: Sequence[str]) -> None:
        self.words = words[::-1]
        self.parts = parts
        self.posts = posts

    def _take(self, word: str) -> bool:
        found = bool(self.words) and fold(self.words[-1]) == word
        if found:
            self.words.pop()
        return found

    def _series(self, shape: Literal["and", "or"], item: Callable[[], Condition]) -> Condition:
        branches = [item()]
        while self._take(shape):
            branches.append(item())
        return joined(shape, branches)

    def _alternatives(self, depth: int) -> Condition:
        return self._series("or", lambda: self._series("and", lambda: self._atom(depth)))

    def condition(self, depth: int) -> Condition:
        if depth > MAX_NESTING:
            raise WordingError(
                f"brackets may nest {MAX_NESTING} deep at most",
                f"haakjes gaan ten hoogste {MAX_NESTING} diep",
            )
        need = self._alternatives(depth)
        return during(need, self._alternatives(depth)) if self._take("while") else need

    def _atom(self, depth: int) -> Condition:
        if self._take("("):
            inner = self.condition(depth + 1)
            if not self._take(")"):
                raise WordingError("a closing bracket is missing", "er ontbreekt een sluithaakje")
            return inner
        words: list[str] = []
        while self.words and fold(self.words[-1]) not in _BREAKS:
            words.append(self.words.pop())
        if len(words) == 1 and fold(words[0]) in _CONSTANTS:
            return Condition(_CONSTANTS[fold(words[0])], "and")
        if len(words) < 2:
            found = " ".join(words)[:80]
            raise WordingError(
                f"expected a part and its state, as in 'venster 1 free': '{found}'",
                f"hier hoort een onderdeel met zijn stand, zoals 'venster 1 free': '{found}'",
            )
        if stray := next((word for word in words[2:-2] if fold(word) in _NOT_WHILE), None):
            raise WordingError(
                f"write 'while' in place of '{stray}'", f"schrijf 'while' in plaats van '{stray}'"
            )
        state = fold(words.pop())
        negated = fold(words[-1]) == "not"
        refs = self.parts.find(words[:-1] if negated else words, self.posts)
        if not refs:
            raise WordingError(
                f"'{' '.join(words)[:80]}' names no part",
                f"'{' '.join(words)[:80]}' noemt geen onderdeel",
            )
        # A post's bells count as one: any of them ringing will do.
        some = (state == "ringing" and not negated) or (state == "silent" and negated)
        each = [Condition.of(ref, state, negated=negated) for ref in refs]
        return joined("or" if some else "and", each)
