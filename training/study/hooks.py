"""The hook by which other apps learn what a run has earned."""

from collections.abc import Sequence

from project.hooks import Hook
from training.runs.models import Seat
from training.study.models import Stage

Earned = tuple[str, str, Stage]
"""A column of a procedure, the post that worked it, and the stage that this shows."""

credited: Hook[[Seat, Sequence[Earned]], None] = Hook()
"""Is called with each grade or regrade of a run on an edition, also one that earns nothing."""
