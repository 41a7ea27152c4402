"""The REST API of runs. It calls the operations that the run page calls."""

from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field
from rest_framework import generics, serializers, status
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.api import accepted
from stations.models import Station
from training.runs.models import Run, Seat
from training.runs.modes import PRACTICE, WATCH, mode_named
from training.runs.permissions import open_run, visible_runs
from training.runs.services import grades, operations, starting
from training.runs.services.findings import worded_findings
from training.runs.services.turn import states
from training.runs.views import endpoints

Plain = serializers.Serializer[Any]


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


class LineSerializer(Plain):
    id = serializers.CharField(help_text="Yours to choose. Sending it again does nothing.")
    text = serializers.CharField(help_text="A line as in a drill.")


class OutcomeSerializer(Plain):
    accepted = serializers.BooleanField()
    refusals = serializers.ListField(child=serializers.JSONField())
    state = serializers.JSONField()


class ClockSerializer(Plain):
    paused = serializers.BooleanField(required=False)
    speed = serializers.IntegerField(required=False)
    skip = serializers.BooleanField(required=False)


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


class Runs(generics.ListAPIView[Run]):
    """Your own runs and those that you supervise, newest first."""

    serializer_class = RunSerializer
    queryset = Run.objects.none()

    def get_queryset(self) -> QuerySet[Run]:
        runs = visible_runs(actor_of(self.request)).select_related("edition__station")
        unread = ("snapshot", "edition__content")
        return runs.defer(*unread).order_by("-started_at", "pk")

    @extend_schema(request=NewRunSerializer, responses={201: RunSerializer})
    def post(self, request: Request) -> Response:
        """Start a scenario on the edition in force."""
        given = accepted(NewRunSerializer, request)
        edition = get_object_or_404(Station, slug=given.pop("station")).current_edition()
        if edition is None:
            raise Http404
        given["mode"] = mode_named(given["mode"])
        run = starting.start(actor_of(request), edition, **given)
        return Response(RunSerializer(run).data, status.HTTP_201_CREATED)


class OneRun(APIView):
    serializer_class = RunSerializer

    def get(self, request: Request, run_id: UUID) -> Response:
        return Response(RunSerializer(open_run(actor_of(request), run_id).run).data)

    def delete(self, request: Request, run_id: UUID) -> Response:
        """Discard an unfinished run."""
        operations.discard(actor_of(request), run_id)
        return Response(status=status.HTTP_204_NO_CONTENT)


class State(APIView):
    @extend_schema(parameters=[OpenApiParameter("time", int)], responses=OpenApiTypes.OBJECT)
    def get(self, request: Request, run_id: UUID) -> Response:
        """The full state now, or by replay at `time` milliseconds."""
        access = open_run(actor_of(request), run_id)
        if "time" in request.query_params:
            return Response(states.past(access, endpoints.moment(request.query_params["time"])))
        if access.seat:
            access.seat.note_presence()
        return Response(states.current(access.run))


class Commands(APIView):
    @extend_schema(request=LineSerializer, responses=OutcomeSerializer)
    def post(self, request: Request, run_id: UUID) -> Response:
        line = accepted(LineSerializer, request)
        answer = operations.command(actor_of(request), run_id, line["id"], line["text"])
        return Response(vars(answer))


class Directives(APIView):
    @extend_schema(request=LineSerializer, responses=OutcomeSerializer)
    def post(self, request: Request, run_id: UUID) -> Response:
        """Add a train, a task or a failure, or repair one."""
        line = accepted(LineSerializer, request)
        answer = operations.direct(actor_of(request), run_id, line["id"], line["text"])
        return Response(vars(answer))


class Clock(APIView):
    @extend_schema(request=ClockSerializer, responses=OpenApiTypes.OBJECT)
    def post(self, request: Request, run_id: UUID) -> Response:
        asked = accepted(ClockSerializer, request, partial=True)
        return Response({"state": operations.set_clock(actor_of(request), run_id, **asked)})


class Finish(APIView):
    @extend_schema(request=None, responses=RunSerializer)
    def post(self, request: Request, run_id: UUID) -> Response:
        return Response(RunSerializer(operations.finish(actor_of(request), run_id).run).data)


class Results(generics.ListAPIView[Seat]):
    """Your grade, or as a supervisor that of everyone in the run."""

    serializer_class = SeatSerializer
    queryset = Seat.objects.none()

    def get_queryset(self) -> QuerySet[Seat]:
        access = open_run(actor_of(self.request), self.kwargs["run_id"])
        if access.run.live:
            raise Refused(_("This run is not over yet."))
        if not access.sees_result:
            raise PermissionDenied(_("The result of this run is not shown at this time."))
        grades.grade_run(access.run.pk)
        seats = access.run.seats.select_related("user", "grade").order_by("pk")
        return seats.filter(user=access.user) if access.seat else seats
