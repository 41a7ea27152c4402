"""What the start buttons send."""

from django import forms
from django.utils.translation import gettext_lazy as _

from stations.interlocking.station import CompiledStation
from stations.language import said
from training.study.models import Part
from training.study.services.coaching.failures import can_happen
from training.study.services.starting import MAX_SEED

FAILURES = [
    ("", _("Surprise me")),
    ("lock", _("A lock or window does not release")),
    ("signal", _("A signal will not clear")),
    ("points", _("Points do not go over")),
    ("late", _("A train is late")),
    ("order", _("Trains come out of order")),
    ("ends", _("A train ends its journey")),
]


class FailureForm(forms.Form):
    scenario = forms.ChoiceField(label=_("Scenario"))
    kind = forms.ChoiceField(label=_("What goes wrong"), choices=FAILURES, required=False)
    seed = forms.IntegerField(
        label=_("Failure number"),
        help_text=_("Optional. Everyone who makes the same choices gets the same failure."),
        min_value=0,
        max_value=MAX_SEED,
        required=False,
    )

    def offer(self, station: CompiledStation) -> "FailureForm":
        scenarios = sorted(station.spec.scenarios.items(), key=lambda item: item[1].level)
        field = self.fields["scenario"]
        assert isinstance(field, forms.ChoiceField)
        field.choices = [(k, said(s.title)) for k, s in scenarios if s.trains and not s.faults]
        kinds = self.fields["kind"]
        assert isinstance(kinds, forms.ChoiceField)
        kinds.choices = [(kind, label) for kind, label in FAILURES if can_happen(station, kind)]
        return self


class AnswerForm(forms.Form):
    key = forms.CharField(max_length=300)
    edition = forms.IntegerField()
    reviews = forms.IntegerField(min_value=0)


class ChapterPartForm(forms.Form):
    part = forms.TypedChoiceField(choices=Part.choices[: Part.QUESTIONS], coerce=int)
    afresh = forms.BooleanField(required=False)


class ChapterAnswerForm(forms.Form):
    question = forms.SlugField()
    answer = forms.IntegerField()
