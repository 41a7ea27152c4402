"""The shapes of what the REST API of runs takes and gives."""

from collections.abc import Callable
from typing import Any, get_args

from drf_spectacular.utils import extend_schema_field
from pydantic import BaseModel
from rest_framework import serializers

from training.runs.api import endpoints
from training.runs.models import Run, Seat
from training.runs.modes import PRACTICE, WATCH
from training.runs.services.findings import worded_findings

Plain = serializers.Serializer[Any]

_FIELDS: dict[object, Callable[..., object]] = {
    str: serializers.CharField,
    int: serializers.IntegerField,
    bool: serializers.BooleanField,
}


def serializer_for(endpoint: type[BaseModel], name: str) -> type[Plain]:
    """Make a serializer of an endpoint's fields, by which the API takes forms as well as JSON.

    A field with several types gets the first.
    """
    fields = {}
    for key, field in endpoint.model_fields.items():
        kind, *_others = get_args(field.annotation) or [field.annotation]
        fields[key] = _FIELDS[kind](required=field.is_required(), help_text=field.description)
    return type(name, (serializers.Serializer,), fields)


LineSerializer = serializer_for(endpoints.Line, "LineSerializer")
ClockSerializer = serializer_for(endpoints.SetClock, "ClockSerializer")


class RunSerializer(serializers.ModelSerializer[Run]):
    """Without the scenario and the seed, which tell of the trains and failures still to come."""

    station = serializers.CharField(source="edition.station.slug", default=None, allow_null=True)
    edition = serializers.IntegerField(source="edition.number", default=None, allow_null=True)
    title = serializers.CharField()
    posts = serializers.ListField(child=serializers.CharField())
    status = serializers.CharField(help_text="live or finished")

    class Meta:
        model = Run
        fields = [
            *("id", "station", "edition", "title", "mode", "posts", "status"),
            *("started_at", "finished_at", "deadline"),
        ]


class NewRunSerializer(Plain):
    station = serializers.SlugField()
    scenario = serializers.CharField()
    posts = serializers.ListField(child=serializers.CharField(), default=list)
    mode = serializers.ChoiceField([PRACTICE.name, WATCH.name], default=PRACTICE.name)
    seed = serializers.IntegerField(min_value=0, max_value=2**31 - 1, required=False)
    paused = serializers.BooleanField(default=False)


class OutcomeSerializer(Plain):
    accepted = serializers.BooleanField()
    refusals = serializers.ListField(child=serializers.JSONField())
    state = serializers.JSONField()


class FindingSerializer(Plain):
    code = serializers.CharField()
    time = serializers.IntegerField()
    severity = serializers.CharField()
    post = serializers.CharField(allow_blank=True)
    train = serializers.CharField(allow_blank=True)
    clause = serializers.CharField(allow_blank=True)
    points = serializers.FloatField()
    fails = serializers.BooleanField()
    text = serializers.CharField()


class SeatSerializer(Plain):
    """`score` and `passed` are null while the seat is not graded.

    With `too_little_work` it is not passed, whatever the score: too few steps were this person's.
    """

    trainee = serializers.IntegerField(source="user_id")
    name = serializers.CharField(source="user")
    posts = serializers.ListField(child=serializers.CharField())
    score = serializers.FloatField(source="grade.score", default=None, allow_null=True)
    passed = serializers.BooleanField(source="grade.passed", default=None, allow_null=True)
    too_little_work = serializers.BooleanField(source="grade.too_little_work", default=False)
    staff_steps = serializers.IntegerField(source="grade.staff_steps", default=0)
    findings = serializers.SerializerMethodField()

    @extend_schema_field(FindingSerializer(many=True))
    def get_findings(self, seat: Seat) -> Any:
        found = worded_findings(seat.run, seat.grade) if seat.grade else []
        return FindingSerializer(found, many=True).data
