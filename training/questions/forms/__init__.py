"""The editing form of each type of question."""

from training.questions.forms import apparatus, written
from training.questions.forms.base import QuestionForm

FORMS: dict[str, type[QuestionForm]] = {
    form.type: form
    for form in (
        written.SingleChoice,
        written.MultipleChoice,
        written.TrueFalse,
        written.ShortAnswer,
        written.Numerical,
        written.Matching,
        written.Ordering,
        apparatus.Point,
        apparatus.PracticalTask,
        written.Essay,
        written.Description,
    )
}
