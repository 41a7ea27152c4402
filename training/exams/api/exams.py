"""Setting exams."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.roles import actor_of, require_role
from project.web.api import accepted
from training.classes.permissions import taught_by
from training.exams import permissions
from training.exams.api import serializers
from training.exams.models import Allowance, Exam, Section
from training.exams.services.rules import soundness
from training.exams.services.setting import authoring, composing


def _context(request: Request) -> dict[str, Any]:
    return {"taught": set(taught_by(actor_of(request)).values_list("pk", flat=True))}


def _exam(request: Request, exam: Exam, code: int = status.HTTP_200_OK) -> Response:
    return Response(serializers.ExamSerializer(exam, context=_context(request)).data, code)


def _slot(exam: Exam, slot_id: int, code: int = status.HTTP_200_OK) -> Response:
    standing = next(each for each in soundness.slot_statuses(exam) if each.slot.pk == slot_id)
    return Response(serializers.SlotSerializer(standing).data, code)


class Exams(generics.ListAPIView[Exam]):
    """Those that you set or can sit, and for an instructor the ready-made ones."""

    serializer_class = serializers.ExamSerializer
    queryset = Exam.objects.none()

    def get_queryset(self) -> QuerySet[Exam]:
        return permissions.visible_exams(actor_of(self.request))

    def get_serializer_context(self) -> dict[str, Any]:
        return {} if getattr(self, "swagger_fake_view", False) else _context(self.request)

    @extend_schema(responses={201: serializers.ExamSerializer})
    def post(self, request: Request) -> Response:
        """A new exam is empty, and so cannot be published yet."""
        require_role(actor_of(request), "instructor")
        given = accepted(serializers.ExamSerializer, request)
        settings = {name: given[name] for name in authoring.SETTINGS if name in given}
        exam = authoring.create(actor_of(request), given["classroom_id"] or 0, **settings)
        return _exam(request, exam, status.HTTP_201_CREATED)


class OneExam(APIView):
    serializer_class = serializers.ExamSerializer

    def get(self, request: Request, exam_id: int) -> Response:
        return _exam(request, permissions.open_exam(actor_of(request), exam_id))

    def patch(self, request: Request, exam_id: int) -> Response:
        actor = actor_of(request)
        permissions.own_exam(actor, exam_id)
        given = accepted(serializers.ExamSerializer, request, partial=True)
        with transaction.atomic():
            settings = {name: given[name] for name in authoring.SETTINGS if name in given}
            ending = given.get("end_attempts", True)
            exam = authoring.change(actor, exam_id, end_attempts=ending, **settings)
            if "published" in given:
                exam = authoring.publish(actor, exam_id, given["published"])
            if "released" in given:
                exam = authoring.release(actor, exam_id, given["released"])
        return _exam(request, exam)

    def delete(self, request: Request, exam_id: int) -> Response:
        authoring.delete(actor_of(request), exam_id)
        return Response(status=status.HTTP_204_NO_CONTENT)


class Copy(APIView):
    @extend_schema(request=serializers.CopySerializer, responses={201: serializers.ExamSerializer})
    def post(self, request: Request, exam_id: int) -> Response:
        permissions.readable_exam(actor_of(request), exam_id)
        given = accepted(serializers.CopySerializer, request)
        exam = authoring.copy(actor_of(request), exam_id, given["classroom"], given["days"])
        return _exam(request, exam, status.HTTP_201_CREATED)


class Sections(generics.ListAPIView[Section]):
    serializer_class = serializers.SectionSerializer
    queryset = Section.objects.none()

    def get_queryset(self) -> QuerySet[Section]:
        return permissions.readable_exam(
            actor_of(self.request), self.kwargs["exam_id"]
        ).sections.all()

    @extend_schema(responses={201: serializers.SectionSerializer})
    def post(self, request: Request, exam_id: int) -> Response:
        permissions.own_exam(actor_of(request), exam_id)
        given = accepted(serializers.SectionSerializer, request)
        section = composing.add_section(actor_of(request), exam_id, **given)
        return Response(serializers.SectionSerializer(section).data, status.HTTP_201_CREATED)


class OneSection(APIView):
    serializer_class = serializers.SectionSerializer

    def patch(self, request: Request, exam_id: int, section_id: int) -> Response:
        permissions.own_exam(actor_of(request), exam_id)
        given = accepted(serializers.SectionSerializer, request, partial=True)
        section = composing.change_section(actor_of(request), exam_id, section_id, **given)
        return Response(serializers.SectionSerializer(section).data)

    def delete(self, request: Request, exam_id: int, section_id: int) -> Response:
        composing.remove_section(actor_of(request), exam_id, section_id)
        return Response(status=status.HTTP_204_NO_CONTENT)


class Slots(generics.GenericAPIView[Any]):
    """The questions and random draws of an exam, in order."""

    serializer_class = serializers.SlotSerializer

    @extend_schema(responses=serializers.SlotSerializer(many=True))
    def get(self, request: Request, exam_id: int) -> Response:
        standings: Any = soundness.slot_statuses(
            permissions.readable_exam(actor_of(request), exam_id)
        )
        shown = serializers.SlotSerializer(self.paginate_queryset(standings), many=True)
        return self.get_paginated_response(shown.data)

    @extend_schema(
        request=serializers.NewSlotSerializer, responses={201: serializers.SlotSerializer}
    )
    def post(self, request: Request, exam_id: int) -> Response:
        actor = actor_of(request)
        exam, given = (
            permissions.own_exam(actor, exam_id),
            accepted(serializers.NewSlotSerializer, request),
        )
        section, points = given["section"], given.get("points")
        if "question" in given:
            [slot] = composing.add_questions(actor, exam_id, [given["question"]], section, points)
        else:
            pool, each = given["category"], 1 if points is None else points
            slot = composing.add_draw(actor, exam_id, pool, given["count"], section, each)
        return _slot(exam, slot.pk, status.HTTP_201_CREATED)


class OneSlot(APIView):
    @extend_schema(request=serializers.SlotChangeSerializer, responses=serializers.SlotSerializer)
    def patch(self, request: Request, exam_id: int, slot_id: int) -> Response:
        actor = actor_of(request)
        exam = permissions.own_exam(actor, exam_id)
        given = accepted(serializers.SlotChangeSerializer, request)
        with transaction.atomic():
            if given.pop("newest"):
                composing.update_slot(actor, exam_id, slot_id)
            section, place = given.pop("section", None), given.pop("place", None)
            if section or place is not None:
                last = composing.MAX_QUESTIONS
                composing.move_slot(
                    actor, exam_id, slot_id, section, last if place is None else place
                )
            composing.change_slot(actor, exam_id, slot_id, **given)
        return _slot(exam, slot_id)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, exam_id: int, slot_id: int) -> Response:
        composing.remove_slot(actor_of(request), exam_id, slot_id)
        return Response(status=status.HTTP_204_NO_CONTENT)


class Allowances(generics.ListAPIView[Allowance]):
    serializer_class = serializers.AllowanceSerializer
    queryset = Allowance.objects.none()

    def get_queryset(self) -> QuerySet[Allowance]:
        return permissions.own_exam(actor_of(self.request), self.kwargs["exam_id"]).allowances.all()

    def post(self, request: Request, exam_id: int) -> Response:
        """Change the terms that are sent and keep the others. With none, the exam's apply again."""
        permissions.own_exam(actor_of(request), exam_id)
        given = accepted(serializers.AllowanceSerializer, request)
        allowance = authoring.allow(actor_of(request), exam_id, **given)
        return Response(serializers.AllowanceSerializer(allowance).data)
