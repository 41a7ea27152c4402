import hashlib
import json

from django.db import migrations
from django.utils import timezone


def bring_up_to_date(apps, schema_editor):
    """A draft from the edition in force was taken to follow a scheduled one, which it would undo."""
    Draft, Edition = apps.get_model("stations", "Draft"), apps.get_model("stations", "Edition")
    today = timezone.localdate()
    begun = Edition.objects.filter(correction=None, content__isnull=False, starts__lte=today)
    for draft in Draft.objects.filter(published_as=None):
        draft.tried = [hashlib.sha256(json.dumps(draft.files, sort_keys=True).encode()).hexdigest()]
        if draft.based_on and draft.follows and draft.follows.starts > today:
            own = begun.filter(station=draft.based_on.station_id)
            if draft.based_on == own.order_by("place", "starts", "number").last():
                draft.follows = draft.based_on
        draft.save(update_fields=["tried", "follows"])


class Migration(migrations.Migration):
    dependencies = [("stations", "0003_scheduling_and_trials")]

    operations = [migrations.RunPython(bring_up_to_date, migrations.RunPython.noop)]
