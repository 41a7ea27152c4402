"""The exams that come with Seinhuis: a file in library/ for each station, named by its slug."""

import logging
from pathlib import Path
from typing import Annotated, Literal

from django.db import transaction
from pydantic import BaseModel, ConfigDict, Field
from ruamel.yaml import YAML

from project.refusals import Refused
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.models import Edition
from stations.services.editions import digest_of
from training.exams.models import Exam, Section, Slot, When
from training.exams.services.rules import closing
from training.exams.services.setting import composing
from training.formats.questions import Answer, QuestionType, true_false_answers
from training.questions.items import Basis, Item, Practical, Wording
from training.questions.services import bank, generators
from training.questions.services.generators.composing import some

LIBRARY = Path(__file__).resolve().parents[2] / "library"
POOL_SIZE = 12
# Raised when the same file comes to make another exam, so that it is loaded again.
RULES = 2
logger = logging.getLogger(__name__)

# The same in both languages, or [Dutch, English].
Words = str | tuple[str, str]


class _Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)


class QuestionSpec(_Spec):
    """The first `right` options are the right ones. Steps are listed in their right order."""

    key: str
    type: QuestionType | Literal["point", "practical"]
    title: Words
    text: Words
    clauses: tuple[str, ...] = ()
    points: float = 1
    options: tuple[Words, ...] = ()
    right: int = 1
    matches: tuple[Words, ...] = ()
    truth: bool = True
    targets: tuple[str, ...] = ()
    scenario: str = ""
    minutes: int = 0
    why: Words = ""


class DrawSpec(_Spec):
    """From the questions of one kind that the station's data gives rise to."""

    draw: str
    count: int
    name: str


class SectionSpec(_Spec):
    title: Words
    shuffle: bool = False
    questions: list[QuestionSpec | DrawSpec]


class ExamSpec(_Spec):
    title: Words
    intro: Words
    minutes: int
    sections: Annotated[list[SectionSpec], Field(min_length=1)]


def load_all() -> None:
    for path in sorted(LIBRARY.glob("*.yaml")):
        shipped = Edition.objects.filter(station__slug=path.stem, content__isnull=False)
        edition = shipped.exclude(fingerprint="").order_by("place", "number").last()
        try:
            if edition:
                load(path, edition)
        except Refused as refusal:
            logger.warning("The ready-made exam %s is left as it was: %s", path.stem, refusal)


@transaction.atomic
def load(path: Path, edition: Edition) -> Exam:
    """Load a ready-made exam from its file.

    Does nothing if neither the file nor the edition has changed. Copies are never touched.
    """
    text = path.read_text(encoding="utf-8")
    exam, _made = Exam.objects.get_or_create(classroom=None, key=path.stem)
    digest = digest_of([text, edition.pk, RULES])
    if exam.digest == digest:
        return exam
    spec = ExamSpec.model_validate(YAML(typ="safe").load(text))
    exam.title, exam.intro = _in_language("en", spec.title), _in_language("en", spec.intro)
    exam.translations = {
        "nl": {"title": _in_language("nl", spec.title), "intro": _in_language("nl", spec.intro)}
    }
    exam.digest, exam.minutes, exam.show_key = digest, spec.minutes, When.CLOSED
    exam.save()
    closing.remove(exam.attempts.all())
    exam.sections.all().delete()
    for position, part in enumerate(spec.sections):
        section = exam.sections.create(
            position=position,
            title=_in_language("en", part.title),
            translations={"nl": {"title": _in_language("nl", part.title)}},
            shuffle=part.shuffle,
        )
        for entry in part.questions:
            _add(section, entry, edition)
    return exam


def _add(section: Section, entry: QuestionSpec | DrawSpec, edition: Edition) -> None:
    station = edition.compiled()
    if isinstance(entry, QuestionSpec):
        question = bank.add_bundled(_item(entry, station), [station.name], edition)
        slot = Slot(section=section, points=entry.points, required=entry.type == "practical")
        composing.pin(slot, [question.version.pk])
        return
    items = some(entry.draw, generators.generate(station, [entry.draw]), POOL_SIZE, _key)
    pool = [bank.add_bundled(item, [station.name, entry.name], edition) for item in items]
    slot = Slot(section=section, category=pool[0].category, count=entry.count, points=1)
    composing.pin(slot, [question.version.pk for question in pool])


def _key(item: Item) -> str:
    return item.key


def _item(spec: QuestionSpec, station: CompiledStation) -> Item:
    if unknown := set(spec.clauses) - set(station.clauses):
        raise Refused(f"{spec.key}: there is no clause {', '.join(sorted(unknown))}")
    task = (
        Practical(scenario=_scenario(spec, station), minutes=spec.minutes)
        if spec.scenario
        else None
    )
    return Item(
        wording=_wording(spec, "en"),
        translations={"nl": _wording(spec, "nl")},
        targets=spec.targets,
        practical=task,
        basis=Basis(clauses=spec.clauses),
        key=spec.key,
    )


def _scenario(spec: QuestionSpec, station: CompiledStation) -> ScenarioSpec:
    if spec.scenario not in station.spec.scenarios:
        raise Refused(f"{spec.key}: there is no scenario {spec.scenario}")
    return station.spec.scenarios[spec.scenario]


def _wording(spec: QuestionSpec, language: str) -> Wording:
    return Wording(
        type=spec.type if isinstance(spec.type, QuestionType) else QuestionType.ESSAY,
        title=_in_language(language, spec.title),
        text=_in_language(language, spec.text),
        answers=_answers(spec, language),
        points=spec.points,
        general_feedback=_in_language(language, spec.why),
    )


def _answers(spec: QuestionSpec, language: str) -> tuple[Answer, ...]:
    texts = [_in_language(language, option) for option in spec.options]
    if spec.type == QuestionType.TRUE_FALSE:
        return true_false_answers(spec.truth)
    if spec.type == QuestionType.MATCHING:
        pairs = zip(texts, spec.matches, strict=True)
        return tuple(
            Answer(text=text, match=_in_language(language, match)) for text, match in pairs
        )
    if spec.type == QuestionType.ORDERING:
        return tuple(Answer(text=text) for text in texts)
    # Ticking everything earns nothing.
    many = spec.type == QuestionType.MULTIPLE_CHOICE
    right, wrong = (1 / spec.right, -1 / (len(texts) - spec.right)) if many else (1, 0)
    return tuple(
        Answer(text=text, weight=right if index < spec.right else wrong)
        for index, text in enumerate(texts)
    )


def _in_language(language: str, words: Words) -> str:
    return words if isinstance(words, str) else words[language != "nl"]
