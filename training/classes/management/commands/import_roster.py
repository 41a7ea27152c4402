from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.template.defaultfilters import pluralize
from django.urls import reverse

from project.accounts.models import User
from training.classes.models import Classroom
from training.classes.permissions import taught_by
from training.classes.services import enrolling, links, operations
from training.formats.roster import MAX_BYTES, Roster, read_roster
from training.importing import ImportCommand


class Command(ImportCommand):
    help = "Add the trainees in a CSV or xlsx file to a class: all of them, or none."
    max_bytes = MAX_BYTES

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--class",
            dest="classroom",
            metavar="NAME",
            help="the class, which is made if it is new (default: the file's name)",
        )

    def run(self, data: bytes, options: dict[str, Any]) -> tuple[dict[str, Any], list[str]]:
        roster = read_roster(data)
        self.notify(roster.notices)
        if options["dry_run"]:
            lines = [f"{trainee.name} <{trainee.email}>" for trainee in roster.trainees]
            return roster.to_json(), [*lines, f"{len(lines)} read. Nothing was changed."]
        name = (options["classroom"] or Path(options["file"]).stem).strip()
        return roster.to_json(), self._enrol(self.instructor(options["instructor"]), name, roster)

    def _enrol(self, actor: User, name: str, roster: Roster) -> list[str]:
        classroom = _class_named(actor, name)
        entries = enrolling.enrol(actor, classroom.pk, roster.trainees)
        tokens = {user.email: token for user, token in links.invitations(actor, classroom.pk)}
        lines = []
        for entry in entries:
            line = f"{entry.outcome}\t{entry.trainee.name}\t{entry.trainee.email}"
            if entry.outcome is enrolling.Outcome.NEW:
                token = tokens[entry.trainee.email]
                line += f"\t{settings.PUBLIC_URL}{reverse('classes:welcome', args=[token])}"
            lines.append(line)
            if entry.old_name:
                lines.append(f"The name of {entry.trainee.email} was {entry.old_name}.")
        if not settings.PUBLIC_URL and any(e.outcome is enrolling.Outcome.NEW for e in entries):
            lines.append("Put the site's address before each link, or set SEINHUIS_URL.")
        count = classroom.trainees().count()
        return [*lines, f"{classroom} now has {count} trainee{pluralize(count)}."]


def _class_named(actor: User, name: str) -> Classroom:
    if not 0 < len(name) <= 100 or name == "-":
        raise CommandError("Name the class with --class, in at most 100 characters.")
    found = list(taught_by(actor).filter(name__iexact=name, archived=False))
    if len(found) > 1:
        raise CommandError(f"{actor} has several classes named {name!r}. Rename one.")
    return found[0] if found else operations.create(actor, name)
