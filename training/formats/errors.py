"""What a reader has to tell the user, in both languages of the interface."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

MAX_LISTED = 50


@dataclass(frozen=True)
class Message:
    """Plain text that may quote the file, so pages must escape it."""

    en: str
    nl: str
    line: int | None = None

    def text(self, language: str = "en") -> str:
        word, text = ("Regel", self.nl) if language.startswith("nl") else ("Line", self.en)
        return text if self.line is None else f"{word} {self.line}: {text}"


class InputError(ValueError):
    """Input that cannot be used. ``messages`` lists every problem that was found."""

    def __init__(self, en: str, nl: str, line: int | None = None) -> None:
        super().__init__(en, nl, line)
        self.messages = [Message(en, nl, line)]

    @property
    def en(self) -> str:
        return self.messages[0].en

    @property
    def nl(self) -> str:
        return self.messages[0].nl

    @property
    def line(self) -> int | None:
        return self.messages[0].line

    def text(self, language: str = "en") -> str:
        return "\n".join(message.text(language) for message in self.messages)

    def __str__(self) -> str:
        return self.text()


class Problems:
    """Collects errors, so that one attempt shows the user everything there is to mend."""

    def __init__(self) -> None:
        self._messages: list[Message] = []

    @contextmanager
    def at(self, line: int) -> Iterator[None]:
        """Note an error in the block, on ``line`` unless it names its own, and carry on."""
        try:
            yield
        except InputError as error:
            self._messages += located(error.messages, line)
            if len(self._messages) >= MAX_LISTED:
                self._messages.append(
                    Message(
                        "Reading stopped: too many errors.",
                        "Lezen gestopt: te veel fouten.",
                    )
                )
                self.raise_any()

    def raise_any(self) -> None:
        if self._messages:
            first = self._messages[0]
            error = InputError(first.en, first.nl, first.line)
            error.messages = self._messages
            raise error from None


def located(messages: Iterable[Message], line: int) -> list[Message]:
    return [replace(message, line=message.line or line) for message in messages]


def quote(text: str) -> str:
    """A piece of the user's input, short enough for a message."""
    text = " ".join(text[:200].split())
    return f'"{text[:59]}…"' if len(text) > 60 else f'"{text}"'
