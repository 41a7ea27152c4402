"""Between a bank and a file."""

from collections.abc import Iterable

from project.accounts.models import User
from stations.language import language
from training.exchange.bank import Bank
from training.exchange.gift.writer import write_gift
from training.exchange.moodle_xml.writer import write_moodle_xml
from training.questions import bank
from training.questions.categories import Path
from training.questions.items import Item
from training.questions.models import Question

WRITERS = {"gift": write_gift, "xml": write_moodle_xml}


def placed(found: Bank, below: Path = ()) -> list[tuple[Item, Path]]:
    return [(Item(wording=each), (*below, *each.category)) for each in found.questions]


def import_bank(actor: User, found: Bank, below: Path = ()) -> list[Question]:
    """Importing a file twice adds its questions once."""
    return bank.add_new(actor, placed(found, below))


def exportable(questions: Iterable[Question]) -> list[Question]:
    """Neither format has anything for pointing at a part, or for a practical task."""
    return [question for question in questions if not question.version.item.needs_station]


def export(questions: Iterable[Question], file_format: str) -> str:
    return WRITERS[file_format](
        each.version.item.worded(language()).model_copy(update={"category": each.category.names})
        for each in sorted(exportable(questions), key=lambda each: each.category.path)
    )
