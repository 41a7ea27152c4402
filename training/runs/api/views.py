"""The REST API of runs. What the run page can ask too is answered by `endpoints`."""

from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import generics, status
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.api import accepted
from project.web.lanes import marks
from stations.models import Station
from training.runs.api import endpoints
from training.runs.api.serializers import (
    ClockSerializer,
    LineSerializer,
    NewRunSerializer,
    OutcomeSerializer,
    RunSerializer,
    SeatSerializer,
)
from training.runs.models import Run, Seat
from training.runs.modes import all_modes, mode_named
from training.runs.permissions import open_run, visible_runs
from training.runs.services import grades, operations, starting


class Runs(generics.ListAPIView[Run]):
    """Your own runs and those that you supervise, newest first."""

    serializer_class = RunSerializer
    queryset = Run.objects.none()

    def get_queryset(self) -> QuerySet[Run]:
        runs = visible_runs(actor_of(self.request)).select_related("edition__station")
        runs = runs.exclude(mode__in=[m.name for m in all_modes().values() if m.demonstration])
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


@marks.slow_with("time")
@marks.urgent
class State(APIView):
    @extend_schema(parameters=[OpenApiParameter("time", int)], responses=OpenApiTypes.OBJECT)
    def get(self, request: Request, run_id: UUID) -> Response:
        """The full state now, or by replay at `time` milliseconds."""
        access = open_run(actor_of(request), run_id)
        if "time" in request.query_params:
            return Response(endpoints.past_state(access, request.query_params["time"]))
        return Response(endpoints.current_state(access))


@marks.urgent
class Commands(APIView):
    @extend_schema(request=LineSerializer, responses=OutcomeSerializer)
    def post(self, request: Request, run_id: UUID) -> Response:
        asked = endpoints.SendCommand(**accepted(LineSerializer, request))
        return Response(asked.carry_out(actor_of(request), run_id))


@marks.slow
class Directives(APIView):
    @extend_schema(request=LineSerializer, responses=OutcomeSerializer)
    def post(self, request: Request, run_id: UUID) -> Response:
        """Add a train, a task or a failure, or repair one."""
        asked = endpoints.SendDirective(**accepted(LineSerializer, request))
        return Response(asked.carry_out(actor_of(request), run_id))


@marks.urgent
class Clock(APIView):
    @extend_schema(request=ClockSerializer, responses=OpenApiTypes.OBJECT)
    def post(self, request: Request, run_id: UUID) -> Response:
        asked = endpoints.SetClock(**accepted(ClockSerializer, request))
        return Response(asked.carry_out(actor_of(request), run_id))


@marks.urgent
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
