"""Count as evidence the procedures and scenarios that were passed before there was homework."""

from collections.abc import Iterator
from typing import Any

from django.db import migrations
from django.utils import timezone
from pydantic import ValidationError

from stations.interlocking.schema.procedures import ScenarioSpec
from training.homework import versions

PRACTISED = 3


def gather(apps: Any, schema_editor: Any) -> None:
    evidence = apps.get_model("homework", "Evidence")
    for found in (_procedures(apps), _scenarios(apps)):
        evidence.objects.bulk_create((evidence(**row) for row in found), batch_size=500)


def _procedures(apps: Any) -> Iterator[dict[str, Any]]:
    """Mastery does not say when or in which run it was earned, only that it has been by now."""
    rows, now = apps.get_model("study", "Mastery").objects, timezone.now()
    columns = ("user", "station__slug", "post", "procedure", "edition")
    for user, slug, post, column, edition in rows.filter(stage__gte=PRACTISED).values_list(
        *columns
    ):
        yield {
            "user_id": user,
            "work": f"procedure/{slug}/{post}/{column.partition('/')[0]}",
            "version": versions.of_procedure(edition, column),
            "begun_at": now,
            "done_at": now,
        }


def _scenarios(apps: Any) -> Iterator[dict[str, Any]]:
    seats = apps.get_model("runs", "Seat").objects.filter(
        grade__passed=True,
        run__mode__in=("practice", "together"),
        run__resumed_from=0,
        run__edition__isnull=False,
        run__finished_at__isnull=False,
    )
    of_run = ("edition__station__slug", "scenario_key", "scenario", "started_at", "finished_at")
    rows = seats.exclude(run__commands__text="relieve").values_list(
        "pk", "user", "posts", *(f"run__{name}" for name in of_run)
    )
    for seat, user, posts, slug, key, scenario, begun_at, done_at in rows.iterator():
        try:
            version = versions.of_scenario(ScenarioSpec.model_validate(scenario))
        except ValidationError:
            continue
        for post in posts:
            yield {
                "user_id": user,
                "seat_id": seat,
                "work": f"scenario/{slug}/{post}/{key}",
                "version": version,
                "begun_at": begun_at,
                "done_at": done_at,
            }


class Migration(migrations.Migration):
    dependencies = [("homework", "0001_initial"), ("study", "0001_initial")]

    operations = [migrations.RunPython(gather, migrations.RunPython.noop)]
