"""A first lesson: one of the station's scenarios, with a teacher's words beside it."""

from typing import Annotated

from pydantic import Field

from stations.interlocking.schema.base import Slug, Spec, Wording


class RemarkSpec(Spec):
    """What is said while a command is the one to give."""

    do: str
    title: Wording
    say: Wording


class LessonSpec(Spec):
    """The `opening` is worked in order before any train moves; a lock may refuse its commands."""

    title: Wording
    about: Wording
    scenario: Slug
    opening: Annotated[tuple[RemarkSpec, ...], Field(max_length=20)] = ()
    remarks: Annotated[tuple[RemarkSpec, ...], Field(max_length=100)] = ()
    closing: Wording
