"""The workbench on which apparatus kinds assemble the model."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from stations.interlocking.conditions import Condition, parse_condition
from stations.interlocking.errors import Problem, StationError, WordingError, unknown
from stations.interlocking.logic import TRUE, Expr, Is, both, negate
from stations.interlocking.model import Action, Effect, PartId, Rule, Source, Var
from stations.interlocking.names import Names
from stations.interlocking.parts import Catalogue, Part
from stations.interlocking.schema.base import Fact, Provenance
from stations.interlocking.schema.documents import Document, Where
from stations.interlocking.schema.station import StationSpec
from stations.interlocking.text import Text


@dataclass(frozen=True, slots=True)
class Hold:
    """While `holder` is `active`, nobody may move anything so that `kept` stops being true.

    With `frozen` set, that part may not move at all, whichever way it lies.
    """

    holder: Part
    active: Expr
    why: Text
    source: Source
    lock: str
    where: Where
    kept: Expr = TRUE
    frozen: Part | None = None


class Builder:
    def __init__(self, spec: StationSpec, document: Document, kinds: Sequence[str]) -> None:
        self.spec = spec
        self.document = document
        self.parts = Catalogue(list(spec.posts), kinds, Names.of(spec))
        self.vars: list[Var] = []
        self.initial: list[int] = []
        self.inputs: set[int] = set()
        self.actions: list[Action] = []
        self.rules: list[Rule] = []
        self.holds: list[Hold] = []
        self.problems: list[Problem] = []
        self.where: Where = ()
        self.window_roles: dict[str, str] = {}
        self.worded: dict[tuple[Condition, str], tuple[Text, str, tuple[PartId, ...]]] = {}
        self._clauses = {clause.id: clause for clause in spec.clauses}

    @contextmanager
    def at(self, *where: str | int) -> Iterator[None]:
        """Record a mistake made inside as a problem at this place in the files, and carry on."""
        outer, self.where = self.where, where
        try:
            yield
        except WordingError as error:
            self.problems.append(self.document.problem(where, error.text))
        except StationError as error:
            self.problems += error.problems
        finally:
            self.where = outer

    def stop_on_problems(self) -> None:
        if self.problems:
            raise StationError(self.problems)

    def source(self, fact: Fact, around: Source | None = None) -> Source:
        around, clauses = around or Source(), self._clauses
        if fact.clause and fact.clause not in clauses:
            raise unknown("clause", fact.clause, clauses)
        if (cited := clauses.get(fact.clause)) and cited.provenance != Provenance.DOCUMENTED:
            # A fact is no more certain than the clause that it rests on.
            around = Source(cited.id, cited.provenance, cited.note or around.note)
        provenance = fact.provenance or around.provenance
        note = fact.note or (around.note if provenance == around.provenance else None)
        if provenance != Provenance.DOCUMENTED and note is None:
            raise WordingError(
                f"what is {provenance} needs a 'note' that says how and why",
                f"bij wat '{provenance}' is hoort een 'note' die zegt hoe en waarom",
            )
        return Source(fact.clause or around.clause, provenance, note)

    def var(self, part: Part, values: Sequence[str], rest: str = "", role: str = "") -> Var:
        """The part's main variable, or a further one with a `role`. Values become state words."""
        name = f"{part.id}:{role}" if role else part.id
        var = Var(len(self.vars), name, part.id, tuple(values))
        self.vars.append(var)
        self.initial.append(values.index(rest) if rest else 0)
        part.states.update({v: var.is_(v) for v in values if v not in part.states and v != "none"})
        if role:
            part.extra[role] = var
        else:
            part.var, part.rest = var, rest or values[0]
        return var

    def move(
        self, part: Part, verb: str, start: Expr, value: str, *, outward: bool, side: str = ""
    ) -> Action:
        """An action that puts the part itself in a position."""
        action = self.action(part, verb, start, side)
        action.goal, action.outward = part.var.is_(value), outward
        action.effects.append(part.var.becomes(value, by_hand=True))
        action.moves[part.var.index] = part.var.values.index(value)
        return action

    def action(self, part: Part, verb: str, start: Expr = TRUE, side: str = "") -> Action:
        action = Action(part.worked_by, verb, part.id, side, start, parts=(part.id,))
        part.actions.append(action)
        self.actions.append(action)
        return action

    def rule(self, when: Expr, *effects: Effect, seconds: float = 0) -> None:
        if seconds:
            # A timer runs only while it has something left to do.
            sizes = {effect.var: len(self.vars[effect.var].values) for effect in effects}
            done = both(*(Is(e.var, 1 << e.value, sizes[e.var]) for e in effects))
            when = both(when, negate(done))
        self.rules.append(Rule(when, effects, max(1, round(seconds * 1000)) if seconds else 0))

    def condition(self, text: str, post: str = "") -> Condition:
        return parse_condition(text, self.parts, (post,))

    def expr(self, text: str, post: str = "") -> Expr:
        return self.condition(text, post).expr

    def effects(self, lines: Sequence[str], post: str, *, by_hand: bool = False) -> list[Effect]:
        """Read lines of the form `PART STATE [while CONDITION]`."""
        effects = []
        for line in lines:
            target, _, period = line.partition(" while ")
            when = self.expr(period, post) if period else TRUE
            for wanted in self.condition(target, post).conjuncts():
                effects.append(replace(self._setting(wanted), when=when, by_hand=by_hand))
        return effects

    def _setting(self, wanted: Condition) -> Effect:
        expr = wanted.expr
        if not isinstance(expr, Is) or expr.mask.bit_count() != 1 or expr.var in self.inputs:
            raise WordingError(
                f"'{wanted.wording().en}' is not something that can be set",
                f"'{wanted.wording().nl}' is niet in te stellen",
            )
        return Effect(expr.var, expr.mask.bit_length() - 1)

    def blamed(self, parts: Sequence[Part]) -> tuple[PartId, ...]:
        """The visible parts that stand for these in a refusal."""
        shown = (
            self.parts.one(p.spec.shown_as, p.worked_by).part if p.spec.shown_as else p
            for p in parts
        )
        return tuple(dict.fromkeys(part.id for part in shown))
