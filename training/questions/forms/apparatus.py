"""The forms of the questions that are answered on a station's apparatus."""

from functools import cached_property
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from stations.interlocking.parts import Part
from stations.interlocking.schema.procedures import FaultSpec, ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.language import said
from training.grading.model_runs import scenario_for
from training.grading.scheme import CODES, Scheme
from training.questions import hooks
from training.questions.forms.base import QuestionForm, offer
from training.questions.forms.fields import Number
from training.questions.forms.written import NO_VERDICT
from training.questions.items import MAX_MINUTES, Item, Practical

KEEP = "keep"


class StationForm(QuestionForm):
    worded_as = "essay"
    needs_station = True

    @property
    def station(self) -> CompiledStation:
        assert self.edition is not None
        return self.edition.compiled()

    def visible_parts(self) -> list[Part]:
        shown = self.station.appearance(self.station.model.initial)
        return [part for part in self.station.parts if part.id in shown]


class Point(StationForm):
    type = "point"
    about = _("Click a part on a station's schematic or frame.")
    left_out = ("partial_feedback",)

    targets = forms.MultipleChoiceField(
        label=_("Right parts"),
        help_text=_("Click them on the schematic. Pointing at any one of them is right."),
        error_messages={"required": _("Click at least one part on the schematic.")},
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        offer(self.fields["targets"], [(part.id, part.full_name) for part in self.visible_parts()])

    def initial_of(self, item: Item) -> dict[str, Any]:
        return super().initial_of(item) | {"targets": list(item.targets)}

    def item_fields(self) -> dict[str, Any]:
        return {"targets": tuple(self.cleaned_data["targets"])}


class PracticalTask(StationForm):
    type = "practical"
    about = _("Work a post while the trains run, graded by the interlocking.")
    left_out = NO_VERDICT

    scenario = forms.ChoiceField(label=_("Scenario"))
    posts = forms.MultipleChoiceField(
        label=_("The candidate's posts"), widget=forms.CheckboxSelectMultiple
    )
    minutes = forms.IntegerField(
        label=_("Minutes allowed"),
        min_value=1,
        max_value=MAX_MINUTES,
        initial=20,
        help_text=_("The task is saved only if the automatic staff pass it in this time."),
    )
    pass_mark = Number(label=_("Pass mark, out of 100"), initial=Scheme().pass_mark, most=100)
    critical_fails = forms.BooleanField(
        label=_("A critical finding fails the task"), required=False, initial=True
    )
    fault_part = forms.ChoiceField(label=_("Part that fails"), required=False)
    fault_at = Number(
        label=_("After how many minutes"), initial=0, required=False, most=MAX_MINUTES
    )
    fault_lasts = Number(
        label=_("For how many minutes"),
        required=False,
        most=MAX_MINUTES,
        help_text=_("Left empty, it is not repaired."),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        station, posts = self.station, self.station.spec.posts
        failing = [part.full_name for part in self.visible_parts() if part.sticks or part.jams]
        offer(self.fields["scenario"], self._sources())
        offer(self.fields["posts"], [(code, said(posts[code].name)) for code in station.playable])
        offer(self.fields["fault_part"], [("", "—"), *((name, name) for name in failing)])
        self.initial.setdefault("posts", list(station.playable[:1]))
        for name, code in CODES.items():
            weight = Number(label=said(code.title), initial=code.points, most=100)
            self.fields[f"weight-{name}"] = weight

    def initial_of(self, item: Item) -> dict[str, Any]:
        assert item.practical is not None
        task, scheme = item.practical, item.practical.scheme
        return super().initial_of(item) | {
            "scenario": KEEP,
            "posts": list(task.scenario.posts),
            "minutes": task.minutes,
            "pass_mark": scheme.pass_mark,
            "critical_fails": scheme.critical_fails,
            **{f"weight-{name}": scheme.points(name) for name in CODES},
        }

    def item_fields(self) -> dict[str, Any]:
        data, scenario = self.cleaned_data, self._scenario()
        typed = {name: float(data[f"weight-{name}"]) for name in CODES}
        weights = {name: points for name, points in typed.items() if points != CODES[name].points}
        faults = scenario.faults
        if data["fault_part"]:
            at, lasts = (60 * float(data[name]) for name in ("fault_at", "fault_lasts"))
            faults += (FaultSpec(part=data["fault_part"], at=at, lasts=lasts or None),)
        task = Practical(
            scenario=scenario.model_copy(update={"posts": tuple(data["posts"]), "faults": faults}),
            minutes=data["minutes"],
            scheme=Scheme(float(data["pass_mark"]), weights, data["critical_fails"]),
            seed=self.old.practical.seed if self.old and self.old.practical else 0,
        )
        return {"practical": task}

    def _scenario(self) -> ScenarioSpec:
        source, _colon, key = self.cleaned_data["scenario"].partition(":")
        if source == KEEP and self.old and self.old.practical:
            return self.old.practical.scenario
        if own := self._own.get(self.cleaned_data["scenario"]):
            return own
        if source == "scenario":
            return self.station.spec.scenarios[key]
        return scenario_for(self.station.procedures[key])

    @cached_property
    def _own(self) -> dict[str, ScenarioSpec]:
        if self.author is None or self.edition is None:
            return {}
        offers = hooks.instructors_scenarios.call(self.author, self.edition)
        return {key: spec for offered in offers for key, spec in offered.items()}

    def _sources(self) -> list[Any]:
        station = self.station
        easiest_first = sorted(station.spec.scenarios.items(), key=lambda each: each[1].level)
        scenarios = [(f"scenario:{key}", said(spec.title)) for key, spec in easiest_first]
        procedures = [(f"procedure:{k}", said(p.title)) for k, p in station.procedures.items()]
        groups = [(gettext("Scenarios"), scenarios), (gettext("One procedure"), procedures)]
        if own := [(key, said(spec.title)) for key, spec in self._own.items()]:
            groups.insert(0, (gettext("Instructors' scenarios"), own))
        if self.old is None or self.old.practical is None:
            return groups
        kept = self.old.practical.scenario
        title = ", ".join([said(kept.title), *(fault.part for fault in kept.faults)])
        return [(KEEP, gettext("As it is now: %(title)s") % {"title": title}), *groups]
