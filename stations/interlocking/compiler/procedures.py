"""Compiles procedures: fills in each column and works out what must come before what."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from stations.interlocking.building.builder import Builder
from stations.interlocking.compiler.columns import fill, filled, is_blank
from stations.interlocking.compiler.precedence import Precedence
from stations.interlocking.compiler.steps import StepReader
from stations.interlocking.errors import StationError, WordingError, unknown
from stations.interlocking.logic import Is, literals, variables
from stations.interlocking.model import Action
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import spec_of
from stations.interlocking.procedures.procedure import Position, Procedure, Role, Step, StepKind
from stations.interlocking.schema.layout import SignalSpec
from stations.interlocking.schema.procedures import ProcedureSpec, StepSpec
from stations.interlocking.track.graph import Track, ahead
from stations.interlocking.track.places import find_mast, find_place


def compile_procedures(b: Builder, track: Track) -> dict[str, Procedure]:
    procedures: dict[str, Procedure] = {}
    precedence = Precedence(b, track)
    for family, spec in b.spec.procedures.items():
        for column in spec.columns or ({},):
            with b.at("procedures", family):
                procedure = _Column(b, track, family, spec, column).compile(precedence)
                if procedures.setdefault(procedure.id, procedure) is not procedure:
                    raise WordingError(
                        "each column needs an 'id' of its own",
                        "elke kolom heeft een eigen 'id' nodig",
                    )
    for procedure in procedures.values():
        procedure.rivals = frozenset(p.id for p in procedures.values() if _clash(procedure, p))
    return procedures


def _sections(procedure: Procedure) -> frozenset[str]:
    """The sections of a procedure's NX routes. Routes clash where they share one."""
    return frozenset(s.id for step in procedure.steps if step.route for s in step.route.sections)


def _clash(one: Procedure, other: Procedure) -> bool:
    return bool(one.claims & other.claims) or any(
        role.conflicts(other.roles[post]) for post, role in one.roles.items() if post in other.roles
    )


class _Column:
    def __init__(
        self, b: Builder, track: Track, family: str, spec: ProcedureSpec, column: Mapping[str, str]
    ) -> None:
        self.b, self.track, self.column = b, track, column
        self.spec = spec = filled(spec, column, "steps", "columns")
        self.lines: dict[int, StepSpec] = {}
        name = column.get("id", "")
        self.procedure = Procedure(
            id=f"{family}/{name}" if name else family,
            family=family,
            column=name,
            title=spec.title,
            source=b.source(spec),
            lead=b.parts.post(spec.lead),
            through=spec.through.lower() not in ("false", "no"),
            yard=spec.yard,
            fault=b.parts.one(spec.fault, b.parts.post(spec.lead)).part if spec.fault else None,
            on_demand=spec.on_demand,
            graded=spec.graded,
            claims=frozenset(word for claim in spec.claims for word in claim.split()),
        )

    def compile(self, precedence: Precedence) -> Procedure:
        self._journey()
        known = len(self.b.problems)
        self._read_steps()
        if len(self.b.problems) == known:
            for role in self.procedure.roles.values():
                precedence.mark_admitting(self.procedure, role)
            for step in self.procedure.steps:
                with self.b.at("procedures", self.procedure.family, "steps", step.line):
                    self._order(step)
            for role in self.procedure.roles.values():
                precedence.demand(role, lambda step: bool(self.lines[step.line].before))
                self._summarise(role)
            self.procedure.claims |= _sections(self.procedure)
        return self.procedure

    def _journey(self) -> None:
        spec, procedure = self.spec, self.procedure
        if not (spec.origin or spec.destination or spec.signal):
            return
        if not (spec.origin and spec.destination and spec.signal):
            raise WordingError(
                "a procedure for a train needs 'from', 'to' and 'signal'",
                "een procedure voor een trein heeft 'from', 'to' en 'signal' nodig",
            )
        with self._key("from"):
            procedure.origin = find_place(spec.origin, self.track)
        with self._key("to"):
            procedure.destination = find_place(spec.destination, self.track)
        with self._key("via"):
            procedure.via = tuple(find_place(place, self.track) for place in spec.via)
        with self._key("signal"):
            mast = procedure.mast = find_mast(spec.signal, self.b.parts, self.track)
        procedure.shunting = spec_of(self.b.parts.one(spec.signal).part, SignalSpec).shunting
        starts = self.track.starts(procedure.origin, mast.direction)
        lanes = (lane for start in starts for lane in ahead(start))
        if not any(lane.mast is mast and procedure.destination in lane.reaches for lane in lanes):
            raise WordingError(
                f"no track leads from {procedure.origin} past {spec.signal} "
                f"to {procedure.destination}",
                f"er loopt geen spoor van {procedure.origin} langs {spec.signal} "
                f"naar {procedure.destination}",
            )

    @contextmanager
    def _key(self, key: str) -> Iterator[None]:
        """Give up on the procedure, with the line of this key."""
        try:
            yield
        except WordingError as error:
            where = ("procedures", self.procedure.family, key)
            raise StationError([self.b.document.problem(where, error.text)]) from error

    def _read_steps(self) -> None:
        procedure, reader = self.procedure, StepReader(self.b, self.track)
        shared = {
            ref.part
            for name in self.spec.shares
            for ref in self.b.parts.find(name, (procedure.lead,))
        }
        for line, written in enumerate(self.spec.steps):
            with self.b.at("procedures", procedure.family, "steps", line):
                spec = self.lines[line] = filled(written, self.column)
                words = (written.do or written.wait or written.observe).split()
                if spec.behind and words and not is_blank(words[0], self.column):
                    self._begin_behind(self.b.parts.post(fill(words[0], self.column)), spec.behind)
                if words and not (spec.do or spec.wait or spec.observe):
                    continue
                for step in reader.read(spec, line, procedure.source):
                    role = procedure.roles.setdefault(step.post, Role(step.post))
                    step.index, step.behind = len(procedure.steps), role.pivot is not None
                    step.shared = step.part in shared
                    role.steps.append(step)
                    procedure.steps.append(step)

    def _begin_behind(self, post: str, signal: str) -> None:
        """Make this post's steps from here on follow the train."""
        if self.procedure.mast is None:
            raise WordingError(
                "'behind' belongs in a procedure for a train",
                "'behind' hoort in een procedure voor een trein",
            )
        role = self.procedure.roles.setdefault(post, Role(post))
        own = signal.lower() in ("true", "yes")
        role.pivot = self.procedure.mast if own else find_mast(signal, self.b.parts, self.track)

    def _named(self, name: str) -> list[Step]:
        names = [written.id for written in self.spec.steps if written.id]
        if name not in names:
            raise unknown("step id", name, names)
        return [step for step in self.procedure.steps if step.id == name]

    def _order(self, step: Step) -> None:
        spec, mates = self.lines[step.line], self.procedure.roles[step.post].steps
        earlier = [mate for mate in mates if mate.index < step.index]
        if step.kind is StepKind.HEAR:
            step.requires |= self._sender(step, earlier).bit
        for name in spec.after:
            for other in self._named(name):
                step.requires |= other.requires if other.kind is StepKind.HEAR else other.bit
        for later in [s for name in spec.before for s in self._named(name)] or self._deadline(step):
            later.requires |= step.bit
        if step.kind is StepKind.ACT:
            self._relate(step, earlier)
        step.cites = tuple(cited for words in spec.cites for cited in self._row(words))

    def _row(self, words: str) -> list[Step]:
        """The first step in a row such as `II 4`. A column may leave that row out."""
        name, _, row = words.partition(" ")
        post, rows = self.b.parts.post(name), [s.row for s in self.spec.steps if s.row]
        if row not in rows:
            raise unknown("row", row, rows)
        return [s for s in self.procedure.steps if (s.post, s.row) == (post, row)][:1]

    def _sender(self, step: Step, earlier: list[Step]) -> Step:
        """The step that sends the message which this one hears.

        The n-th time a post hears a message, it is the n-th time that one is sent.
        """
        assert step.gate is not None
        message = step.gate.milestone
        nth = sum(s.gate is not None and s.gate.milestone == message for s in earlier)
        sent = [s for s in self.procedure.steps if str(s.command) == message]
        if nth >= len(sent):
            raise WordingError(
                f"no step sends this message; add 'do: {message}'",
                f"geen stap stuurt dit bericht; voeg 'do: {message}' toe",
            )
        return sent[nth]

    def _deadline(self, step: Step) -> list[Step]:
        """The acts before which this check or message is due.

        A check or message is due before the train is let come, or else before the next move.
        """
        if step.kind is not StepKind.CHECK and (step.kind is not StepKind.SEND or step.behind):
            return []
        acts = [
            mate
            for mate in self.procedure.roles[step.post].steps
            if mate.kind is StepKind.ACT and mate.index > step.index and mate.behind == step.behind
        ]
        if self.procedure.mast and not step.behind:
            return [act for act in acts if act.admits][:1] or acts[-1:]
        return acts[:1]

    @staticmethod
    def _relate(step: Step, earlier: list[Step]) -> None:
        assert step.part is not None
        moved = {var for action in step.actions for var in action.moves}
        for other in earlier:
            if other.kind is StepKind.ACT and other.part is step.part:
                step.same_part |= other.bit
            expr = other.gate.expr if other.gate and other.kind is StepKind.WAIT else None
            if expr is not None and variables(expr) & moved:
                step.passes_over |= other.bit
        if (
            step.part.kind is PartKind.VENSTER
            and step.part.rest == "blocked"
            and not step.passes_over
        ):
            # Blocked is also how it looks before it has been freed at all.
            step.goal = None

    def _summarise(self, role: Role) -> None:
        role.pivot = role.pivot or self.procedure.mast
        role.all = sum(step.bit for step in role.steps)
        role.before = sum(step.bit for step in role.steps if not step.behind)
        early = sum(step.bit for step in role.steps if step.early)
        role.early = role.before & ((1 << early.bit_length()) - 1)
        role.work = sum(step.bit for step in role.steps if step.is_work and not step.minor)
        self.procedure.work |= sum(step.bit for step in role.steps if step.is_work)
        self.procedure.awaited |= role.work
        actions = [action for step in role.steps if not step.shared for action in step.actions]
        shared = {s.part.var.index for s in role.steps if s.shared and s.part}
        role.moves = frozenset(var for action in actions for var in action.moves) - shared
        role.sets = frozenset(pair for var in role.moves for pair in self._positions(var, actions))
        tests = (test for a in actions for test in literals(a.guard) if test.var not in shared)
        role.minds = frozenset(pair for test in tests for pair in self._told_from_rest(test))

    def _positions(self, var: int, actions: list[Action]) -> list[Position]:
        """Where these actions put a variable: anywhere, if they only restore it."""
        taken = {action.moves[var] for action in actions if var in action.moves}
        values = taken - {self.b.initial[var]} or range(len(self.b.vars[var].values))
        return [(var, value) for value in values]

    def _told_from_rest(self, test: Is) -> list[Position]:
        at_rest = test.mask >> self.b.initial[test.var] & 1
        values = range(len(self.b.vars[test.var].values))
        return [(test.var, value) for value in values if test.mask >> value & 1 != at_rest]
