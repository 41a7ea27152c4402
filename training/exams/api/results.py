"""An exam's results, for its instructors."""

from dataclasses import asdict
from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import generics, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.api import accepted
from project.web.lanes import marks
from training.exams import permissions
from training.exams.api import serializers
from training.exams.models import Change, Entry, Regrade
from training.exams.services.results import analysis, gradebook, regrading


class Results(generics.GenericAPIView[Any]):
    """The gradebook: a row for each trainee."""

    serializer_class = serializers.ResultSerializer

    @extend_schema(responses=serializers.ResultSerializer(many=True))
    def get(self, request: Request, exam_id: int) -> Response:
        exam = permissions.own_exam(actor_of(request), exam_id)
        rows = gradebook.results(exam, self.paginate_queryset(permissions.candidates(exam)) or [])
        return self.get_paginated_response(serializers.ResultSerializer(rows, many=True).data)


@marks.slow
class Statistics(APIView):
    serializer_class = serializers.StatisticsSerializer

    @extend_schema(parameters=[OpenApiParameter("sample", str, enum=analysis.SAMPLES)])
    def get(self, request: Request, exam_id: int) -> Response:
        exam = permissions.own_exam(actor_of(request), exam_id)
        sample = request.query_params.get("sample", "counted")
        if sample not in analysis.SAMPLES:
            raise Refused(f"sample: {', '.join(analysis.SAMPLES)}", status=400)
        found = analysis.analyse(exam, sample)
        whole = {k: v for k, v in vars(found.figures).items() if k not in ("slots", "questions")}
        return Response(
            {
                "exam": {**whole, "maximum": found.maximum, "passed": found.passed},
                "bands": found.bands,
                "items": [asdict(item) for item in found.items],
                "clauses": [{**vars(c), "trainees": len(c.trainees)} for c in found.clauses],
            }
        )


class Audit(generics.ListAPIView[Entry]):
    serializer_class = serializers.EntrySerializer
    queryset = Entry.objects.none()

    def get_queryset(self) -> QuerySet[Entry]:
        return permissions.own_exam(actor_of(self.request), self.kwargs["exam_id"]).entries.all()


class Regrades(generics.ListAPIView[Regrade]):
    serializer_class = serializers.RegradeSerializer
    queryset = Regrade.objects.none()

    def get_queryset(self) -> QuerySet[Regrade]:
        return permissions.own_exam(actor_of(self.request), self.kwargs["exam_id"]).regrades.all()

    @extend_schema(responses={202: serializers.RegradeSerializer})
    def post(self, request: Request, exam_id: int) -> Response:
        """It runs in the background, and is done when it has a `finished_at`."""
        permissions.own_exam(actor_of(request), exam_id)
        given = accepted(serializers.RegradeSerializer, request)
        job = regrading.begin(actor_of(request), exam_id, **given)
        return Response(serializers.RegradeSerializer(job).data, status.HTTP_202_ACCEPTED)


class OneRegrade(APIView):
    serializer_class = serializers.RegradeSerializer

    def get(self, request: Request, exam_id: int, regrade_id: int) -> Response:
        return Response(serializers.RegradeSerializer(_job(request, exam_id, regrade_id)).data)


class Changes(generics.ListAPIView[Change]):
    serializer_class = serializers.ChangedResultSerializer
    queryset = Change.objects.none()

    def get_queryset(self) -> QuerySet[Change]:
        return _job(self.request, **self.kwargs).changes.all()


def _job(request: Request, exam_id: int, regrade_id: int) -> Regrade:
    return get_object_or_404(
        permissions.own_exam(actor_of(request), exam_id).regrades, pk=regrade_id
    )
