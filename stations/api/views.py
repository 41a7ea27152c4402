from typing import Any

from django.conf import settings
from django.db.models import OuterRef, QuerySet, Subquery
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import generics, permissions, serializers
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.refusals import Refused
from project.web.lanes import marks
from stations.api import serializers as shapes
from stations.comparison import compare
from stations.models import Edition, Station
from stations.reader.views.addresses import edition_of, history_of


class MayRead(permissions.BasePermission):
    def has_permission(self, request: Request, view: APIView) -> bool:
        return bool(settings.PUBLIC_READER or request.user.is_authenticated)


class Readable(generics.GenericAPIView[Any]):
    permission_classes = [MayRead]

    def parameter(self, name: str, field: serializers.Field[Any, Any, Any, Any]) -> Any:
        try:
            return field.run_validation(self.request.query_params.get(name, serializers.empty))
        except ValidationError as error:
            raise ValidationError({name: error.detail}) from error


class Stations(Readable):
    serializer_class = shapes.StationSerializer
    lookup_field = "slug"

    def get_queryset(self) -> QuerySet[Station]:
        in_force = Edition.objects.in_force().filter(station=OuterRef("pk")).reverse()
        return Station.objects.annotate(current_number=Subquery(in_force.values("number")[:1]))


class StationList(Stations, generics.ListAPIView[Any]):
    """Every station, by name."""


class StationDetail(Stations, generics.RetrieveAPIView[Any]):
    """One station."""


class EditionList(Readable):
    """A station's amendment record, oldest first. A correction stands in for what it corrects."""

    serializer_class = shapes.EditionSerializer

    @extend_schema(
        operation_id="stations_editions_list", responses=shapes.EditionSerializer(many=True)
    )
    def get(self, request: Request, slug: str) -> Response:
        history = history_of(slug)
        page = self.paginate_queryset(history.standing)
        answer = shapes.EditionSerializer(page, many=True, context={"history": history})
        return self.get_paginated_response(answer.data)


class EditionDetail(Readable):
    """An edition with its content."""

    serializer_class = shapes.EditionContentSerializer

    def get(self, request: Request, slug: str, number: int) -> Response:
        history = history_of(slug)
        edition = edition_of(history, number)
        return Response(self.serializer_class(edition, context={"history": history}).data)


class InForce(Readable):
    """The edition in force on a day."""

    serializer_class = shapes.InForceSerializer

    @extend_schema(parameters=[OpenApiParameter("on", str, description="YYYY-MM-DD; else today.")])
    def get(self, request: Request, slug: str) -> Response:
        history = history_of(slug)
        day = self.parameter("on", serializers.DateField(default=timezone.localdate))
        if not (found := history.on(day)):
            raise NotFound(_("No edition on record was in force on that day."))
        answer = {"on": day, "certain": found.certain, "edition": found.edition}
        return Response(self.serializer_class(answer, context={"history": history}).data)


@marks.slow
class Compare(Readable):
    """What differs between two editions, given by their numbers."""

    serializer_class = shapes.ComparisonSerializer

    @extend_schema(parameters=[OpenApiParameter(n, int, required=True) for n in ("from", "to")])
    def get(self, request: Request, slug: str) -> Response:
        history = history_of(slug)
        numbers = [self.parameter(name, serializers.IntegerField()) for name in ("from", "to")]
        old, new = (edition_of(history, number) for number in numbers)
        if old.lost or new.lost:
            raise Refused(_("Only two editions whose text survives can be compared."))
        return Response(self.serializer_class(compare(old.compiled(), new.compiled())).data)
