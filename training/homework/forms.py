"""What the plan's forms send."""

from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from training.classes.models import Classroom


def _day(label: Any) -> forms.DateField:
    return forms.DateField(label=label, widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"))


class DueForm(forms.Form):
    due = _day(_("Due on"))


class AssignForm(DueForm):
    afresh = forms.BooleanField(
        label=_("Earlier work does not count"),
        help_text=_("For a refresher. A chapter that was completed always counts."),
        required=False,
    )


class CopyForm(forms.Form):
    target = forms.ModelChoiceField(
        Classroom.objects.none(), label=_("To the class"), empty_label=None
    )
    first = _day(_("The first homework is due on"))

    def __init__(self, classes: QuerySet[Classroom], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["target"].queryset = classes  # type: ignore[attr-defined]
