"""Which questions an amendment touches. A question stays on its edition until someone moves it."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import check_scenario, find_task, journey_for
from stations.interlocking.logic import literals
from stations.interlocking.parts import Part
from stations.interlocking.procedures.procedure import Procedure
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.language import said
from stations.models import Edition
from stations.services.editions import current_editions
from training.questions.items import Basis, Item
from training.questions.models import Question, Version
from training.questions.permissions import correctable_question
from training.questions.services import bank, generators


def newer_edition(version: Version) -> Edition | None:
    """The edition in force, if the version is pinned to another."""
    return _newer_editions([version]).get(version.pk)


def flags(version: Version) -> list[str]:
    """What the edition in force has changed under this version, in words."""
    return flags_of([version]).get(version.pk, [])


def flags_of(versions: Iterable[Version]) -> dict[int, list[str]]:
    """Return the `flags` of many versions, by the id of each version that is touched."""
    listed = list(versions)
    newer, found = _newer_editions(listed), {}
    for version in listed:
        if version.pk in newer and version.station:
            found[version.pk] = list(
                changes(version.item, version.station, newer[version.pk].compiled())
            )
    return {pk: told for pk, told in found.items() if told}


def repin(actor: User, question_id: int) -> Question:
    """Move a question to the edition in force. A generated one is generated again."""
    version = correctable_question(actor, question_id).version
    edition, item = newer_edition(version), version.item
    if edition is None:
        raise Refused(_("This question is not pinned to an older edition."))
    station = edition.compiled()
    if generators.kind_of(item.key):
        fresh = generators.by_key(station, item.key)
        if fresh is None:
            raise Refused(_("The edition in force no longer gives rise to this question."))
        item = fresh.worth(item.wording.points)
    basis = Basis(
        clauses=tuple(each for each in item.basis.clauses if each in station.clauses),
        parts=tuple(each for each in item.basis.parts if each in station.parts),
        procedures=tuple(each for each in item.basis.procedures if each in station.procedures),
    )
    item = item.model_copy(update={"basis": basis})
    return bank.revise(actor, question_id, item, edition, based_on=version.number)


def _newer_editions(versions: list[Version]) -> dict[int, Edition]:
    pinned = {version.edition_id for version in versions if version.edition_id}
    if not pinned:
        return {}
    current = {edition.station_id: edition for edition in current_editions()}
    stations = dict(Edition.objects.filter(pk__in=pinned).values_list("pk", "station"))
    found = ((v, current.get(stations[v.edition_id])) for v in versions if v.edition_id)
    return {v.pk: edition for v, edition in found if edition and edition.pk != v.edition_id}


def changes(item: Item, old: CompiledStation, new: CompiledStation) -> Iterator[str]:
    basis = _whole_basis(item, old)
    if basis == Basis() and old is not new:
        yield _("The station has been amended, and this question names no article or part.")
    for clause in (old.clauses[each] for each in basis.clauses if each in old.clauses):
        now = new.clauses.get(clause.id)
        if now is None or (now.nl, now.en) != (clause.nl, clause.en):
            yield _("The article “%(title)s” has changed.") % {"title": said(clause.title)}
    for part in (old.parts[each] for each in basis.parts if each in old.parts):
        if part.id not in new.parts:
            yield _("%(part)s has been removed.") % {"part": part.full_name}
        elif behaviour_of(part) != behaviour_of(new.parts[part.id]):
            yield _("%(part)s or its locking has changed.") % {"part": part.full_name}
    for procedure in (old.procedures[each] for each in basis.procedures if each in old.procedures):
        if _steps(procedure) != _steps(new.procedures.get(procedure.id)):
            yield _("The procedure “%(title)s” has changed.") % {"title": said(procedure.title)}
    if item.practical and not _fits(new, item.practical.scenario):
        yield _("This scenario cannot be run on the edition in force.")
    if generators.kind_of(item.key) and _answer(old, item.key) != _answer(new, item.key):
        yield _("On the edition in force, the engine gives another answer.")


def _whole_basis(item: Item, station: CompiledStation) -> Basis:
    scenario = item.practical.scenario if item.practical else None
    worked: list[Procedure] = []
    if scenario and _fits(station, scenario):
        worked += [leg for train in scenario.trains for leg in journey_for(station, train)]
        worked += [find_task(station, task.procedure) for task in scenario.tasks]
    steps = [s for p in worked for s in p.steps if scenario and s.post in scenario.posts]
    clauses = [*item.basis.clauses, *(step.source.clause for step in steps)]
    parts = [*item.basis.parts, *item.targets, *(step.part.id for step in steps if step.part)]
    return Basis(
        clauses=tuple(dict.fromkeys(clauses)),
        parts=tuple(dict.fromkeys(parts)),
        procedures=tuple(dict.fromkeys([*item.basis.procedures, *(p.id for p in worked)])),
    )


def _fits(station: CompiledStation, scenario: ScenarioSpec) -> bool:
    try:
        check_scenario(station, scenario)
    except WordingError:
        return False
    return True


@lru_cache(maxsize=4096)
def behaviour_of(part: Part) -> object:
    """Describe how a part works, to compare it between editions.

    In names rather than variables, whose numbers differ between editions.
    """
    described = part.spec.model_dump(exclude={"position", "field", "note", "provenance", "clause"})
    return described, {
        (
            action.verb,
            action.side,
            term.lock,
            term.parts,
            *sorted(t.mask for t in literals(term.expr)),
        )
        for action in part.actions
        for term in action.terms
    }


def _steps(procedure: Procedure | None) -> list[object]:
    steps = procedure.steps if procedure else []
    return [(step.gist, step.requires) for step in steps]


def _answer(station: CompiledStation, key: str) -> object:
    """The right answer to a generated question on this edition.

    Generated afresh, because a stored question may be in the words of an earlier release.
    """
    item = generators.by_key(station, key)
    if item is None:
        return None
    right = [a.text for a in item.wording.answers if a.weight > 0 or item.type == "ordering"]
    return right, item.targets
