"""Moodle's names for our types and fields."""

from training.formats.questions import QuestionType

TYPE_NAMES = {
    QuestionType.MULTIPLE_CHOICE: "multichoice",
    QuestionType.SINGLE_CHOICE: "multichoice",
    QuestionType.TRUE_FALSE: "truefalse",
    QuestionType.SHORT_ANSWER: "shortanswer",
    QuestionType.NUMERICAL: "numerical",
    QuestionType.MATCHING: "matching",
    QuestionType.ORDERING: "ordering",
    QuestionType.ESSAY: "essay",
    QuestionType.DESCRIPTION: "description",
}
TYPES = {name: kind for kind, name in TYPE_NAMES.items()} | {"match": QuestionType.MATCHING}

TEXT_TAGS = {
    "general_feedback": "generalfeedback",
    "correct_feedback": "correctfeedback",
    "partial_feedback": "partiallycorrectfeedback",
    "incorrect_feedback": "incorrectfeedback",
    "grader_notes": "graderinfo",
}
