"""A compiled station: one edition, ready to be read, drawn, worked and proved."""

from collections.abc import Set
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress
from operator import ne

from stations.interlocking.conditions import Condition
from stations.interlocking.logic import Expr, Test, Values, tester, variables
from stations.interlocking.model import Action, Model, Source, called
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Catalogue, Part
from stations.interlocking.procedures.procedure import Procedure, Step
from stations.interlocking.schema.station import Clause, StationSpec
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Lane, Mast, Track
from stations.interlocking.track.routes import Entrance


@dataclass(frozen=True, slots=True)
class Assumed:
    """The fields are those of the station format; `seals` has become part of `actions`."""

    text: Text
    source: Source
    period: Expr
    actions: tuple[Action, ...]
    only_if: Expr
    left_alone: tuple[Part, ...]
    behind: tuple[Part, ...]
    seen_free: tuple[Part, ...]
    unlocked: tuple[Part, ...]
    switched_out: tuple[Part, ...]
    hand_shunting: tuple[Part, ...]
    no_stock: tuple[str, ...]
    no_entry: tuple[str, ...] = ()

    @property
    def parts(self) -> tuple[str, ...]:
        named = (self.left_alone, self.seen_free, self.unlocked, self.switched_out)
        ids = [part.id for parts in (*named, self.hand_shunting) for part in parts]
        return tuple(dict.fromkeys([*ids, *(action.part for action in self.actions)]))


@dataclass(frozen=True, slots=True)
class Occurrence:
    """That `condition` holds, or one of the `actions` is taken."""

    condition: Expr
    actions: tuple[Action, ...]


@dataclass(frozen=True, slots=True)
class Promised:
    """One column of a promise. `entry` is its place in the station's list.

    Once `after` holds, `keeps` does too, until all of `until` has come about in that order.
    """

    entry: int
    text: Text
    source: Source
    keeps: Condition
    after: Expr
    until: tuple[Occurrence, ...]


@dataclass(eq=False)
class CompiledStation:
    spec: StationSpec
    parts: Catalogue
    model: Model
    track: Track
    procedures: dict[str, Procedure]
    layout_source: Source
    assumptions: tuple[Assumed, ...] = ()
    known_journeys: dict[tuple[str, str], list[tuple[Procedure, ...]]] = field(default_factory=dict)
    promises: tuple[Promised, ...] = ()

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
            left.update(
                part for part in away if not procedure.origin or part.kind is PartKind.SLEUTEL
            )
        return frozenset(left)

    @cached_property
    def bells(self) -> dict[int, Part]:
        return {part.var.index: part for part in self.parts if part.kind is PartKind.SCHEL}

    @cached_property
    def restraints(self) -> dict[Action, list[Assumed]]:
        """For each action, the assumptions that say when it may be taken."""
        found: dict[Action, list[Assumed]] = {}
        for assumed in self.assumptions:
            for action in assumed.actions:
                found.setdefault(action, []).append(assumed)
        return found

    @cached_property
    def admitting_steps(self) -> dict[Action, list[tuple[Procedure, Step]]]:
        """For each action, the steps in which it lets a train come."""
        found: dict[Action, list[tuple[Procedure, Step]]] = {}
        for procedure in self.procedures.values():
            for step in procedure.steps:
                for action in step.actions if step.admits and procedure.graded else ():
                    found.setdefault(action, []).append((procedure, step))
        return found

    def clause_of_duty(self, part: Part) -> str:
        """The clause that says how this part is to be guarded for a train."""
        naming = (a for a in self.assumptions if part in (*a.left_alone, *a.seen_free, *a.unlocked))
        clauses = [*(assumed.source.clause for assumed in naming), self.spec.general_clause]
        return next(filter(None, clauses), part.source.clause)

    @cached_property
    def waiting_lanes(self) -> dict[Mast, list[Lane]]:
        """Where trains stop for each signal."""
        lanes = self.track.lanes.values()
        masts = self.track.masts.values()
        return {mast: [lane for lane in lanes if lane.mast is mast] for mast in masts}

    @cached_property
    def calls(self) -> dict[Part, Expr]:
        """For each main signal, what its controls must say for it to leave stop."""
        arms = (arm for mast in self.track.masts.values() for arm in mast.arms)
        return {arm: called(self.model.rules, arm.var) for arm in arms}

    def called_by(self, changed: Set[int]) -> list[Part]:
        """The main signals that these variables bear on. An NX panel sees to its own."""
        return [arm for arm, read in self._read_by_signals.items() if not read.isdisjoint(changed)]

    def bolted_by(self, changed: Set[int]) -> list[Part]:
        """The points whose locking these variables bear on."""
        return [part for part, read in self._read_by_bolts.items() if not read.isdisjoint(changed)]

    @cached_property
    def _read_by_signals(self) -> dict[Part, frozenset[int]]:
        panel = {part.signal for part in self.parts if isinstance(part, Entrance)}
        calls = ((arm, call) for arm, call in self.calls.items() if arm not in panel)
        return {arm: variables(call) | {arm.var.index} for arm, call in calls}

    @cached_property
    def _read_by_bolts(self) -> dict[Part, frozenset[int]]:
        return {p: variables(p.state("locked")) for p in self.parts if p.kind is PartKind.WISSEL}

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
