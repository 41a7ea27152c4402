"""The forms of the register."""

from datetime import date
from typing import Any

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from project.accounts.models import User
from stations.services.editions import current_editions
from training.competence.models import MAX_REASON, Qualification, State
from training.competence.services import qualifications, register

EARLIEST, LATEST = date(2000, 1, 1), date(2999, 12, 31)
STATES = [
    *State.choices,
    (register.LAPSING, _("About to lapse")),
    (register.DOUBTED, _("In doubt")),
]


def _day_input() -> forms.DateInput:
    return forms.DateInput({"type": "date"}, "%Y-%m-%d")


def _reason(label: Any) -> forms.CharField:
    return forms.CharField(label=label, max_length=MAX_REASON, widget=forms.Textarea({"rows": 2}))


def _ticks(label: Any, help_text: Any, coerce: Any = int) -> forms.TypedMultipleChoiceField:
    widget = forms.CheckboxSelectMultiple
    return forms.TypedMultipleChoiceField(
        label=label, help_text=help_text, coerce=coerce, required=False, widget=widget
    )


class LookUpForm(forms.Form):
    on = forms.DateField(
        label=_("Day"),
        required=False,
        widget=_day_input(),
        validators=[MinValueValidator(EARLIEST), MaxValueValidator(LATEST)],
    )
    qualification = forms.TypedChoiceField(
        label=_("Qualification"), required=False, coerce=int, empty_value=None
    )
    state = forms.ChoiceField(
        label=_("Standing"), required=False, choices=[("", _("All")), *STATES]
    )
    q = forms.CharField(label=_("Name"), required=False, max_length=200)

    def __init__(self, data: Any, listed: list[Qualification]) -> None:
        super().__init__({**data.dict(), "on": data.get("on") or timezone.localdate()})
        choices = [("", gettext("All")), *((each.pk, each.title) for each in listed)]
        self.fields["qualification"].choices = choices  # type: ignore[attr-defined]


class PostForm(forms.Form):
    post = forms.ChoiceField(label=_("Post"))

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        stations = [edition.compiled() for edition in current_editions()]
        self.fields["post"].choices = [  # type: ignore[attr-defined]
            (f"{each.slug} {post}", qualifications.name_post(each, post))
            for each in stations
            for post in each.playable
        ]


class QualificationForm(forms.ModelForm[Qualification]):
    exams = _ticks(
        _("Has passed these exams"),
        _("Exams with the same title count as one: a pass in any class will do."),
    )
    procedures = _ticks(_("Has mastered these procedures"), _("On any one of their tracks."), str)
    assessors = _ticks(_("Assessors"), _("They observe, award and suspend, and see the evidence."))

    class Meta:
        model = Qualification
        fields = [
            *("title", "months", "exams", "resits", "procedures"),
            *("needs_signatures", "needs_observation", "retired"),
        ]

    def __init__(self, data: Any, actor: User, qualification: Qualification) -> None:
        initial: dict[str, Any] = {"assessors": [actor.pk]}
        if qualification.pk:
            initial["exams"] = [each.exam_id for each in qualification.exams.all()]
            initial["assessors"] = [each.pk for each in qualification.assessors.all()]
        super().__init__(data, instance=qualification, initial=initial)
        if not qualification.pk:
            del self.fields["retired"]
        exams = qualifications.exam_choices(actor, qualification)
        choices = {
            "exams": [(each.pk, f"{each} ({each.classroom})") for each in exams],
            "procedures": list(qualifications.procedure_choices(qualification).items()),
            "assessors": [(each.pk, str(each)) for each in qualifications.assessor_choices()],
        }
        for name, listed in choices.items():
            self.fields[name].choices = listed  # type: ignore[attr-defined]
        if not choices["exams"]:
            self.fields["exams"].help_text = _("Your classes have no exams yet.")


class ObservationForm(forms.Form):
    day = forms.DateField(label=_("Observed on"), widget=_day_input(), initial=timezone.localdate)
    satisfactory = forms.TypedChoiceField(
        label=_("The work was"),
        choices=[("yes", _("Satisfactory")), ("no", _("Not satisfactory"))],
        coerce=lambda answer: answer == "yes",
        widget=forms.RadioSelect,
    )
    notes = _reason(_("What you saw"))


class DecisionForm(forms.Form):
    reason = _reason(_("Reason"))


class DemandForm(DecisionForm):
    number = forms.IntegerField()
    demanded = forms.BooleanField(required=False)
