"""Between a bank and a file."""

from collections.abc import Iterable

from project.accounts.models import User
from stations.language import language
from training.formats.bank import Bank
from training.formats.gift.writer import write_gift
from training.formats.moodle_xml.writer import write_moodle_xml
from training.questions.items import Item
from training.questions.models import Question
from training.questions.services import bank
from training.questions.services.categories import Path

WRITERS = {"gift": write_gift, "xml": write_moodle_xml}


def items_with_paths(found: Bank, below: Path = ()) -> list[tuple[Item, Path]]:
    return [(Item(wording=each), (*below, *each.category)) for each in found.questions]


def import_bank(actor: User, found: Bank, below: Path = ()) -> list[Question]:
    """Add a file's questions to the bank. Importing it twice adds them once."""
    return bank.add_new(actor, items_with_paths(found, below))


def exportable(questions: Iterable[Question]) -> list[Question]:
    """Select the questions that can be exported.

    Neither format has anything for pointing at a part, or for a practical task.
    """
    return [question for question in questions if not question.version.item.needs_station]


def export(questions: Iterable[Question], file_format: str) -> str:
    return WRITERS[file_format](
        each.version.item.worded(language()).model_copy(update={"category": each.category.names})
        for each in sorted(exportable(questions), key=lambda each: each.category.path)
    )
