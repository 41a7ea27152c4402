"""Exams, the attempts at them, and the record of what was changed."""

from training.exams.models.attempts import Attempt, Cause, LateAnswer, Outage, Pulse, Response
from training.exams.models.exams import Allowance, Choice, Counting, Exam, Section, Slot, When
from training.exams.models.records import Action, Change, Entry, Regrade

__all__ = [
    "Action",
    "Allowance",
    "Attempt",
    "Cause",
    "Change",
    "Choice",
    "Counting",
    "Entry",
    "Exam",
    "LateAnswer",
    "Outage",
    "Pulse",
    "Regrade",
    "Response",
    "Section",
    "Slot",
    "When",
]
