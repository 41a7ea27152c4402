"""Runs a model. It has no clock of its own: callers say what time it is."""

from stations.interlocking.logic import holds
from stations.interlocking.model import Action, Model, Term, Write

# Circuits that chase each other for ever must not hang the run.
MAX_PASSES = 40


class Engine:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.values = list(model.initial)
        self.timers: dict[int, int] = {}
        self.stuck: dict[int, int] = {}
        """For each failed variable, the values that it can no longer take, as a bit set."""
        self.changed: set[int] = set()
        """Variables written since the caller last emptied this."""
        self._due_rules = 0
        self._due_timed = 0

    def copy(self) -> "Engine":
        twin = Engine(self.model)
        twin.values, twin.timers, twin.stuck = self.values[:], dict(self.timers), dict(self.stuck)
        return twin

    def allows(self, action: Action) -> bool:
        return bool(self.model.guards[action](self.values))

    def failing(self, action: Action) -> list[Term]:
        return [term for term in action.terms if not holds(term.expr, self.values)]

    def perform(self, action: Action, now: int) -> None:
        """Carry out an action that `allows` has passed."""
        self._write(self.model.action_writes[action])
        self._settle(now)

    def anticipate(self, action: Action) -> None:
        """Apply only an action's own effects. For a copy, when no guard hangs on what follows."""
        self._write(self.model.action_writes[action])

    def set_input(self, var: int, value: int, now: int) -> None:
        if self.values[var] != value:
            self._change(var, value)
            self._settle(now)

    def next_timer(self) -> tuple[int, int] | None:
        """The moment and the number of the timed rule that runs out first."""
        return min(zip(self.timers.values(), self.timers, strict=True)) if self.timers else None

    def expire(self, rule: int, now: int) -> None:
        del self.timers[rule]
        self._write(self.model.timed_code[rule][1])
        self._settle(now)

    def refresh(self, now: int) -> bool:
        """Look at every rule afresh, as after a repair. False if the rules do not come to rest."""
        self._due_rules = (1 << len(self.model.rules)) - 1
        self._due_timed = (1 << len(self.model.timed)) - 1
        return self._settle(now)

    def _write(self, writes: tuple[Write, ...]) -> None:
        values, stuck = self.values, self.stuck
        chosen: dict[int, int] = {}
        for var, value, test, by_hand in writes:
            if var not in chosen and (test is None or test(values)):
                jammed = stuck and not by_hand and stuck.get(var, 0) >> value & 1
                chosen[var] = values[var] if jammed else value
        for var, value in chosen.items():
            if values[var] != value:
                self._change(var, value)

    def _change(self, var: int, value: int) -> None:
        self.values[var] = value
        self.changed.add(var)
        self._due_rules |= self.model.rules_woken[var][value]
        self._due_timed |= self.model.timed_readers[var]

    def _settle(self, now: int) -> bool:
        code, values = self.model.rule_code, self.values
        passes = 0
        while self._due_rules and passes < MAX_PASSES:
            passes += 1
            ahead, self._due_rules = self._due_rules, 0
            while ahead:
                bit = ahead & -ahead
                ahead ^= bit
                test, writes = code[bit.bit_length() - 1]
                if test(values):
                    self._write(writes)
                    # Of the rules that this woke, the later ones still get their turn in this pass.
                    later = self._due_rules & -(bit << 1)
                    ahead |= later
                    self._due_rules ^= later
        at_rest, self._due_rules = not self._due_rules, 0
        if self._due_timed:
            self._wind_timers(now)
        return at_rest

    def _wind_timers(self, now: int) -> None:
        due, self._due_timed = self._due_timed, 0
        while due:
            index = (due & -due).bit_length() - 1
            due &= due - 1
            if not self.model.timed_code[index][0](self.values):
                self.timers.pop(index, None)
            elif index not in self.timers:
                self.timers[index] = now + self.model.timed[index].delay
