"""What two editors changed in different ways, and how it is settled."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import TypedDict

from django.utils.translation import gettext as _

from project.refusals import Refused
from stations.editing.services import contents
from stations.editing.services.merging.citing import cited_as, cites
from stations.interlocking.errors import StationError
from stations.language import said
from stations.services.editions import digest_of

MINE, THEIRS, BOTH, OWN = "mine", "theirs", "both", "own"
# The last step in the `where` of a clash about the order of things.
ORDER = "#"


class Choice(TypedDict):
    """One of a clash's options, or `OWN` with the text to put there."""

    take: str
    text: str


@dataclass(frozen=True)
class Clash:
    """`options` has the text that each way of settling it gives. An empty text removes it."""

    file: str
    where: tuple[str, ...]
    before: str
    options: dict[str, str]
    writable: bool = True
    # Two new articles that have only their id in common.
    namesakes: bool = False
    choice: Choice | None = None
    problem: str = ""
    # What each side holds, where the options also have the other's changes that do not clash.
    written: dict[str, str] = field(default_factory=dict)
    # The ids of namesakes that it cites.
    citing: tuple[str, ...] = ()

    def side(self, take: str) -> str:
        return self.written.get(take, self.options[take])

    @property
    def key(self) -> str:
        """A choice holds only for the very texts that it was made between."""
        return digest_of([self.file, self.where, self.before, self.options])[:20]

    @property
    def settled(self) -> bool:
        return self.choice is not None and not self.problem


@dataclass
class Settlement:
    choices: Mapping[str, Choice]
    clashes: list[Clash] = field(default_factory=list)
    # The new ids of my articles that are kept beside a namesake, by their old ones.
    renamed: dict[str, str] = field(default_factory=dict)

    def settle(self, clash: Clash, check: Callable[[str], object] = str) -> Choice:
        """Note the clash and say what to put there. `check` raises for a text that does not fit."""
        shown, hidden = self._in_their_own_words(clash)
        choice, problem = self.choices.get(shown.key), ""
        take, text = next(iter(clash.options.items()))
        if choice and choice["take"] in clash.options:
            take, text = choice["take"], clash.options[choice["take"]]
        elif choice and choice["take"] == OWN and clash.writable:
            try:
                own = contents.typed(choice["text"]) if choice["text"].strip() else ""
                for old in hidden:
                    own = cited_as(own, old, self.renamed[old])
                check(own)
                take, text = OWN, own
            except Refused as refusal:
                problem = str(refusal)
            except StationError as error:
                first = error.problems[0]
                problem = _("Line %(line)s: %(reason)s")
                problem %= {"line": first.line, "reason": said(first.text)}
        else:
            choice = None
        self.clashes.append(replace(shown, choice=choice, problem=problem))
        return {"take": take, "text": text}

    def _in_their_own_words(self, clash: Clash) -> tuple[Clash, list[str]]:
        """The clash without the ids that the merge made up, and those taken out of its options.

        So it reads the same, and keeps its key, however the namesakes are settled.
        """
        hidden = []
        for old, new in self.renamed.items():
            sides = {take: clash.side(take) for take in (MINE, THEIRS)}
            if not cites(sides[MINE], new):
                continue
            written = {take: cited_as(text, new, old) for take, text in sides.items()}
            clash = replace(clash, written=written, citing=(*clash.citing, old))
            # Where both articles are cited, only the new id tells them apart.
            if not any(cites(text, old) for text in clash.options.values()):
                options = {take: cited_as(text, new, old) for take, text in clash.options.items()}
                clash = replace(clash, options=options)
                hidden.append(old)
        return clash, hidden
