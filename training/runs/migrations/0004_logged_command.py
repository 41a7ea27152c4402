"""Renames the model only: its table is given the name that it already has, and keeps it."""

from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("runs", "0003_credit_for_own_work")]

    operations = [
        migrations.AlterModelTable("command", "runs_command"),
        migrations.RenameModel("Command", "LoggedCommand"),
    ]
