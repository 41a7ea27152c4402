"""Sitting and marking."""

from functools import cache
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.roles import actor_of
from project.web.api import accepted
from project.web.lanes import marks
from training.exams import permissions
from training.exams.api import serializers
from training.exams.models import Attempt
from training.exams.services import sitting
from training.exams.services.results import marking, reopening
from training.exams.services.rules import disclosure, editions
from training.runs.api.serializers import RunSerializer


def _paper(request: Request, attempt: Attempt) -> Response:
    shown, state = disclosure.of_attempt(actor_of(request), attempt), sitting.state(attempt)
    head = serializers.AttemptSerializer(attempt, context={"shows_marks": lambda _: shown.marks})
    responses = attempt.responses.select_related("version", "slot__section")
    questions = [serializers.question(response, shown) for response in responses]
    late = serializers.LateAnswerSerializer(reopening.late_answers(attempt), many=True)
    clock = {name: state[name] for name in ("seconds_left", "paused")}
    named = [
        {"station": each.station.slug, "number": each.number, "label": each.label}
        for each in editions.of_attempt(attempt)
    ]
    more = {"editions": named, "questions": questions, "late_answers": late.data}
    return Response({**head.data, **clock, **more})


class Attempts(generics.ListAPIView[Attempt]):
    """Your own, and those at the exams that you set."""

    serializer_class = serializers.AttemptSerializer
    queryset = Attempt.objects.none()

    def get_queryset(self) -> QuerySet[Attempt]:
        return permissions.visible_attempts(actor_of(self.request)).order_by("started_at", "pk")

    def get_serializer_context(self) -> dict[str, Any]:
        shown = cache(disclosure.shows_marks)

        def shows_marks(attempt: Attempt) -> bool:
            marker = permissions.is_someone_elses(actor_of(self.request), attempt)
            return marker or attempt.preview or shown(attempt.exam)

        return {"shows_marks": shows_marks}


class ExamAttempts(Attempts):
    def get_queryset(self) -> QuerySet[Attempt]:
        exam = permissions.open_exam(actor_of(self.request), self.kwargs["exam_id"])
        return super().get_queryset().filter(exam=exam)

    @extend_schema(request=serializers.StartSerializer, responses=serializers.PaperSerializer)
    def post(self, request: Request, exam_id: int) -> Response:
        """Start an attempt, or get the one under way."""
        actor, given = actor_of(request), accepted(serializers.StartSerializer, request)
        if given["preview"]:
            return _paper(request, sitting.preview(actor, exam_id))
        return _paper(request, sitting.start(actor, exam_id, given["access_code"]))


class OneAttempt(APIView):
    @extend_schema(responses=serializers.PaperSerializer)
    def get(self, request: Request, attempt_id: UUID) -> Response:
        return _paper(request, sitting.current(actor_of(request), attempt_id))


@marks.urgent
class Answer(APIView):
    serializer_class = serializers.AnswerSerializer

    def put(self, request: Request, attempt_id: UUID, position: int) -> Response:
        """Gives back what is stored, which is an answer with a later `sequence` if there is one."""
        given = accepted(serializers.AnswerSerializer, request)
        saved = sitting.save(actor_of(request), attempt_id, position, given.pop("answer"), **given)
        return Response(serializers.AnswerSerializer(saved).data)


@marks.urgent
class Task(APIView):
    @extend_schema(request=None, responses=RunSerializer)
    def post(self, request: Request, attempt_id: UUID, position: int) -> Response:
        """Start a practical task, or get its run."""
        run = sitting.start_task(actor_of(request), attempt_id, position)
        return Response(RunSerializer(run).data)


@marks.urgent
class Submit(APIView):
    @extend_schema(request=None, responses=serializers.PaperSerializer)
    def post(self, request: Request, attempt_id: UUID) -> Response:
        return _paper(request, sitting.submit(actor_of(request), attempt_id))


class Mark(APIView):
    @extend_schema(request=serializers.MarkSerializer, responses=serializers.PaperSerializer)
    def put(self, request: Request, attempt_id: UUID, position: int) -> Response:
        actor = actor_of(request)
        permissions.marked_attempt(actor, attempt_id)
        marking.give_mark(
            actor, attempt_id, position, **accepted(serializers.MarkSerializer, request)
        )
        return _paper(request, permissions.open_attempt(actor, attempt_id))


class Override(APIView):
    @extend_schema(request=serializers.OverrideSerializer, responses=serializers.PaperSerializer)
    def put(self, request: Request, attempt_id: UUID) -> Response:
        given = accepted(serializers.OverrideSerializer, request)
        return _paper(request, marking.override(actor_of(request), attempt_id, **given))


class End(APIView):
    @extend_schema(request=serializers.ReasonSerializer, responses=serializers.PaperSerializer)
    def post(self, request: Request, attempt_id: UUID) -> Response:
        given = accepted(serializers.ReasonSerializer, request)
        return _paper(request, marking.end(actor_of(request), attempt_id, **given))


class Reopen(APIView):
    @extend_schema(request=serializers.ReopenSerializer, responses=serializers.PaperSerializer)
    def post(self, request: Request, attempt_id: UUID) -> Response:
        """The candidate goes on with their answers, for `minutes` from now."""
        permissions.marked_attempt(actor_of(request), attempt_id)
        given = accepted(serializers.ReopenSerializer, request)
        return _paper(request, reopening.reopen(actor_of(request), attempt_id, **given))


class Accept(APIView):
    @extend_schema(request=serializers.AcceptSerializer, responses=serializers.PaperSerializer)
    def post(self, request: Request, attempt_id: UUID) -> Response:
        """Let one of the attempt's `late_answers` count."""
        permissions.marked_attempt(actor_of(request), attempt_id)
        given = accepted(serializers.AcceptSerializer, request)
        return _paper(request, reopening.accept(actor_of(request), attempt_id, **given))


class Delete(APIView):
    @extend_schema(request=serializers.ReasonSerializer, responses={204: None})
    def post(self, request: Request, attempt_id: UUID) -> Response:
        marking.delete(
            actor_of(request), attempt_id, **accepted(serializers.ReasonSerializer, request)
        )
        return Response(status=status.HTTP_204_NO_CONTENT)
