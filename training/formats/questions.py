"""A question, independent of any file format or database."""

from decimal import Decimal
from enum import StrEnum
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from training.formats.errors import InputError, Message, quote
from training.formats.markup import TextFormat, check_length, to_html
from training.formats.numbers import require_number

ANY_NUMBER = "*"
MAX_ANSWERS = 100
# Three right answers of 33% each are meant to make a whole.
FULL_WEIGHT = 0.99 - 1e-9


class QuestionType(StrEnum):
    SINGLE_CHOICE = "single_choice"
    MULTIPLE_CHOICE = "multiple_choice"
    TRUE_FALSE = "true_false"
    SHORT_ANSWER = "short_answer"
    NUMERICAL = "numerical"
    MATCHING = "matching"
    ORDERING = "ordering"
    ESSAY = "essay"
    DESCRIPTION = "description"


class OrderGrading(StrEnum):
    ABSOLUTE_POSITION = "absolute_position"
    ALL_OR_NOTHING = "all_or_nothing"
    RELATIVE_NEXT_EXCLUDE_LAST = "relative_next_exclude_last"
    LONGEST_ORDERED_SUBSET = "longest_ordered_subset"


CHOICE_TYPES = frozenset({QuestionType.SINGLE_CHOICE, QuestionType.MULTIPLE_CHOICE})
# The answers of these types are shown, in the question's format; the others are compared.
FORMATTED_ANSWER_TYPES = CHOICE_TYPES | {QuestionType.MATCHING, QuestionType.ORDERING}


class _Value(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", str_strip_whitespace=True, allow_inf_nan=False
    )


class Answer(_Value):
    """An option, an accepted answer, a pair or a step, depending on the question's type."""

    text: str
    weight: float = Field(default=0.0, ge=-1, le=1)
    feedback: str = ""
    tolerance: Decimal = Field(default=Decimal(0), ge=0, lt=Decimal("1e100"))
    # In a matching question, what belongs to ``text``. With an empty text it is a distractor.
    match: str = ""


class Question(_Value):
    type: QuestionType
    title: str = Field(default="", max_length=255)
    text: str
    format: TextFormat = TextFormat.PLAIN
    answers: tuple[Answer, ...] = Field(default=(), max_length=MAX_ANSWERS)
    points: float = Field(default=1.0, ge=0, le=1_000_000)
    category: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    identifier: str = ""
    general_feedback: str = ""
    correct_feedback: str = ""
    partial_feedback: str = ""
    incorrect_feedback: str = ""
    grader_notes: str = ""
    shuffle: bool = True
    case_sensitive: bool = False
    # For each unit that may follow a number: how many of it make one of the answer's unit.
    units: dict[str, Annotated[Decimal, Field(gt=Decimal("1e-100"))]] = Field(default_factory=dict)
    order_grading: OrderGrading = OrderGrading.ABSOLUTE_POSITION

    @classmethod
    def from_json(cls, data: object) -> Self:
        """Build a question from stored or submitted data, or raise ``InputError``."""
        try:
            return cls.model_validate(data)
        except ValidationError as invalid:
            detail = invalid.errors()[0]
        cause = detail.get("ctx", {}).get("error")
        if isinstance(cause, InputError):
            raise cause
        field = ".".join(str(part) for part in detail["loc"]) or "question"
        raise InputError(
            f"The value of '{field}' is not valid ({detail['msg']}).",
            f"De waarde van '{field}' is ongeldig ({detail['msg']}).",
        )

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    def html(self, text: str | None = None) -> str:
        """Safe HTML for the question's text, or for one of its options or feedback texts."""
        return to_html(self.text if text is None else text, self.format)

    @property
    def pairs(self) -> list[Answer]:
        """The answers of a matching question that have a prompt."""
        return [answer for answer in self.answers if answer.text]

    @model_validator(mode="after")
    def _check(self) -> Self:
        if not self.text:
            raise InputError("The question has no text.", "De vraag heeft geen tekst.")
        for part in (self, *self.answers):
            for value in vars(part).values():
                if isinstance(value, str):
                    check_length(value)
        if self.type in {QuestionType.ESSAY, QuestionType.DESCRIPTION}:
            _check_no_answers(self)
        elif self.type is QuestionType.MATCHING:
            _check_pairs(self)
        else:
            _check_answers(self)
        return self


def true_false_answers(truth: bool, if_true: str = "", if_false: str = "") -> tuple[Answer, Answer]:
    """The two answers of a true/false question, with the feedback on choosing each."""
    return (
        Answer(text="true", weight=float(truth), feedback=if_true),
        Answer(text="false", weight=float(not truth), feedback=if_false),
    )


def excess_of(question: Question) -> Message | None:
    """What is wrong, if the right options of a multiple choice earn more than the whole mark."""
    total = sum(answer.weight for answer in question.answers if answer.weight > 0)
    if question.type is not QuestionType.MULTIPLE_CHOICE or total <= 2 - FULL_WEIGHT:
        return None
    name = quote(question.title or question.text)
    return Message(
        f"The right options of {name} add up to {total:.0%}; they must add up to 100%.",
        f"De goede keuzes van {name} zijn samen {total:.0%}; dat moet 100% zijn.",
    )


def check_shares(question: Question) -> None:
    """For what is being saved. A question that is stored already must still load."""
    if excess := excess_of(question):
        raise InputError(excess.text("en"), excess.text("nl"))


def rewards_ticking_all(question: Question) -> bool:
    """Whether a multiple choice has wrong options, and ticking them as well earns full marks."""
    weights = [answer.weight for answer in question.answers]
    many = question.type is QuestionType.MULTIPLE_CHOICE
    return many and min(weights) <= 0 and (min(weights) == 0 or sum(weights) >= 1)


def _check_no_answers(question: Question) -> None:
    if question.answers:
        raise InputError(
            "An essay or description has no answers.",
            "Een open vraag of toelichting heeft geen antwoorden.",
        )


def _check_pairs(question: Question) -> None:
    if not all(answer.match for answer in question.answers):
        raise InputError(
            "Every item of a matching question needs a match.",
            "Elk onderdeel van een koppelvraag heeft een tegenhanger nodig.",
        )
    if not question.pairs or len(question.answers) < 2:
        raise InputError(
            "A matching question needs at least two pairs.",
            "Een koppelvraag heeft minstens twee paren nodig.",
        )


def _check_answers(question: Question) -> None:
    texts = [answer.text for answer in question.answers]
    if not all(texts):
        raise InputError("One of the answers is empty.", "Een van de antwoorden is leeg.")
    if question.type in FORMATTED_ANSWER_TYPES and len(texts) < 2:
        raise InputError(
            "The question needs at least two options.",
            "De vraag heeft minstens twee antwoordmogelijkheden nodig.",
        )
    if question.type is QuestionType.TRUE_FALSE and (
        texts != ["true", "false"] or {answer.weight for answer in question.answers} != {0, 1}
    ):
        raise InputError(
            "A true/false question needs the answers true and false, of which one is right.",
            "Een waar/onwaar-vraag heeft de antwoorden true en false nodig, waarvan één goed is.",
        )
    if question.type is QuestionType.NUMERICAL:
        for text in texts:
            if text != ANY_NUMBER:
                require_number(text)
    if question.type is not QuestionType.ORDERING:
        _check_full_marks(question)


def _check_full_marks(question: Question) -> None:
    weights = [answer.weight for answer in question.answers if answer.weight > 0]
    if not weights:
        raise InputError(
            "No answer is marked as right.", "Geen enkel antwoord is als goed gemerkt."
        )
    best = sum(weights) if question.type is QuestionType.MULTIPLE_CHOICE else max(weights)
    if best < FULL_WEIGHT:
        raise InputError(
            f"The best possible response earns {best:.0%}; it must earn 100%.",
            f"Het best mogelijke antwoord levert {best:.0%} op; dat moet 100% zijn.",
        )
