from training.exams.models.attempts import Attempt, Pulse, Response
from training.exams.models.exams import Allowance, Choice, Counting, Exam, Section, Slot, When
from training.exams.models.records import Action, Change, Entry, Regrade

__all__ = [
    "Action",
    "Allowance",
    "Attempt",
    "Change",
    "Choice",
    "Counting",
    "Entry",
    "Exam",
    "Pulse",
    "Regrade",
    "Response",
    "Section",
    "Slot",
    "When",
]
