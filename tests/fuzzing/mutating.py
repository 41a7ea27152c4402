"""Damages good texts word by word, so that most of a parser is reached before it objects.

FUZZ_FACTOR multiplies the number of rounds, and FUZZ_SEED chooses other damage.
"""

import os
import random
import re
import signal
from collections import Counter
from contextlib import contextmanager

FACTOR = float(os.environ.get("FUZZ_FACTOR", "1"))
SEED = os.environ.get("FUZZ_SEED", "0")
# Of the processor's time, so a busy machine makes no difference.
HANG_SECONDS = 20
ODD = [
    *"(){}[]:,'\"#&*!|>%@`~=\\/-+.?\n\t\r\0\xa0\u2028\ufeff²٣ßİ信",
    *("0", "-1", "0.0001", "1e400", "nan", ".inf", "9" * 30, "9" * 5000, "1-99999999", "1:1:1"),
    *("null", "true", "[]", "{}", "''", "&a", "*a", "<<", "!!binary", "2020-13-45", "{0}", "%s"),
    *("and", "or", "not", "while", "always", "never", "::", "####", "->", "..", "%50%", "\n\n"),
]
_PIECES = re.compile(r"[\w./]+|\s+|.")


class Mutator:
    def __init__(self, texts):
        self.random = random.Random(SEED)
        self._words = sorted({piece for text in texts for piece in _PIECES.findall(text)})

    def damage(self, text):
        for _ in range(self.random.choice([1, 1, 1, 2, 4])):
            text = self._lines(text) if self.random.random() < 0.2 else self._pieces(text)
        return text

    def _pieces(self, text):
        pieces = _PIECES.findall(text) or [""]
        at = self.random.choice([i for i, piece in enumerate(pieces) if piece.strip()] or [0])
        old = pieces[at]
        other = self.random.choice(self.random.choice([ODD, self._words, pieces]))
        many = (other + self.random.choice(["", " "]))[:8] * self.random.choice([3, 40, 3000])
        pieces[at] = self.random.choice([other, other, other, "", f"{other} {old}", many + old])
        return "".join(pieces)

    def _lines(self, text):
        lines = text.splitlines(keepends=True) or [""]
        moved = lines[at := self.random.randrange(len(lines))]
        if self.random.random() < 0.6:
            del lines[at]
        if self.random.random() < 0.6:
            lines.insert(self.random.randint(0, len(lines)), moved)
        return "".join(lines)


def fuzz(read, texts, rounds, refusals):
    """`read(name, damaged)` must return or raise one of `refusals`. `texts` are by name."""
    mutator, names, outcomes = Mutator(texts.values()), sorted(texts), Counter()
    for _ in range(round(rounds * FACTOR)):
        name = mutator.random.choice(names)
        damaged = mutator.damage(texts[name])
        try:
            with _no_hang():
                read(name, damaged)
            outcomes["read"] += 1
        except refusals as refusal:
            assert str(refusal)
            outcomes["refused"] += 1
        except Exception as error:
            changed = set(damaged.splitlines()) ^ set(texts[name].splitlines())
            error.add_note(f"{name}: {[line[:300] for line in changed]}")
            raise
    assert outcomes["read"], "the damage is so bad that it tests only the first check"
    assert outcomes["refused"], "the damage does not reach the parser"


class Hang(Exception):
    """Not TimeoutError, which code that reads files would take for the disk's."""


@contextmanager
def _no_hang():
    def give_up(*signalled):
        raise Hang

    previous = signal.signal(signal.SIGPROF, give_up)
    signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)
