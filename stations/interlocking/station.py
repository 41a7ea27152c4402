"""A compiled station: one edition, ready to be read, drawn, worked and proved."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress
from operator import ne

from stations.interlocking.assumptions import Assumed
from stations.interlocking.logic import Test, Values, tester, variables
from stations.interlocking.model import Model, Source
from stations.interlocking.parts import Catalogue, Part
from stations.interlocking.procedures import Procedure
from stations.interlocking.schema.station import Clause, StationSpec
from stations.interlocking.track import Track


@dataclass(eq=False)
class Station:
    spec: StationSpec
    parts: Catalogue
    model: Model
    track: Track
    procedures: dict[str, Procedure]
    layout_source: Source
    assumptions: tuple[Assumed, ...] = ()
    known_journeys: dict[tuple[str, str], list[tuple[Procedure, ...]]] = field(default_factory=dict)

    @property
    def slug(self) -> str:
        return self.spec.slug

    @property
    def name(self) -> str:
        return self.spec.name

    @cached_property
    def clauses(self) -> dict[str, Clause]:
        return {clause.id: clause for clause in self.spec.clauses}

    @cached_property
    def playable(self) -> tuple[str, ...]:
        return tuple(code for code, post in self.spec.posts.items() if post.playable)

    @cached_property
    def controls(self) -> dict[str, list[Part]]:
        """For each post, what stays where its hands put it."""
        controls = [part for part in self.parts if part.is_control]
        return {post: [p for p in controls if p.worked_by == post] for post in self.spec.posts}

    @cached_property
    def settings(self) -> frozenset[Part]:
        """The controls that some task is meant to leave off normal, and keys that a train takes."""
        left: set[Part] = set()
        for procedure in self.procedures.values():
            last = {step.part: step for step in procedure.steps if step.part and step.goal}
            away = [part for part, step in last.items() if step.actions[0].outward]
            left.update(part for part in away if not procedure.origin or part.kind == "sleutel")
        return frozenset(left)

    @cached_property
    def bells(self) -> dict[int, Part]:
        return {part.var.index: part for part in self.parts if part.kind == "schel"}

    @cached_property
    def _shown(self) -> dict[str, list[tuple[str, Test]]]:
        return {
            part.id: [(word, tester(expr)) for word, expr in part.states.items() if " " not in word]
            for part in self.parts
            if not part.spec.hidden and part.post in ("", *self.playable)
        }

    @cached_property
    def _showing(self) -> list[list[str]]:
        """For each variable, the visible parts whose look depends on it."""
        showing: list[list[str]] = [[] for _var in self.model.vars]
        for part in self._shown:
            for var in frozenset[int]().union(*map(variables, self.parts[part].states.values())):
                showing[var].append(part)
        return showing

    def appearance(self, values: Values) -> dict[str, str]:
        """For each visible part, the state words that hold, separated by spaces."""
        return {part: self._look(part, values) for part in self._shown}

    def changes(self, before: Values, values: Values) -> dict[str, str]:
        """The appearance of just the parts that look different now."""
        moved = compress(self._showing, map(ne, before, values))
        looks = {part: self._look(part, values) for parts in moved for part in parts}
        return {part: look for part, look in looks.items() if look != self._look(part, before)}

    def _look(self, part: str, values: Values) -> str:
        return " ".join([word for word, test in self._shown[part] if test(values)])
