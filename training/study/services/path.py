"""One person's way through a station, post by post, and what comes next on it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from project.accounts.models import User
from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.models import Edition
from training.runs.models import Seat
from training.runs.modes import GUIDED, PRACTICE, WATCH, Mode
from training.runs.services.passes import Passes
from training.study.models import Mastery, Stage
from training.study.modes import CHAPTER, LESSON
from training.study.services import course, mastery
from training.study.services.chapters import Chapter

SHIFT_LEVEL = 3
"""Easier scenarios only repeat the procedures, so the path does not ask for them."""

_OWN_MODES = (WATCH, GUIDED, PRACTICE, LESSON, CHAPTER)
_NEXT_MODE = {Stage.NEW: WATCH, Stage.WATCHED: GUIDED}


@dataclass(frozen=True)
class Subject:
    """A procedure at a post. Its columns differ only in their track, so any one of them counts."""

    columns: list[tuple[Procedure, Stage]]
    amended: bool

    @property
    def best(self) -> Procedure:
        return max(self.columns, key=lambda column: column[1])[0]

    @property
    def stage(self) -> Stage:
        return max(stage for _, stage in self.columns)

    @property
    def mode(self) -> Mode:
        return _NEXT_MODE.get(self.stage, PRACTICE)


@dataclass(frozen=True)
class Shift:
    key: str
    spec: ScenarioSpec
    passed: bool


@dataclass(frozen=True)
class NextStep:
    """Names a `procedure` or a `scenario`; the lesson has neither."""

    edition: Edition
    title: Text
    mode: Mode
    post: str = ""
    procedure: str = ""
    scenario: str = ""


@dataclass(frozen=True)
class PostPath:
    edition: Edition
    post: str
    subjects: list[Subject]
    shifts: list[Shift]
    lesson: NextStep | None = None
    """The station's first lesson, for someone who has yet to learn anything there."""

    @property
    def mastered(self) -> int:
        return sum(subject.stage == Stage.MASTERED for subject in self.subjects)

    @property
    def next_step(self) -> NextStep | None:
        if self.lesson:
            return self.lesson
        for subject in self.subjects:
            if subject.stage < Stage.MASTERED:
                best = subject.best
                return NextStep(self.edition, best.title, subject.mode, self.post, best.id)
        for shift in self.shifts:
            if not shift.passed:
                title = shift.spec.title
                return NextStep(self.edition, title, PRACTICE, self.post, scenario=shift.key)
        return None


@dataclass(frozen=True)
class _Latest:
    """The run that someone started last."""

    station: int | None = None
    posts: Sequence[str] = ()
    mode: str = ""
    key: str = ""


class Progress:
    """All that one person has done, in three queries however much that is."""

    def __init__(self, user: User) -> None:
        self._user = user
        self._seats = Seat.objects.filter(user=user)
        self._passes = Passes(user)
        self._rows = list(Mastery.objects.filter(user=user))

    @property
    def is_newcomer(self) -> bool:
        return not self._rows

    def paths(self, edition: Edition) -> list[PostPath]:
        """For each post with work to learn; the one that was worked last comes first."""
        is_new_here = all(row.station_id != edition.station_id for row in self._rows)
        paths = [
            PostPath(
                edition,
                post,
                subjects,
                [s for s in self.shifts(edition, post) if s.spec.level >= SHIFT_LEVEL],
                first_lesson([edition]) if is_new_here else None,
            )
            for post in edition.compiled().playable
            if (subjects := self._subjects(edition, post))
        ]
        station, posts = self._latest.station, self._latest.posts
        if station == edition.station_id:
            return sorted(paths, key=lambda path: path.post not in posts)
        return sorted(paths, key=lambda path: not path.shifts)

    def next_chapter(self) -> Chapter | None:
        """The chapter that goes before `next_step`, once the first lesson is done.

        Whoever goes to work at a station leaves the course until they take up a chapter again.
        """
        mode, key = self._latest.mode, self._latest.key
        on_course = mode == CHAPTER.name or (mode == LESSON.name and not self.is_newcomer)
        return course.next_chapter(self._user, key) if on_course else None

    def next_step(self, editions: Sequence[Edition]) -> NextStep | None:
        """The lesson for a newcomer, and else the station worked last or the smallest."""
        if self.is_newcomer and (lesson := first_lesson(editions)):
            return lesson
        ordered = sorted(
            by_size(editions), key=lambda each: each.station_id != self._latest.station
        )
        steps = (path.next_step for edition in ordered for path in self.paths(edition))
        return next(filter(None, steps), None)

    def shifts(self, edition: Edition, post: str = "") -> Iterator[Shift]:
        """The scenarios that are meant for a post, or all of them; the easiest first."""
        station = edition.compiled()
        for key, spec in sorted(station.spec.scenarios.items(), key=lambda item: item[1].level):
            posts = [each for each in spec.posts or station.playable if post in ("", each)]
            if posts:
                passed = self._passes.posts(edition.station_id, key, spec)
                yield Shift(key, spec, posts[0] in passed)

    @cached_property
    def _latest(self) -> _Latest:
        seats = self._seats.filter(run__mode__in=[m.name for m in _OWN_MODES])
        columns = ("run__edition__station", "posts", "run__mode", "run__scenario_key")
        last = seats.order_by("-run__started_at").values_list(*columns).first()
        return _Latest(*last) if last else _Latest()

    def _subjects(self, edition: Edition, post: str) -> list[Subject]:
        station = edition.compiled()
        rows = [r for r in self._rows if (r.station_id, r.post) == (edition.station_id, post)]
        stages = {r.procedure: Stage(r.stage) for r in rows if mastery.still_counts(r, station)}
        undone = {row.procedure for row in rows} - stages.keys()
        return [
            Subject(
                [(column, stages.get(column.id, Stage.NEW)) for column in columns],
                any(column.id in undone for column in columns),
            )
            for columns in families(station, post).values()
        ]


@lru_cache(maxsize=256)
def families(station: CompiledStation, post: str) -> Mapping[str, tuple[Procedure, ...]]:
    """The columns of each procedure that a post has to learn, the ordinary procedures first."""
    found: dict[str, tuple[Procedure, ...]] = {}
    for procedure in station.procedures.values():
        if procedure.graded and mastery.has_work(procedure, post):
            found[procedure.family] = (*found.get(procedure.family, ()), procedure)
    return dict(sorted(found.items(), key=lambda item: _is_special(item[1][0])))


def _is_special(procedure: Procedure) -> bool:
    return not procedure.origin or procedure.yard or procedure.fault is not None


def by_size(editions: Sequence[Edition]) -> list[Edition]:
    """Sort editions: one with a lesson for newcomers first, then those with the least to work."""

    def size(edition: Edition) -> tuple[bool, int]:
        station = edition.compiled()
        lesson = station.spec.lesson
        return lesson is None or lesson.follows_on, len(station.procedures) * len(station.playable)

    return sorted(editions, key=size)


def first_lesson(editions: Sequence[Edition]) -> NextStep | None:
    for edition in by_size(editions):
        if lesson := edition.compiled().spec.lesson:
            return NextStep(edition, lesson.title, LESSON)
    return None
