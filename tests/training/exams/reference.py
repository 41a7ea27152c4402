"""What an exam should do, in seconds and option ids. It shares no code with the product.

The exam has a single choice worth 1, an essay, and a task worth 1 that nobody ever passes.
"""

from dataclasses import dataclass, field, replace

GRACE, LAST_SECONDS, TASK_MINUTES = 10, 300, 12


@dataclass(frozen=True)
class Version:
    """`options` are (id, words). Mending a spelling keeps the id, and any other edit does not."""

    options: tuple[tuple[int, str], ...]
    right: int

    @property
    def ids(self):
        return [option for option, _words in self.options]


@dataclass(frozen=True)
class Rules:
    essay_points: int = 4
    essay_required: bool = False
    pass_mark: int = 50


@dataclass
class Sitting:
    trainee: int
    rules: Rules
    seen: int
    keyed_up_to: int = 0
    open: bool = True
    used: int = 0
    # Minutes given at reopening, less the extra ones of that moment.
    reopened_with: int | None = None
    chosen: tuple[int, str] | None = None
    late: list = field(default_factory=list)
    essay: str | None = None
    essay_share: float | None = None
    # "", "live", "held", "over" or "cut short"
    task: str = ""
    task_used: int = 0


class Exam:
    def __init__(self, first):
        self.minutes, self.rules = TASK_MINUTES, Rules()
        self.versions, self.pinned = [first], 0
        self.extra_minutes, self.extra_attempts = [0, 0], [0, 0]
        self.sittings = []

    def left(self, sitting):
        minutes = self.minutes if sitting.reopened_with is None else sitting.reopened_with
        return 60 * (minutes + self.extra_minutes[sitting.trainee]) - sitting.used

    def task_left(self, sitting):
        stretch = 1 + self.extra_minutes[sitting.trainee] / self.minutes
        return 60 * TASK_MINUTES * stretch - sitting.task_used

    def of(self, trainee):
        return [each for each in self.sittings if each.trainee == trainee]

    def under_way(self, trainee):
        return next((each for each in self.of(trainee) if each.open), None)

    def may_start(self, trainee):
        return len(self.of(trainee)) < 1 + self.extra_attempts[trainee]

    def start(self, trainee):
        self.sittings.append(Sitting(trainee, self.rules, self.pinned))

    def wait(self, seconds):
        for each in self.sittings:
            if each.open and each.task != "held":
                if each.task == "live":
                    each.task_used += max(0, min(seconds, self.left(each), self.task_left(each)))
                each.used += seconds

    def close_what_is_due(self):
        for each in (each for each in self.sittings if each.open):
            if each.task in ("live", "held") and min(self.left(each), self.task_left(each)) <= 0:
                each.task = "cut short" if self.task_left(each) > 0 else "over"
            if self.left(each) < -GRACE:
                self.hand_in(each)

    def hand_in(self, sitting):
        sitting.open = False
        if sitting.task in ("live", "held"):
            sitting.task = "cut short"

    def times_left(self):
        """For each attempt under way and each task under way."""
        running = [each for each in self.sittings if each.open]
        at_work = [each for each in running if each.task in ("live", "held")]
        return [*map(self.left, running), *map(self.task_left, at_work)]

    def ends_work(self, before):
        return any(
            LAST_SECONDS > now < was for was, now in zip(before, self.times_left(), strict=True)
        )

    def reopen(self, sitting, minutes):
        sitting.open, sitting.used = True, 0
        sitting.reopened_with = minutes - self.extra_minutes[sitting.trainee]

    def regraded(self, sitting):
        if sitting.open:
            return sitting
        return replace(sitting, rules=self.rules, keyed_up_to=len(self.versions) - 1)

    def choice_mark(self, sitting):
        if sitting.chosen is None:
            return 0
        seen, option = self.versions[sitting.seen], sitting.chosen[0]
        later = self.versions[sitting.seen : sitting.keyed_up_to + 1]
        fitting = [each for each in later if option in each.ids and each.right in seen.ids]
        return int([seen, *fitting][-1].right == option)

    def result(self, sitting):
        """The percentage and the verdict."""
        share, rules = sitting.essay_share, sitting.rules
        if sitting.open or (share is None and sitting.essay):
            return None, None
        earned = self.choice_mark(sitting) + (share or 0) * rules.essay_points
        percent = round(100 * earned / (2 + rules.essay_points), 2)
        lacking = rules.essay_required and 100 * (share or 0) < rules.pass_mark
        return percent, percent >= rules.pass_mark and not lacking
