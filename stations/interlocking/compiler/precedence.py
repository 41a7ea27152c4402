"""The order that a train's procedure demands without being told.

What protects a train comes before the act that lets it come, and nothing is given back or reported
behind it before the wait that stands just above. All other steps are free in any order.
"""

from collections.abc import Callable, Iterator, Sequence

from stations.interlocking.building.builder import Builder
from stations.interlocking.logic import Is, literals, variables
from stations.interlocking.model import called
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part
from stations.interlocking.procedures.planner import lays_road
from stations.interlocking.procedures.procedure import Procedure, Role, Step, StepKind
from stations.interlocking.track.graph import Track

_SPRINGING = ("hold", "release", "crank")


class Precedence:
    def __init__(self, b: Builder, track: Track) -> None:
        self.b = b
        arms = (arm for mast in track.masts.values() for arm in mast.arms)
        self.calls = {
            arm: [t for t in literals(called(b.rules, arm.var)) if not self._at_rest(t)]
            for arm in arms
        }

    def mark_admitting(self, procedure: Procedure, role: Role) -> None:
        """The acts that clear a signal, and a consent with which a post ends its preparations."""
        if procedure.mast is None:
            return
        acts = [step for step in role.steps if step.kind is StepKind.ACT]
        last = {(arm, step.behind): step for step in acts for arm in self._arms_called(step)}
        for step in (*last.values(), *(step for step in acts if step.route)):
            step.admits = True
        before = [step for step in acts if not step.behind]
        closing = [step for step in before if step.admits or self._consents(step)]
        if any(arm.worked_by == role.post for arm in procedure.mast.arms):
            # The signal may hang on relays, and then no act is seen to clear it.
            closing = [step for step in before if step.admits] or before
        for step in closing[-1:]:
            step.admits = True

    def demand(self, role: Role, is_free: Callable[[Step], bool]) -> None:
        """Make each step that lets a train come require the steps that protect it.

        `is_free` says whether a step's author has said himself what it must precede.
        """
        for place, step in enumerate(role.steps):
            if step.admits:
                earlier = _since_last_signal(role.steps[:place], step)
                for other in earlier:
                    if not is_free(other):
                        self._put_before(other, step, earlier)
            elif step.behind and step.gate and not step.is_work and not is_free(step):
                for later in self._held_back(step, role.steps[place + 1 :]):
                    later.requires |= step.requires if step.kind is StepKind.HEAR else step.bit

    def _put_before(self, step: Step, admitting: Step, mates: Sequence[Step]) -> None:
        later = [mate for mate in mates if mate.index > step.index]
        if step.kind is StepKind.ACT:
            admitting.requires |= step.bit if self._protects(step, later) else 0
        elif step.kind is StepKind.HEAR:
            admitting.requires |= step.requires if _is_answer(step, mates) else 0
        elif step.gate and step.gate.expr is not None:
            read = variables(step.gate.expr)
            parts = [self._part(var) for var in read]
            if any(read & _written(mate) for mate in later) or any(map(_announces, parts)):
                return
            if step.kind is StepKind.CHECK or all(part.kind.traits.stays_put for part in parts):
                admitting.relies_on += (step,)
            else:
                admitting.requires |= step.bit

    def _protects(self, step: Step, later: Sequence[Step]) -> bool:
        """Whether this act protects the train.

        Every act does, but for one that lets another post send a train, or prepares for that.
        """
        assert step.part is not None and step.command is not None
        if lays_road(step.part) or step.part.kind.traits.is_gate:
            return True
        if step.minor or step.command.verb in _SPRINGING or self._consents(step):
            return False
        guards = (a.guard for mate in later if self._consents(mate) for a in mate.actions)
        prepares = any(_written(step) & variables(guard) for guard in guards)
        return not (prepares or restores_signal(step))

    def _held_back(self, wait: Step, later: Sequence[Step]) -> Iterator[Step]:
        """The later steps that may not be taken until this wait is over.

        A message holds back the window that answers it; the train, the word that it is by.
        """
        assert wait.gate is not None
        work = [step for step in later if step.is_work]
        if wait.kind is StepKind.HEAR:
            yield from ([step for step in work if self._consents(step)] or work)[:1]
        elif wait.gate.milestone:
            # Putting a control back too soon is judged by what it does to the train's road.
            yield from (s for s in work[:1] if all(action.outward for action in s.actions))
            yield from [step for step in work if step.kind is StepKind.SEND][:1]

    def _arms_called(self, step: Step) -> list[Part]:
        effects = [effect for action in step.actions for effect in action.effects]
        return [
            arm
            for arm, tests in self.calls.items()
            if arm.worked_by == step.post and not step.route
            if any(t.var == e.var and t.mask >> e.value & 1 for t in tests for e in effects)
        ]

    def _consents(self, step: Step) -> bool:
        """Whether it frees a window at another post."""
        freed = (
            self._part(effect.var)
            for action in step.actions
            for effect in action.effects
            if self.b.vars[effect.var].values[effect.value] == "free"
        )
        return any(part.kind is PartKind.VENSTER and part.post != step.post for part in freed)

    def _at_rest(self, test: Is) -> bool:
        return bool(test.mask >> self.b.initial[test.var] & 1)

    def _part(self, var: int) -> Part:
        return self.b.parts[self.b.vars[var].part]


def _since_last_signal(earlier: Sequence[Step], step: Step) -> list[Step]:
    """The earlier steps that serve the same movement as this one.

    Behind the train each signal begins a new movement; before it, all serve the same one.
    """
    mates = [mate for mate in earlier if mate.behind == step.behind]
    if step.behind:
        start = max((place + 1 for place, mate in enumerate(mates) if mate.admits), default=0)
        return mates[start:]
    return [mate for mate in mates if not mate.admits]


def _written(step: Step) -> set[int]:
    return {effect.var for action in step.actions for effect in action.effects}


def _announces(part: Part) -> bool:
    """Whether this window tells that a train is coming, which need not be waited for."""
    return getattr(part.spec, "role", "") == "voorbijgangsvenster"


def _is_answer(heard: Step, mates: Sequence[Step]) -> bool:
    assert heard.gate is not None
    sender = heard.gate.milestone.split()[0]
    return any(m.command and m.command.target == sender for m in mates if m.index < heard.index)


def restores_signal(step: Step) -> bool:
    if step.part is None or all(action.outward for action in step.actions):
        return False
    return getattr(step.part.spec, "works", "") == "signal" or step.part.kind is PartKind.KNOP
