"""A scenario as a form: its heading, and a row for each train, task and failure."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from project.accounts.models import User
from stations.fields import PatternField
from stations.interlocking.errors import WordingError
from stations.interlocking.journeys import journey_for
from stations.interlocking.schema.complaints import NAME
from stations.interlocking.schema.procedures import FaultSpec, ScenarioSpec, TaskSpec, TrainSpec
from stations.interlocking.station import CompiledStation
from stations.language import said
from training.classes.models import Classroom
from training.classes.permissions import taught_by
from training.desk.models import Scenario
from training.desk.services import choices

MAX_ROWS = 40
MAX_MINUTES = 480
_STOCK = [("passenger", _("Passenger")), ("goods", _("Goods")), ("shunt", _("Shunt"))]


class Minutes(forms.DecimalField):
    """Typed in minutes, cleaned to seconds."""

    def __init__(self, label: Any) -> None:
        limits: dict[str, Any] = {"min_value": 0, "max_value": MAX_MINUTES, "decimal_places": 2}
        super().__init__(label=label, required=False, **limits)

    def clean(self, value: Any) -> float | None:
        minutes = super().clean(value)
        return None if minutes is None else float(minutes * 60)


def _minutes(seconds: float | None) -> Decimal | None:
    return None if seconds is None else Decimal(f"{round(seconds / 60, 2):g}")


def _offer(field: forms.Field, offered: choices.Choices) -> None:
    assert isinstance(field, forms.ChoiceField)
    field.choices = [("", "—"), *offered]


class TrainForm(forms.Form):
    number = PatternField(
        NAME,
        label=_("Train number"),
        max_length=20,
        error_messages={"invalid": _("Use letters and digits, without spaces.")},
    )
    at = Minutes(_("At minute"))
    origin = forms.ChoiceField(label=_("Comes from"))
    destination = forms.ChoiceField(label=_("Goes to"))
    via = forms.ChoiceField(label=_("Via"), required=False)
    stock = forms.ChoiceField(label=_("Kind of train"), choices=_STOCK, initial="passenger")
    stop = forms.BooleanField(label=_("Stops here"), required=False)
    stabled_after = Minutes(_("Put away after (min)"))

    def __init__(
        self, *args: Any, station: CompiledStation, extra: bool = False, **kwargs: Any
    ) -> None:
        """An `extra` train is due at once."""
        super().__init__(*args, **kwargs)
        self.station = station
        _offer(self.fields["origin"], choices.origins(station))
        _offer(self.fields["destination"], choices.destinations(station))
        _offer(self.fields["via"], choices.tracks(station))
        if extra:
            del self.fields["at"], self.fields["stabled_after"]

    def clean(self) -> None:
        if not self.errors:
            try:
                journey_for(self.station, self.spec())
            except WordingError as error:
                self.add_error("destination", said(error.text.sentence()))

    def spec(self) -> TrainSpec:
        data = {name: value for name, value in self.cleaned_data.items() if name != "DELETE"}
        places = {"from": data.pop("origin"), "to": data.pop("destination")}
        return TrainSpec.model_validate(data | places | {"at": data.get("at") or 0})


class TaskForm(forms.Form):
    procedure = forms.ChoiceField(label=_("Work without a train"))
    at = Minutes(_("At minute"))

    def __init__(self, *args: Any, station: CompiledStation, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        _offer(self.fields["procedure"], choices.tasks(station))

    def spec(self) -> TaskSpec:
        return TaskSpec(procedure=self.cleaned_data["procedure"], at=self.cleaned_data["at"] or 0)


class FaultForm(forms.Form):
    part = forms.ChoiceField(label=_("Part that fails"))
    at = Minutes(_("At minute"))
    lasts = Minutes(_("Repaired after (min)"))

    def __init__(self, *args: Any, station: CompiledStation, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        _offer(self.fields["part"], choices.failing_parts(station))

    def spec(self) -> FaultSpec:
        data = self.cleaned_data
        return FaultSpec(part=data["part"], at=data["at"] or 0, lasts=data["lasts"])


_ROWS: dict[str, type[forms.Form]] = {"trains": TrainForm, "tasks": TaskForm, "faults": FaultForm}


class ScenarioForm(forms.Form):
    title = forms.CharField(label=_("Name of the scenario"), max_length=100)
    brief = forms.CharField(
        label=_("What the trainee is told"),
        max_length=1000,
        required=False,
        widget=forms.Textarea({"rows": 2}),
        help_text=_("The trains appear in the timetable by themselves. Failures are not shown."),
    )
    posts = forms.MultipleChoiceField(
        label=_("The trainee's posts"), widget=forms.CheckboxSelectMultiple
    )
    classes = forms.ModelMultipleChoiceField(
        Classroom.objects.none(),
        label=_("Offer it to"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )

    def __init__(
        self, data: QueryDict | None, actor: User, station: CompiledStation, old: Scenario | None
    ) -> None:
        spec = old.spec if old else None
        initial: dict[str, Any] = {"posts": station.playable[:1]}
        if old and spec:
            initial = {"title": old.title, "brief": said(spec.brief), "posts": spec.posts}
            initial["classes"] = list(old.classes.all())
        super().__init__(data, initial=initial)
        posts, classes = self.fields["posts"], self.fields["classes"]
        assert isinstance(posts, forms.ChoiceField) and isinstance(classes, forms.ModelChoiceField)
        posts.choices, classes.queryset = choices.posts(station), taught_by(actor)
        self.rows = {
            name: _rows(name, data, station, getattr(spec, name, ()))
            for name in _ROWS
            if name != "tasks" or choices.tasks(station)
        }

    def is_valid(self) -> bool:
        return super().is_valid() and all(rows.is_valid() for rows in self.rows.values())

    def spec(self) -> ScenarioSpec:
        data = self.cleaned_data
        work = {
            name: [row.spec() for row in rows if row.cleaned_data and row not in rows.deleted_forms]
            for name, rows in self.rows.items()
        }
        head = {"title": data["title"], "brief": data["brief"] or None, "posts": data["posts"]}
        return ScenarioSpec.model_validate(head | work)


def _rows(name: str, data: QueryDict | None, station: CompiledStation, specs: Iterable[Any]) -> Any:
    initial = [
        {
            field: _minutes(value) if field in ("at", "lasts", "stabled_after") else value
            for field, value in spec
        }
        for spec in specs
    ]
    formset = forms.formset_factory(
        _ROWS[name],
        extra=0 if initial else 1,
        can_delete=True,
        max_num=MAX_ROWS,
        absolute_max=MAX_ROWS * 2,
        validate_max=True,
    )
    # A posted row that equals its initial one would be taken for blank: saving twice would lose it.
    shown = initial if data is None else None
    return formset(data, initial=shown, prefix=name, form_kwargs={"station": station})
