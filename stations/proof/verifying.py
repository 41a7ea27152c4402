"""From a station to a report."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.proof import wording
from stations.proof.counterexample.choosing import choose_run
from stations.proof.counterexample.drill import CounterexampleWriter
from stations.proof.coverage.apparatus_alone import ApparatusAlone, Shares
from stations.proof.coverage.flanks_and_overlaps import guarded_routes
from stations.proof.coverage.needless import find_needless
from stations.proof.coverage.unsettable_routes import find_unsettable_routes
from stations.proof.coverage.untried import find_untried
from stations.proof.limits import Deadline, GaveUp, collector_paused, within
from stations.proof.report import Assumption, Promise, Property, Report, Verdict
from stations.proof.search.prover import Prover
from stations.proof.search.traces import Trace
from stations.proof.system.dangers import Danger
from stations.proof.system.transitions import build_system

DEFAULT_SECONDS = 300.0


def verify(
    station: CompiledStation,
    *,
    abv: str = "",
    path: str = "",
    seconds: float = DEFAULT_SECONDS,
    thorough: bool = False,
) -> Report:
    """Prove a station safe, or find a counterexample.

    What is not settled within `seconds` is undecided. If `thorough`, every assumption is
    tried to the end, however long it takes to learn whether it is needed.

    A drill names `abv` as its edition, and the folder at `path` if the station is not bundled.
    """
    proof = _Proof(station, abv, path)
    with collector_paused(), within(seconds) as deadline, suppress(GaveUp):
        return proof.run(deadline, thorough=thorough)
    return proof.report(Verdict.UNDECIDED, wording.UNDECIDED)


class _Proof:
    """Takes the stages in turn, and keeps what each has found for the report."""

    def __init__(self, station: CompiledStation, abv: str, path: str) -> None:
        self.station, self.abv, self.path = station, abv, path
        self.cases: Counter[str] | None = None
        self.shares: Shares | None = None
        self.dangers_verdict = Verdict.UNDECIDED
        self.met: Danger | None = None
        self.findings: dict[str, Any] = {}

    def run(self, deadline: Deadline, *, thorough: bool) -> Report:
        system = build_system(self.station)
        self.cases = Counter(danger.code for danger in system.dangers)
        prover = Prover(system, deadline)
        self.findings["unsettable"] = tuple(find_unsettable_routes(prover))
        self.findings["untried"] = tuple(find_untried(prover))
        if trace := prover.find_counterexample():
            return self._unsafe(prover, trace)
        if not any(move.passage for move in prover.encoding.moves):
            return self.report(Verdict.UNDECIDED, wording.NO_TRAINS)
        self.dangers_verdict = Verdict.PROVED
        alone = ApparatusAlone(prover)
        if trace := alone.find_broken_promise():
            return self._unsafe(alone.prover, trace)
        if idle := alone.find_idle_promise():
            return self.report(Verdict.UNDECIDED, wording.NEVER_BINDS.fill(promise=idle.text))
        needless = tuple(find_needless(prover, thorough=thorough))
        routes = tuple(guarded_routes(prover))
        self.shares = alone.count_cases()
        self.findings |= {"needless": needless, "routes": routes}
        summary = wording.PROVED.fill(count=str(self.cases.total()))
        if staff := self.shares.staff.total():
            apparatus = self.shares.apparatus.total()
            counts = {"count": apparatus + staff, "apparatus": apparatus, "staff": staff}
            summary = wording.PROVED_WITH_STAFF.fill(**{k: str(n) for k, n in counts.items()})
        return self.report(Verdict.PROVED, summary)

    def _unsafe(self, prover: Prover, trace: Trace) -> Report:
        chosen = choose_run(prover, trace, thorough=True)
        found = CounterexampleWriter(chosen).write(self.abv, self.path)
        self.met, self.findings["counterexample"] = chosen.trace.danger, found
        return self.report(Verdict.UNSAFE, wording.UNSAFE.fill(danger=_uncapitalised(found.text)))

    def report(self, verdict: Verdict, summary: Text) -> Report:
        return Report(
            verdict=verdict,
            summary=summary.sentence(),
            properties=tuple(self._properties()),
            promises=tuple(self._promises(verdict)),
            assumptions=tuple(_assumptions(self.station)),
            not_covered=wording.NOT_COVERED,
            **self.findings,
        )

    def _properties(self) -> Iterator[Property]:
        """Each property leans on the others, so one that is broken leaves the rest undecided."""
        shares = self.shares
        for code, title in wording.PROPERTIES.items():
            if self.cases is None or self.cases[code] or (shares and shares.staff[code]):
                broken = self.met and self.met.code == code
                yield Property(
                    code=code,
                    title=title.sentence(),
                    cases=self.cases[code] if self.cases else 0,
                    verdict=Verdict.UNSAFE if broken else self.dangers_verdict,
                    by_apparatus=shares.apparatus[code] if shares else None,
                    on_unused_ways=shares.unused[code] if shares else None,
                    by_staff=shares.staff[code] if shares else None,
                )

    def _promises(self, verdict: Verdict) -> Iterator[Promise]:
        broken = self.met.promise.entry if self.met and self.met.promise else None
        rest = verdict if verdict is Verdict.PROVED else Verdict.UNDECIDED
        for entry, each in {each.entry: each for each in self.station.promises}.items():
            own = Verdict.UNSAFE if entry == broken else rest
            yield Promise(text=each.text, clause=each.source.clause, verdict=own)


def _uncapitalised(text: Text) -> Text:
    return Text(text.nl[:1].lower() + text.nl[1:], text.en[:1].lower() + text.en[1:])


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
        posts = ", ".join(dict.fromkeys(station.parts[part].worked_by for part in parts))
        text = wording.NEVER.fill(
            breach=wording.AT_POSTS.fill(breach=reason, posts=posts)
        ).sentence()
        yield Assumption(text=text, clause=clause, parts=tuple(parts))
    yield from (Assumption(text=text, declared=False) for text in wording.STANDING)
