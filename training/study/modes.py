"""The lesson's mode, and how much help each mode gives."""

from django.utils.translation import gettext_lazy as _

from training.runs.modes import GUIDED, Mode

LESSON = Mode("lesson", _("Lesson"), graded=False)


def is_coached(mode: Mode) -> bool:
    """Whether help is on show all the time, and so is not counted."""
    return mode.hints and (mode in (GUIDED, LESSON) or not mode.drives)
