"""The forms of the types that Moodle has too."""

from itertools import compress
from typing import Any

from django import forms
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from stations.language import language
from training.formats.numbers import require_number, weight_from_percent
from training.formats.questions import OrderGrading, true_false_answers
from training.questions.forms.base import QuestionForm
from training.questions.forms.fields import Lines
from training.questions.forms.rows import FormWithRows
from training.questions.items import Item

GRADE = pgettext_lazy("of an answer", "Grade")
NO_VERDICT = ("correct_feedback", "partial_feedback", "incorrect_feedback")


class SingleChoice(FormWithRows):
    type = "single_choice"
    about = _("One right option out of several.")
    how = _("Give the right option 100%. Empty rows are left out.")
    columns = {"text": _("Option"), "weight": GRADE, "feedback": _("Feedback")}

    shuffle = forms.BooleanField(
        label=_("Shuffle the options"),
        required=False,
        initial=True,
        help_text=_("Never if an option names others, like “Both A and B” or “None of the above”."),
    )


class MultipleChoice(SingleChoice):
    type = "multiple_choice"
    about = _("Several right options, with partial credit.")
    how = _(
        "Mark each option right or wrong: the right ones share the mark, and the wrong ones share "
        "its loss. Or give every right option a grade of your own; those must add up to 100%."
    )
    columns = {"text": _("Option"), "weight": _("Right or wrong"), "feedback": _("Feedback")}
    right_or_wrong = True

    def old_rows(self) -> list[dict[str, Any]]:
        """Equal shares are shown as right and wrong, so that they follow a change of the key."""
        rows = super().old_rows()
        weights = [weight_from_percent(row["weight"]) for row in rows]
        for verdict, side in (("100", [w > 0 for w in weights]), ("0", [w <= 0 for w in weights])):
            share = (1 if verdict == "100" else -1) / max(sum(side), 1)
            if all(abs(weight - share) < 0.005 for weight in compress(weights, side)):
                for row in compress(rows, side):
                    row["weight"] = verdict
        return rows

    def answers(self) -> list[dict[str, Any]]:
        answers = super().answers()
        weights = [answer["weight"] for answer in answers]
        shares = {}
        if all(weight == 1 for weight in weights if weight > 0):
            shares[1.0] = 1 / max(weights.count(1), 1)
        if min(weights, default=0) >= 0:
            shares[0.0] = -1 / max(weights.count(0), 1)
        return [{**each, "weight": shares.get(each["weight"], each["weight"])} for each in answers]


class TrueFalse(QuestionForm):
    type = "true_false"
    about = _("A statement that is true or false.")
    left_out = NO_VERDICT

    truth = forms.ChoiceField(
        label=_("The statement is"),
        choices=[("true", _("True")), ("false", _("False"))],
        widget=forms.RadioSelect,
    )
    if_true = Lines(label=_("Feedback on choosing true"))
    if_false = Lines(label=_("Feedback on choosing false"))

    def initial_of(self, item: Item) -> dict[str, Any]:
        true, false = item.worded(language()).answers
        own = {"if_true": true.feedback, "if_false": false.feedback}
        return super().initial_of(item) | own | {"truth": (true if true.weight else false).text}

    def wording_fields(self) -> dict[str, Any]:
        data = self.cleaned_data
        truth = data["truth"] == "true"
        return {"answers": true_false_answers(truth, data["if_true"], data["if_false"])}


class ShortAnswer(FormWithRows):
    type = "short_answer"
    about = _("A word or two, whatever the case, accents and spacing.")
    how = _("The first answer that fits counts. An asterisk stands for any text.")
    columns = {"text": _("Accepted answer"), "weight": GRADE, "feedback": _("Feedback")}
    usual_weight = "100"

    case_sensitive = forms.BooleanField(label=_("Capitals must match"), required=False)


class Numerical(FormWithRows):
    type = "numerical"
    about = _("A number, within a tolerance.")
    how = _("The first answer within its tolerance counts. A decimal comma or point both work.")
    columns = {
        "text": _("Accepted answer"),
        "tolerance": _("Tolerance"),
        "weight": GRADE,
        "feedback": _("Feedback"),
    }
    usual_weight = "100"

    units = forms.CharField(
        label=_("Units"),
        required=False,
        help_text=_("What may follow the number. For an answer in metres: m; km = 0.001"),
    )

    def initial_of(self, item: Item) -> dict[str, Any]:
        units = [u if n == 1 else f"{u} = {n}" for u, n in item.worded(language()).units.items()]
        return super().initial_of(item) | {"units": "; ".join(units)}

    def wording_fields(self) -> dict[str, Any]:
        pairs = [each.partition("=") for each in self.cleaned_data["units"].split(";")]
        units = {u.strip(): require_number(n.strip() or "1") for u, _is, n in pairs if u.strip()}
        if any(factor <= 0 for factor in units.values()):
            raise forms.ValidationError({"units": gettext("A unit's factor must be above zero.")})
        return {**super().wording_fields(), "units": units}


class Matching(FormWithRows):
    type = "matching"
    about = _("Pair each item with its match.")
    how = _("Write each pair on a row. A match without an item is a distractor.")
    columns = {"text": _("Item"), "match": _("Its match")}

    shuffle = forms.BooleanField(label=_("Shuffle the items"), required=False, initial=True)


class Ordering(FormWithRows):
    type = "ordering"
    about = _("Put steps in the right order.")
    how = _("Write the steps in the right order. Trainees get them shuffled.")
    columns = {"text": _("Step")}

    order_grading = forms.ChoiceField(
        label=_("Marks for"),
        choices=[
            (OrderGrading.ABSOLUTE_POSITION.value, _("Each step in its place")),
            (OrderGrading.ALL_OR_NOTHING.value, _("Only the whole order")),
            (OrderGrading.RELATIVE_NEXT_EXCLUDE_LAST.value, _("Each step with the right one next")),
            (OrderGrading.LONGEST_ORDERED_SUBSET.value, _("The most steps that are in order")),
        ],
    )


class Essay(QuestionForm):
    type = "essay"
    about = _("A written answer that you mark yourself.")
    left_out = NO_VERDICT

    grader_notes = Lines(label=_("Notes for whoever marks it"), rows=3)


class Description(QuestionForm):
    type = "description"
    about = _("An introduction to the questions that follow.")
    left_out = ("points", *NO_VERDICT)

    def wording_fields(self) -> dict[str, Any]:
        return {"points": 0}
