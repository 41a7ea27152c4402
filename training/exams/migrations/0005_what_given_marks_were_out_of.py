"""A mark that an instructor gave stays as it is shown, and scales from there."""

from django.db import migrations
from django.db.models import F


def note_points(apps, schema_editor):
    marked = apps.get_model("exams.Response").objects.filter(override__isnull=False)
    marked.update(override_out_of=F("points"))
    # The points were lowered afterwards, and the mark counted for all of them.
    marked.filter(override__gt=F("points")).update(override_out_of=F("override"))


class Migration(migrations.Migration):
    dependencies = [("exams", "0004_requirements_and_scaled_marks")]
    operations = [migrations.RunPython(note_points, migrations.RunPython.noop)]
