"""A first lesson: one of the station's scenarios, with a teacher's words beside it."""

from typing import Annotated, Literal

from pydantic import Field, model_validator

from stations.interlocking.errors import WordingError
from stations.interlocking.schema.base import Slug, Spec, Wording


class RemarkSpec(Spec):
    """What is said while a command is the one to give."""

    do: str
    title: Wording
    say: Wording


class ExperimentStepSpec(RemarkSpec):
    """A command to give, a drill's condition to `wait` for, or the `accident` that has to come.

    With `refused_by`, the command has to be refused, with that part among the reasons.
    """

    do: str = ""
    refused_by: str = ""
    wait: str = ""
    accident: Literal["", "collision", "points-under-train", "crossing-open"] = ""

    @model_validator(mode="after")
    def _one_thing(self) -> "ExperimentStepSpec":
        if sum(map(bool, (self.do, self.wait, self.accident))) != 1:
            raise WordingError(
                "a step has one of 'do', 'wait' and 'accident'",
                "een stap heeft één van 'do', 'wait' en 'accident'",
            )
        return self


class LessonSpec(Spec):
    """The `opening` is worked in order before any train moves; a lock may refuse its commands."""

    title: Wording
    about: Wording
    follows_on: bool = False
    """Whether it teaches only what is new here, so that a newcomer gets another lesson first."""
    scenario: Slug
    opening: Annotated[tuple[RemarkSpec, ...], Field(max_length=20)] = ()
    remarks: Annotated[tuple[RemarkSpec, ...], Field(max_length=100)] = ()
    experiment: Annotated[tuple[ExperimentStepSpec, ...], Field(max_length=40)] = ()
    closing: Wording


class AnswerSpec(Spec):
    say: Wording
    why: Wording
    right: bool = False


class QuestionSpec(Spec):
    ask: Wording
    answers: Annotated[tuple[AnswerSpec, ...], Field(min_length=2)]


class TeachingSpec(Spec):
    """Marks a made-up box of the course, and holds the questions of its chapter."""

    questions: dict[Slug, QuestionSpec]
