"""Sentences that are much alike, as one sentence with gaps and what each puts in them."""

import re
from collections.abc import Sequence
from itertools import groupby, takewhile

GAP = "…"
# A list such as "7R, 8L, 12" counts as one word, and the comma that ends a phrase as another.
_WORD = re.compile(r" ?(?:(?:\S*\d\S*, (?=\d))*[^\s,;]+|[,;])")


def factor(columns: Sequence[Sequence[str]]) -> tuple[str, list[str]]:
    """One sentence with gaps, and what each column puts in them.

    Each column has any number of sentences. If all columns agree, no gap is left.
    """
    sentences = list(dict.fromkeys(sentence for column in columns for sentence in column))
    if len(sentences) < 2:
        return "".join(sentences), [""] * len(columns)
    shared, fillings = _gaps([_WORD.findall(f" {sentence}") for sentence in sentences])
    filling = dict(zip(sentences, fillings, strict=True))
    cells = [", ".join(filling[sentence] for sentence in column) for column in columns]
    if len(filled := set(cells) - {""}) == 1 and shared.count(GAP) == 1:
        return shared.replace(GAP, filled.pop()), [""] * len(columns)
    return shared, cells


def _gaps(sentences: list[list[str]]) -> tuple[str, list[str]]:
    room = min(map(len, sentences)) - 1
    head = _opening(sentences)[:room]
    tail = _opening([words[::-1] for words in sentences])[: room - len(head)][::-1]
    middles = [words[len(head) : len(words) - len(tail)] for words in sentences]
    shared, gaps = _between(middles)
    fillings = [" · ".join(gap[index].strip() for gap in gaps) for index in range(len(sentences))]
    return "".join([*head, shared, *tail]).strip(), fillings


def _opening(sentences: list[list[str]]) -> list[str]:
    return [words[0] for words in takewhile(_agree, zip(*sentences, strict=False))]


def _between(middles: list[list[str]]) -> tuple[str, list[list[str]]]:
    """The words that these middles share, and the fillings of the gaps between.

    Sentences of one length may have several gaps. Each gap has a filling for each sentence.
    """
    if len({len(words) for words in middles}) > 1:
        return f" {GAP}", [["".join(words) for words in middles]]
    shared, gaps = "", []
    for same, places in groupby(zip(*middles, strict=True), key=_agree):
        stretches = ["".join(words) for words in zip(*places, strict=True)]
        shared += stretches[0] if same else f" {GAP}"
        if not same:
            gaps.append(stretches)
    return shared, gaps


def _agree(words: Sequence[str]) -> bool:
    return len(set(words)) == 1
