"""The mode in which a practical task is previewed."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from training.runs.modes import EXAM

# An instructor's try at a practical task: as blind as an exam, but it can be hurried.
PREVIEW = replace(
    EXAM,
    name="preview",
    label=_("Preview"),
    clock=True,
    waits=True,
    limited=True,
    open_result=True,
    listed=True,
)
