from collections.abc import Iterator
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from project.accounts.models import User
from project.refusals import Refused
from training.classes.models import Classroom
from training.exams.models import Allowance, Exam
from training.exams.models.exams import MAX_MINUTES, MAX_POINTS
from training.exams.services.rules.audit import MAX_REASON
from training.exams.services.setting import authoring
from training.exams.services.setting.composing import MAX_QUESTIONS
from training.questions.models import Category

MAX_COMMENT = 10_000
_MOMENT = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")
_CHOOSE = _("Choose…")
_PROSE = forms.Textarea({"rows": 3})
_GROUPS = [
    (_("General"), ["title", "intro"]),
    (_("Time"), ["opens_at", "closes_at", "minutes"]),
    (_("Attempts"), ["max_attempts", "wait_minutes", "counting", "access_code", "closed_book"]),
    (_("Passing"), ["pass_mark", "critical_fails", "feedback_passed", "feedback_failed"]),
    (_("What trainees see"), ["show_marks", "show_key"]),
]


def valid(form: type[forms.Form], request: HttpRequest) -> dict[str, Any]:
    """Return the data of a small form that the browser has already checked, or refuse it."""
    bound = form(request.POST)
    if not bound.is_valid():
        said = (
            f"{field.label}: {' '.join(map(str, field.errors))}" for field in bound if field.errors
        )
        raise Refused(" ".join(said), status=400)
    return bound.cleaned_data


class Decimal(forms.FloatField):
    """Takes a decimal comma as well."""

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.replace(",", ".") if isinstance(value, str) else value)


class SettingsForm(forms.ModelForm[Exam]):
    class Meta:
        model = Exam
        fields = authoring.SETTINGS
        widgets = {
            **dict.fromkeys(("opens_at", "closes_at"), _MOMENT),
            **dict.fromkeys(("intro", "feedback_passed", "feedback_failed"), _PROSE),
        }
        help_texts = {
            "closes_at": _("Attempts under way are handed in at this time."),
            "minutes": _("Leave empty for no limit."),
            "max_attempts": _("Leave empty for no limit."),
            "access_code": _("If you set one, trainees need it to start."),
            "closed_book": _(
                "Practice runs and Recall are closed to a trainee during the attempt."
            ),
            "pass_mark": _("A change reaches earlier attempts only when you regrade."),
            "critical_fails": _("Such as an open level crossing or a misused emergency release."),
            "show_key": _("Never before the score, and never during another attempt."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial.update({name: self.instance.worded(name) for name in ("title", "intro")})

    def clean_intro(self) -> str:
        return str(self.cleaned_data["intro"]).replace("\r\n", "\n")

    def groups(self) -> Iterator[tuple[object, list[forms.BoundField]]]:
        return ((title, [self[name] for name in names]) for title, names in _GROUPS)


class AllowanceForm(forms.ModelForm[Allowance]):
    trainee = forms.ModelChoiceField(User.objects.none(), label=_("Trainee"), empty_label=_CHOOSE)
    reason = forms.CharField(label=_("Reason"), required=False, max_length=MAX_REASON)
    field_order = ["trainee"]

    class Meta:
        model = Allowance
        fields = authoring.ALLOWED
        widgets = dict.fromkeys(("opens_at", "closes_at"), _MOMENT)
        help_texts = {
            "extra_minutes": _("They also move the closing time, and lengthen practical tasks."),
            "closes_at": _("Leave empty to keep the exam's own times."),
        }

    def __init__(self, trainees: QuerySet[User], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["trainee"].queryset = trainees  # type: ignore[attr-defined]
        for name in authoring.ALLOWED:
            self.fields[name].show_hidden_initial = True

    def terms(self) -> dict[str, Any]:
        """Those that were changed on the page, so that what it did not show is left alone."""
        typed = {name: self.cleaned_data[name] for name in authoring.ALLOWED}
        return {
            name: value
            for name, value in typed.items()
            if name in self.changed_data and (value or self.add_initial_prefix(name) in self.data)
        }

    @property
    def removes(self) -> bool:
        """The Remove button sends no terms, and none that were shown."""
        return not self.terms() and self.add_initial_prefix("extra_minutes") not in self.data

    @staticmethod
    def shown(allowance: Allowance) -> dict[str, str]:
        """The terms as the form's inputs hold them."""
        values = {name: getattr(allowance, name) for name in authoring.ALLOWED}
        return {
            name: _MOMENT.format_value(value and timezone.localtime(value)) or ""
            if name.endswith("_at")
            else str(value)
            for name, value in values.items()
        }


class DaysForm(forms.Form):
    days = forms.IntegerField(
        label=_("Days later"),
        initial=0,
        required=False,
        min_value=-authoring.MAX_DAYS,
        max_value=authoring.MAX_DAYS,
        help_text=_("The exam opens and closes at the same time of day."),
    )


class CopyForm(DaysForm):
    classroom = forms.ModelChoiceField(Classroom.objects.none(), label=_("Class"), empty_label=None)
    field_order = ["classroom"]

    def __init__(self, classes: QuerySet[Classroom], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["classroom"].queryset = classes  # type: ignore[attr-defined]


class StepForm(forms.Form):
    step = forms.IntegerField(min_value=-1, max_value=1, required=False)

    def clean_step(self) -> int:
        return self.cleaned_data["step"] or 0


class SectionForm(StepForm):
    title = forms.CharField(label=_("Heading"), required=False, max_length=200)
    shuffle = forms.BooleanField(required=False)
    required = forms.BooleanField(required=False)


class SlotForm(StepForm):
    points = Decimal(label=_("Points"), required=False, min_value=0, max_value=MAX_POINTS)
    required = forms.BooleanField(required=False)


class PlaceForm(forms.Form):
    section = forms.IntegerField(label=_("Section"), min_value=1, max_value=2**31 - 1)
    place = forms.IntegerField(label=_("Place"), min_value=0, max_value=MAX_QUESTIONS)


class CategoryField(forms.ModelChoiceField):  # type: ignore[type-arg]
    """If its `reader` is known, it names the owner of each category that a colleague shares."""

    reader: User | None = None

    def offer(self, categories: QuerySet[Category], reader: User | None) -> None:
        self.queryset, self.reader = categories.select_related("owner"), reader

    def label_from_instance(self, category: Category) -> str:
        return category.name_for(self.reader) if self.reader else str(category)


class PickForm(forms.Form):
    category = CategoryField(
        Category.objects.none(),
        label=_("Category"),
        required=False,
        empty_label=_("All categories"),
    )
    q = forms.CharField(label=_("Search"), required=False, max_length=200)

    def __init__(
        self, categories: QuerySet[Category], *args: Any, reader: User | None = None, **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        self.fields["category"].offer(categories, reader)  # type: ignore[attr-defined]


class DrawForm(forms.Form):
    pool = CategoryField(Category.objects.none(), label=_("From the category"), empty_label=_CHOOSE)
    count = forms.IntegerField(label=_("How many"), initial=1, min_value=1, max_value=MAX_QUESTIONS)
    points = Decimal(label=_("Points each"), initial=1, min_value=0, max_value=MAX_POINTS)

    def __init__(
        self, categories: QuerySet[Category], *args: Any, reader: User | None = None, **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        self.fields["pool"].offer(categories, reader)  # type: ignore[attr-defined]


class ReasonForm(forms.Form):
    reason = forms.CharField(label=_("Reason"), required=False, max_length=MAX_REASON)


class MarkForm(ReasonForm):
    mark = Decimal(label=_("Mark"), required=False)
    out_of = Decimal(label=_("Points"), required=False, min_value=0)
    comment = forms.CharField(label=_("Comment"), required=False, max_length=MAX_COMMENT)


class ReopenForm(ReasonForm):
    minutes = forms.IntegerField(label=_("Minutes"), min_value=1, max_value=MAX_MINUTES)
    accept_late = forms.BooleanField(required=False)


class AcceptForm(ReasonForm):
    late = forms.IntegerField(label=_("Late answer"), min_value=1, max_value=2**31 - 1)


class OverrideForm(ReasonForm):
    percent = Decimal(label=_("Score"), required=False)
    passed = forms.NullBooleanField(label=_("Result"))
