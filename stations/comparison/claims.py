"""Changes in what a station promises, and in what it lets the proof assume."""

from collections.abc import Callable, Iterator, Sequence

from stations.comparison.changes import Change, Kind, Topic
from stations.comparison.fields import differences
from stations.interlocking.schema.assumptions import AssumptionSpec, PromiseSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text

Claim = AssumptionSpec | PromiseSpec

_PROMISE = Text("belofte", "promise")
_ASSUMPTION = Text("aanname", "assumption")
_NEW = Text("Nieuwe {noun}: ‘{text}’", "New {noun}: ‘{text}’")
_DROPPED = Text("Deze {noun} vervalt: ‘{text}’", "This {noun} is dropped: ‘{text}’")
_REWORDED = Text("De {noun} ‘{old}’ luidt nu: ‘{new}’", "The {noun} ‘{old}’ now reads: ‘{new}’")
_TRANSLATED = Text(
    "De {noun} ‘{text}’ is in het Engels anders verwoord",
    "The {noun} ‘{text}’ is reworded in Dutch",
)
_ALTERED = Text("De {noun} ‘{text}’: {how}", "The {noun} ‘{text}’: {how}")
_SAME: tuple[Callable[[Claim], object], ...] = (
    lambda claim: claim,
    lambda claim: claim.model_dump(exclude={"text", "clause", "provenance", "note"}),
    lambda claim: claim.text.nl,
    lambda claim: claim.text.en,
)
"""Claims have no names. These tell which was which, the surest first."""


def claim_changes(old: CompiledStation, new: CompiledStation) -> Iterator[Change]:
    yield from _changes(_PROMISE, old.spec.promises, new.spec.promises)
    yield from _changes(_ASSUMPTION, old.spec.assumptions, new.spec.assumptions)


def _changes(noun: Text, old: Sequence[Claim], new: Sequence[Claim]) -> Iterator[Change]:
    gone, come = list(old), list(new)
    for mark in _SAME:
        for was in list(gone):
            if now := next((each for each in come if mark(each) == mark(was)), None):
                gone.remove(was)
                come.remove(now)
                for text in _alterations(noun, was, now):
                    yield Change(Topic.PROOF, Kind.CHANGED, text, clause=now.clause)
    for kind, words, claims in ((Kind.REMOVED, _DROPPED, gone), (Kind.ADDED, _NEW, come)):
        for claim in claims:
            text = words.fill(noun=noun, text=claim.text)
            yield Change(Topic.PROOF, kind, text, clause=claim.clause)


def _alterations(noun: Text, was: Claim, now: Claim) -> Iterator[Text]:
    if was.text != now.text:
        reworded = _REWORDED.fill(noun=noun, old=was.text, new=now.text)
        elsewhere = _TRANSLATED.fill(noun=noun, text=now.text).sentence()
        yield Text(
            (elsewhere if was.text.nl == now.text.nl else reworded).nl,
            (elsewhere if was.text.en == now.text.en else reworded).en,
        )
    for how in differences(was, now, skip=("text",)):
        yield _ALTERED.fill(noun=noun, text=now.text, how=how).sentence()
