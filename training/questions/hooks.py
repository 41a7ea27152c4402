"""The hooks by which other apps tell the bank how its questions are used, and offer scenarios."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from django.db.models import Q

from project.accounts.models import User
from project.hooks import Hook
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.models import Edition
from training.questions.models import Question


class PlaceToCorrect(NamedTuple):
    name: str
    url: str


shared_with: Hook[[User], Q] = Hook()
"""Gives a condition on questions: those outside their own bank that this user may read."""

set_with_owner: Hook[[User, Question], bool] = Hook()
"""Says whether this user sets the question together with its owner, and so may correct it."""

in_use: Hook[[Question], bool] = Hook()
"""Says whether anybody has answered the question, or is going to."""

places_to_correct: Hook[[User, Question], Iterable[PlaceToCorrect]] = Hook()
"""Gives the places where this user can replace the question by a corrected copy."""

revised: Hook[[User, Question], None] = Hook()
"""Runs when this user has saved the question, in the same transaction."""

places_behind: Hook[[User, Question], Iterable[PlaceToCorrect]] = Hook()
"""Gives the places that still ask an older version, and where this user can put the newest."""

instructors_scenarios: Hook[[User, Edition], Mapping[str, ScenarioSpec]] = Hook()
"""Gives the scenarios, beside the station's own, of which this user can make a practical task."""
