"""From a station to a report."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.proof import wording
from stations.proof.counterexample.choosing import choose_run
from stations.proof.counterexample.drill import CounterexampleWriter
from stations.proof.limits import GaveUp, within
from stations.proof.report import Assumption, Counterexample, Property, Report, Route, Verdict
from stations.proof.search.prover import Prover
from stations.proof.system.transitions import System, build_system
from stations.proof.unsettable_routes import find_unsettable_routes

DEFAULT_SECONDS = 300.0


def verify(
    station: CompiledStation, *, abv: str = "", path: str = "", seconds: float = DEFAULT_SECONDS
) -> Report:
    """Prove a station safe, or find a counterexample.

    What is not settled within `seconds` is undecided.

    A drill names `abv` as its edition, and the folder at `path` if the station is not bundled.
    """
    system = None
    with within(seconds) as deadline, suppress(GaveUp):
        system = build_system(station)
        prover = Prover(system, deadline)
        unsettable = tuple(find_unsettable_routes(prover))
        if trace := prover.find_counterexample():
            found = CounterexampleWriter(choose_run(prover, trace, thorough=True)).write(abv, path)
            summary = wording.UNSAFE.fill(danger=_uncapitalised(found.text))
            return _report(station, system, Verdict.UNSAFE, summary, unsettable, found)
        summary = wording.PROVED.fill(count=str(len(system.dangers)))
        return _report(station, system, Verdict.PROVED, summary, unsettable)
    return _report(station, system, Verdict.UNDECIDED, wording.UNDECIDED)


def _uncapitalised(text: Text) -> Text:
    return Text(text.nl[:1].lower() + text.nl[1:], text.en[:1].lower() + text.en[1:])


def _report(
    station: CompiledStation,
    system: System | None,
    verdict: Verdict,
    summary: Text,
    unsettable: tuple[Route, ...] = (),
    found: Counterexample | None = None,
) -> Report:
    """Put the report together.

    Each property leans on the others, so one that is broken leaves the rest undecided.
    """
    cases = Counter(danger.code for danger in system.dangers) if system else Counter[str]()
    rest = Verdict.UNDECIDED if found else verdict
    properties = (
        Property(
            code=code,
            title=title.sentence(),
            cases=cases[code],
            verdict=verdict if found and found.code == code else rest,
        )
        for code, title in wording.PROPERTIES.items()
        if cases[code] or system is None
    )
    return Report(
        verdict=verdict,
        summary=summary.sentence(),
        properties=tuple(properties),
        assumptions=tuple(_assumptions(station)),
        counterexample=found,
        unsettable=unsettable,
    )


def _assumptions(station: CompiledStation) -> Iterator[Assumption]:
    for each in station.assumptions:
        yield Assumption(text=each.text, clause=each.source.clause, parts=each.parts)
    sealed = {a for each in station.assumptions for a in each.actions if a.verb == "unseal"}
    unused = {action.part for action in sealed}
    rules: dict[tuple[Text, str], dict[str, None]] = {}
    for action in station.model.actions:
        if not (action.part in unused and action.verb in ("press", "hold")):
            for rule in action.cautions:
                rules.setdefault((rule.reason, rule.source.clause), {})[action.part] = None
    for (reason, clause), parts in rules.items():
        text = wording.NEVER.fill(breach=reason).sentence()
        yield Assumption(text=text, clause=clause, parts=tuple(parts))
    yield from (Assumption(text=text, declared=False) for text in wording.STANDING)
