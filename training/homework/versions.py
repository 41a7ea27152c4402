"""Names for the versions of a piece of work. They are stored, so they must never change."""

from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.text import Text
from stations.services.editions import digest_of


def of_article(body: Text) -> str:
    return digest_of([body.nl.split(), body.en.split()])


def of_procedure(edition_id: int, column: str) -> str:
    return f"{edition_id}:{column}"


def of_scenario(scenario: ScenarioSpec) -> str:
    """Only the trains, tasks and failures tell two scenarios apart, as for any pass."""
    work = (*scenario.trains, *scenario.tasks, *scenario.faults)
    stored = (each.model_dump(mode="json", by_alias=True, exclude_defaults=True) for each in work)
    return digest_of(sorted(map(digest_of, stored)))
