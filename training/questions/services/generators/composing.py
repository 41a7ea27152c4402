"""Puts a generated question into words, in both languages."""

from collections.abc import Callable, Iterable, Sequence
from hashlib import sha256
from typing import TypeVar

from stations.interlocking.text import Text
from training.formats.questions import Answer, QuestionType
from training.questions.items import Basis, Item, Wording

T = TypeVar("T")
Options = Sequence[tuple[Text, float]]
NOTHING = Text("", "")


def compose(
    key: str,
    kind: QuestionType,
    title: Text,
    text: Text,
    options: Options = (),
    *,
    basis: Basis,
    feedback: Text = NOTHING,
    targets: Sequence[str] = (),
) -> Item:
    def wording(language: str) -> Wording:
        return Wording(
            type=kind,
            title=title.get(language)[:255],
            text=text.get(language),
            answers=tuple(Answer(text=t.get(language), weight=weight) for t, weight in options),
            general_feedback=feedback.get(language),
        )

    return Item(
        wording=wording("en"),
        translations={"nl": wording("nl")},
        targets=tuple(targets),
        basis=basis,
        key=key,
    )


def one_of(right: Text, wrong: Iterable[Text]) -> Options:
    return [(right, 1), *((text, 0) for text in wrong)]


def some(key: str, candidates: Iterable[T], count: int, name: Callable[[T], str] = str) -> list[T]:
    """An arbitrary choice that stays the same when other candidates come and go."""
    distinct = {name(candidate): candidate for candidate in candidates}
    ranked = sorted(distinct, key=lambda each: sha256(f"{key}\0{each}".encode()).digest())
    return [distinct[each] for each in ranked[:count]]


def resting_on(clauses: Iterable[str], parts: Iterable[str], *procedures: str) -> Basis:
    return Basis(
        clauses=tuple(dict.fromkeys(filter(None, clauses))),
        parts=tuple(dict.fromkeys(parts)),
        procedures=procedures,
    )
