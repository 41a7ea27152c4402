"""The modes of a lesson and a chapter, and how much help each mode gives."""

from django.utils.translation import gettext_lazy as _

from training.runs.modes import GUIDED, Mode

LESSON = Mode("lesson", _("Lesson"), graded=False)
CHAPTER = Mode(
    "chapter",
    _("Teaching model"),
    graded=False,
    rewinds=False,
    # A person has one at a time for each chapter, and could not discard it under My runs.
    limited=False,
    open_result=False,
    listed=False,
    hands_over=False,
    demonstration=True,
)


def is_coached(mode: Mode) -> bool:
    """Whether help is on show all the time, and so is not counted."""
    return mode.hints and (mode in (GUIDED, LESSON, CHAPTER) or not mode.drives)
