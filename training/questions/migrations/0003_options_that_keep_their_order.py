"""Answers that were given keep their seed, and so the order in which they saw the options."""

from django.db import migrations

from training.questions.items import Item


def find_them(apps, schema_editor):
    versions = apps.get_model("questions.Version").objects
    choices = versions.filter(type__in=["single_choice", "multiple_choice"])
    found = [
        pk
        for pk, content in choices.values_list("pk", "content").iterator()
        if Item.model_validate(content).keeps_order
    ]
    for pk in found:
        versions.filter(pk=pk).update(keeps_order=True)


class Migration(migrations.Migration):
    dependencies = [("questions", "0002_corrections")]
    operations = [migrations.RunPython(find_them, migrations.RunPython.noop)]
