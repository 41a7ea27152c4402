from argparse import ArgumentParser
from typing import Any

from training.formats.bank import FileFormat, split_category
from training.formats.detection import MAX_BYTES, read_questions
from training.importing import ImportCommand
from training.questions.services import transfer


class Command(ImportCommand):
    help = "Add the questions in a GIFT, Aiken or Moodle XML file to a bank: all of them, or none."
    max_bytes = MAX_BYTES

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--category", default="", metavar="A/B", help="put the file's categories below this one"
        )
        parser.add_argument(
            "--format", choices=list(map(str, FileFormat)), help="default: told from the content"
        )

    def run(self, data: bytes, options: dict[str, Any]) -> tuple[dict[str, Any], list[str]]:
        forced = FileFormat(options["format"]) if options["format"] else None
        found = read_questions(data, options["file"], forced)
        self.notify([*found.notices, *(skipped.message for skipped in found.skipped)])
        lines = [f"{question.type}\t{question.title}" for question in found.questions]
        total = f"{len(lines)} read, {len(found.skipped)} skipped."
        if options["dry_run"]:
            return found.to_json(), [*lines, f"{total} Nothing was changed."]
        actor, below = self.instructor(options["instructor"]), split_category(options["category"])
        added = len(transfer.import_bank(actor, found, below))
        outcome = f"{added} added to the bank of {actor}; {len(lines) - added} were there already."
        return found.to_json(), [*lines, f"{total} {outcome}"]
