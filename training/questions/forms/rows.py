"""Forms with a table of answers."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from stations.language import language
from training.formats.numbers import weight_from_percent
from training.formats.questions import MAX_ANSWERS
from training.questions.forms.base import QuestionForm
from training.questions.forms.fields import Lines, Number, Weight
from training.questions.services.following import Retyped, retyped

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

Columns = dict[str, "StrOrPromise"]
FIRST_ROWS = 4


class Row(forms.Form):
    text = Lines(rows=1)
    match = forms.CharField(required=False)
    tolerance = Number(required=False)
    weight = Weight(required=False)
    feedback = Lines(rows=1)

    def __init__(self, *args: Any, table: FormWithRows, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["weight"].initial = table.usual_weight
        self.fields = {name: self.fields[name] for name in table.columns}
        for name, field in self.fields.items():
            field.widget.attrs["aria-label"] = table.columns[name]
            if isinstance(field, Weight):
                field.offer(self[name].value(), right_or_wrong=table.right_or_wrong)

    def clean(self) -> None:
        if self.cleaned_data.get("feedback") and not self.cleaned_data.get("text"):
            self.add_error("text", _("Fill this in, or empty the feedback beside it."))


class FormWithRows(QuestionForm):
    columns: Columns
    how: StrOrPromise = ""
    # In percent, for a row that is added.
    usual_weight = "0"
    right_or_wrong = False

    @cached_property
    def rows(self) -> forms.BaseFormSet[Row]:
        initial = self.old_rows() or [{"weight": "100"}]
        table = forms.formset_factory(
            Row, extra=max(FIRST_ROWS - len(initial), 1), max_num=MAX_ANSWERS, absolute_max=200
        )
        data = self.data if self.is_bound else None
        # Bound without the initial rows, so that every row with something in it counts.
        shown = None if self.is_bound else initial
        return table(data, initial=shown, prefix="rows", form_kwargs={"table": self})

    def old_rows(self) -> list[dict[str, Any]]:
        answers = self.old.worded(language()).answers if self.old else ()
        return [{**vars(answer), "weight": Weight.of(answer.weight)} for answer in answers]

    def answers(self) -> list[dict[str, Any]]:
        if not self.rows.is_valid():
            raise forms.ValidationError(gettext("Mend the answers that are marked below."))
        filled = [row for row in self.rows.cleaned_data if row.get("text") or row.get("match")]
        return [
            {**row, "weight": weight_from_percent(row.get("weight") or self.usual_weight)}
            for row in filled
        ]

    def retyped(self) -> list[Retyped]:
        return retyped(self.type, self.old_rows(), self.rows.cleaned_data)

    def wording_fields(self) -> dict[str, Any]:
        return {"answers": self.answers()}
