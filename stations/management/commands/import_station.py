from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.exceptions import PermissionDenied
from django.core.management.base import BaseCommand, CommandError

from project.accounts.models import User
from project.refusals import Refused
from stations.editing.services import contents, starting, unpacking


class Command(BaseCommand):
    help = "Make a draft from a station's folder or zip, to be published in the admin."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, metavar="PATH")
        parser.add_argument("--editor", required=True, metavar="USERNAME")

    def handle(self, *args: Any, path: Path, editor: str, **options: Any) -> None:
        actor = User.objects.filter(username__iexact=editor).first()
        if actor is None:
            raise CommandError(f"There is no account called '{editor}'.", returncode=2)
        try:
            packed = unpacking.from_path(path)
            draft = starting.import_station(actor, packed)
        except (Refused, PermissionDenied) as refusal:
            raise CommandError(str(refusal), returncode=2) from refusal
        problems = contents.read(draft.files, draft.slug).problems
        for remark in [*starting.remarks_on(draft, packed), *problems]:
            self.stderr.write(str(remark))
        self.stdout.write(f"{draft}: {draft.get_absolute_url()}")
