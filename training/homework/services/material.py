"""The work that can be set: chapters, and the articles, procedures and scenarios in force today."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Exists, OuterRef

from project.accounts.models import User
from stations.instruction.tables import tables
from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import check_scenario
from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.schema.station import Clause
from stations.interlocking.text import Text
from stations.language import language
from stations.models import Edition
from stations.services.editions import compiled, current_editions
from training.desk.models import Scenario
from training.desk.services import scenarios
from training.homework import versions
from training.homework.models import Assignment, Kind, name_work
from training.runs.models import Run
from training.study.services import mastery
from training.study.services.chapters import all_chapters
from training.study.services.path import families

OWN = "own:"


@dataclass(frozen=True)
class Work:
    """A chapter has no `edition`, and only procedures and scenarios have a `post`."""

    kind: Kind
    key: str
    words: Text | None = None
    edition: Edition | None = None
    post: str = ""
    columns: tuple[Procedure, ...] = ()
    scenario: ScenarioSpec | None = None
    own: Scenario | None = None

    @property
    def name(self) -> str:
        return name_work(self.kind, self.edition.slug if self.edition else "", self.post, self.key)

    @property
    def title(self) -> str:
        return self.title_in(language())

    @property
    def clause(self) -> Clause:
        assert self.edition is not None
        return self.edition.compiled().clauses[self.key]

    def title_in(self, code: str) -> str:
        if self.words:
            return self.words.get(code)
        assert self.edition is not None
        return tables(self.edition.compiled(), code)[self.key].title

    def versions(self) -> list[str]:
        """Name every version that asks the same as this one. It may compile old editions."""
        if self.edition is None:
            return []
        if self.scenario:
            return [versions.of_scenario(self.scenario)]
        if self.kind is Kind.ARTICLE:
            return [versions.of_article(self.clause.body)]
        worked = Exists(Run.objects.filter(edition=OuterRef("pk")))
        editions = Edition.objects.filter(worked, station=self.edition.station_id)
        return [
            versions.of_procedure(edition_id, column.id)
            for edition_id in sorted({self.edition.pk, *editions.values_list("pk", flat=True)})
            for column in self.columns
            if self._is_same_on(edition_id, column)
        ]

    def has_changed_since(self, assignment: Assignment) -> bool:
        if self.kind is not Kind.PROCEDURE:
            return self.versions() != list(assignment.versions)
        assert assignment.edition_id is not None
        return not all(self._is_same_on(assignment.edition_id, each) for each in self.columns)

    def _is_same_on(self, edition_id: int, column: Procedure) -> bool:
        assert self.edition is not None
        then, now = compiled(edition_id), self.edition.compiled()
        return then is now or mastery.same_work(then, now, column.id, self.post)


class Material:
    """The stations' work and the chapters, together with some instructors' own scenarios."""

    def __init__(self, own: Iterable[Scenario]) -> None:
        self._own = own
        self._by_station: dict[str, dict[str, Work]] = {}

    @classmethod
    def open_to(cls, instructor: User) -> "Material":
        return cls(scenarios.usable(instructor))

    @classmethod
    def behind(cls, assignments: Iterable[Assignment]) -> "Material":
        keys = (each.work.rpartition("/")[2] for each in assignments)
        ids = [key.removeprefix(OWN) for key in keys if key.startswith(OWN)]
        return cls(Scenario.objects.filter(pk__in=ids))

    @cached_property
    def editions(self) -> dict[str, Edition]:
        return {edition.slug: edition for edition in current_editions()}

    @cached_property
    def chapters(self) -> dict[str, Work]:
        listed = (Work(Kind.CHAPTER, each.slug, each.title) for each in all_chapters())
        return {work.name: work for work in listed}

    def at(self, slug: str) -> dict[str, Work]:
        """A station's work by name, in the order in which it is learnt."""
        if slug not in self._by_station:
            edition = self.editions.get(slug)
            found = (_articles, _procedures, self._scenarios) if edition else ()
            listed = (work for some in found if edition for work in some(edition))
            self._by_station[slug] = {work.name: work for work in listed}
        return self._by_station[slug]

    def find(self, name: str) -> Work | None:
        kind, _slash, rest = name.partition("/")
        among = self.chapters if kind == Kind.CHAPTER else self.at(rest.partition("/")[0])
        return among.get(name)

    def _scenarios(self, edition: Edition) -> Iterator[Work]:
        station = edition.compiled()
        bundled = sorted(station.spec.scenarios.items(), key=lambda item: item[1].level)
        listed: list[tuple[str, ScenarioSpec, Scenario | None]]
        listed = [(key, spec, None) for key, spec in bundled]
        listed += [(own.key, own.spec, own) for own in self._own if fits(own, edition)]
        for key, spec, own in listed:
            for post in spec.posts or station.playable:
                yield Work(Kind.SCENARIO, key, spec.title, edition, post, scenario=spec, own=own)


def fits(own: Scenario, edition: Edition) -> bool:
    """Whether an instructor's scenario is for this station, and names only what it still has."""
    if own.station_id != edition.station_id:
        return False
    try:
        if own.checked_on_id != edition.pk:
            check_scenario(edition.compiled(), own.spec)
    except WordingError:
        return False
    return True


def article_title(number: str, title: Text) -> Text:
    return Text(f"{number} {title.nl}".strip(), f"{number} {title.en}".strip())


def _articles(edition: Edition) -> Iterator[Work]:
    for clause in edition.compiled().spec.clauses:
        yield Work(Kind.ARTICLE, clause.id, article_title(clause.number, clause.title), edition)


def _procedures(edition: Edition) -> Iterator[Work]:
    station = edition.compiled()
    for post in station.playable:
        for family, columns in families(station, post).items():
            yield Work(Kind.PROCEDURE, family, None, edition, post, columns)
