"""What a question asks and accepts, whether it is kept in a bank or generated on the spot."""

from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from stations.interlocking.schema.procedures import ScenarioSpec
from training.formats.presenting import names_other_options
from training.formats.questions import Question, QuestionType
from training.grading.scheme import Scheme

Wording = Question

POINT = "point"
PRACTICAL = "practical"
MAX_MINUTES = 240


class _Value(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Basis(_Value):
    """The ids of what a question rests on, so that an amendment to any of them can flag it."""

    clauses: tuple[str, ...] = ()
    parts: tuple[str, ...] = ()
    procedures: tuple[str, ...] = ()


class Practical(_Value):
    """The candidate works the scenario's `posts`. The seed is the one that the staff passed on."""

    scenario: ScenarioSpec
    minutes: Annotated[int, Field(ge=1, le=MAX_MINUTES)]
    scheme: Scheme = Scheme()
    seed: int = 0


class Item(_Value):
    """For pointing and practical questions, `wording` is that of an essay: a text, no answers."""

    wording: Wording
    # By language, with the same answers in the same order.
    translations: dict[str, Wording] = Field(default_factory=dict)
    # The parts at which it is right to point.
    targets: tuple[str, ...] = ()
    practical: Practical | None = None
    basis: Basis = Basis()
    # Names a generated question within its station, the same in every edition.
    key: str = ""

    @property
    def type(self) -> str:
        if self.practical:
            return PRACTICAL
        return POINT if self.targets else self.wording.type.value

    @property
    def needs_station(self) -> bool:
        return self.type in (POINT, PRACTICAL)

    @property
    def keeps_order(self) -> bool:
        return any(map(names_other_options, (self.wording, *self.translations.values())))

    def worded(self, language: str) -> Wording:
        return self.translations.get(language[:2], self.wording)

    def worth(self, points: float) -> Self:
        change = {"points": float(points)}
        others = {code: each.model_copy(update=change) for code, each in self.translations.items()}
        wording = self.wording.model_copy(update=change)
        return self.model_copy(update={"wording": wording, "translations": others})

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", by_alias=True)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.needs_station and self.wording.type is not QuestionType.ESSAY:
            raise ValueError("a pointing or practical question is worded as an essay")
        if any(_key_of(other) != _key_of(self.wording) for other in self.translations.values()):
            raise ValueError("a translation must have the same type and the same weights")
        return self


def _key_of(wording: Wording) -> tuple[str, list[tuple[float, bool]]]:
    return wording.type, [(answer.weight, bool(answer.text)) for answer in wording.answers]
