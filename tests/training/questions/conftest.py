from pathlib import Path

import pytest

from tests.support.pages.forms import submitted
from training.formats.detection import read_questions
from training.questions.items import Item


@pytest.fixture
def teacher(client_of, instructor):
    return client_of(instructor)


@pytest.fixture
def submit(teacher):
    """`submit(url, {name: value})` opens a form, changes those fields and posts it."""
    return lambda url, changes=(): submitted(teacher, url, changes)


@pytest.fixture
def sample():
    return Path(__file__).parents[1] / "formats/samples/bank.gift"


@pytest.fixture
def items(sample):
    """One of each written type, by type."""
    return {q.type.value: Item(wording=q) for q in read_questions(sample.read_bytes()).questions}
