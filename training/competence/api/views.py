"""The REST API of the register. It calls the operations that the pages call."""

from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import generics, status
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.roles import actor_of, require_role
from project.web.api import accepted
from training.competence import permissions
from training.competence.api import serializers as shapes
from training.competence.models import Kind, Qualification
from training.competence.services import assessing, certificates, dossiers, listing, qualifications


class Listed(generics.GenericAPIView[Any]):
    def page_of(self, rows: Any) -> Response:
        shown = self.get_serializer(self.paginate_queryset(rows), many=True)
        return self.get_paginated_response(shown.data)


class Register(Listed):
    """Who may work which post on a day. A trainee gets their own lines only."""

    serializer_class = shapes.RegisterRowSerializer

    @extend_schema(parameters=[shapes.LookUpSerializer], responses=serializer_class(many=True))
    def get(self, request: Request) -> Response:
        asked = shapes.LookUpSerializer(data=request.query_params)
        asked.is_valid(raise_exception=True)
        wanted = {"on": timezone.localdate(), **asked.validated_data}
        return self.page_of(listing.look_up(actor_of(request), **wanted))


class Qualifications(generics.ListAPIView[Qualification]):
    """All of them for an instructor; for a trainee those that they hold or can work for."""

    serializer_class = shapes.QualificationSerializer
    queryset = Qualification.objects.none()

    def get_queryset(self) -> QuerySet[Qualification]:
        return permissions.listed_for(actor_of(self.request)).prefetch_related("exams", "assessors")

    @extend_schema(request=shapes.NewQualificationSerializer, responses={201: serializer_class})
    def post(self, request: Request) -> Response:
        require_role(actor_of(request), "instructor")
        terms = accepted(shapes.NewQualificationSerializer, request)
        made = qualifications.create(actor_of(request), terms.pop("station"), **terms)
        return Response(self.serializer_class(made).data, status.HTTP_201_CREATED)


class OneQualification(APIView):
    serializer_class = shapes.QualificationSerializer

    def get(self, request: Request, qualification_id: int) -> Response:
        found = permissions.open_qualification(actor_of(request), qualification_id)
        return Response(self.serializer_class(found).data)

    @extend_schema(request=shapes.QualificationTermsSerializer)
    def patch(self, request: Request, qualification_id: int) -> Response:
        """Change what awards to come need. Those given stay as they are."""
        permissions.open_qualification(actor_of(request), qualification_id)
        terms = accepted(shapes.QualificationTermsSerializer, request, partial=True)
        changed = qualifications.change(actor_of(request), qualification_id, **terms)
        return Response(self.serializer_class(changed).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, qualification_id: int) -> Response:
        """Delete a qualification that has no entries."""
        qualifications.delete(actor_of(request), qualification_id)
        return Response(status=status.HTTP_204_NO_CONTENT)


class Amendments(Listed):
    """The amendments that touch the holders' post, and whether reassessment is demanded."""

    serializer_class = shapes.TouchingSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, qualification_id: int) -> Response:
        qualification = permissions.open_qualification(actor_of(request), qualification_id)
        listed = assessing.amendments_for(qualification, assessing.record_of(qualification))
        return self.page_of([{"edition": a.edition.number, "demanded": d} for a, d in listed])

    @extend_schema(responses={201: shapes.RegisterEntrySerializer})
    def post(self, request: Request, qualification_id: int) -> Response:
        """Demand reassessment of every holder whom an amendment touches, or drop the demand."""
        permissions.open_qualification(actor_of(request), qualification_id)
        given = accepted(self.serializer_class, request)
        number = given.pop("edition")
        entry = assessing.demand_of_all(actor_of(request), qualification_id, number, **given)
        return Response(shapes.RegisterEntrySerializer(entry).data, status.HTTP_201_CREATED)


class Candidates(Listed):
    """Your trainees and everybody with an entry, with what each still needs."""

    serializer_class = shapes.CandidateSerializer

    @extend_schema(operation_id="qualifications_people_list", responses=serializer_class(many=True))
    def get(self, request: Request, qualification_id: int) -> Response:
        actor = actor_of(request)
        qualification = permissions.open_qualification(actor, qualification_id)
        people = self.paginate_queryset(permissions.candidates(actor, qualification)) or []
        shown = self.get_serializer(dossiers.of_people(actor, qualification, people), many=True)
        return self.get_paginated_response(shown.data)


class OneRecord(APIView):
    serializer_class = shapes.DossierSerializer

    def get(self, request: Request, qualification_id: int, user_id: int) -> Response:
        """One person's standing, needs and entries."""
        qualification, person = permissions.open_record(
            actor_of(request), qualification_id, user_id
        )
        (dossier,) = dossiers.of_people(actor_of(request), qualification, [person])
        return Response(self.serializer_class(dossier).data)


class Entries(APIView):
    @extend_schema(
        request=shapes.NewEntrySerializer, responses={201: shapes.RegisterEntrySerializer}
    )
    def post(self, request: Request, qualification_id: int, user_id: int) -> Response:
        """Add an observation, an award, or a decision about an award."""
        about = (actor_of(request), qualification_id, user_id)
        permissions.assessed_record(*about)
        given = accepted(shapes.NewEntrySerializer, request)
        kind, reason = given["kind"], given["reason"]
        if kind == Kind.OBSERVATION:
            entry = assessing.observe(*about, given["observed_on"], given["satisfactory"], reason)
        elif kind == Kind.AWARD:
            entry = assessing.award(*about, reason)
        else:
            entry = assessing.decide(*about, kind, reason)
        return Response(shapes.RegisterEntrySerializer(entry).data, status.HTTP_201_CREATED)


class Check(APIView):
    permission_classes = [AllowAny]
    serializer_class = shapes.CertificateSerializer

    def get(self, request: Request, certificate: str) -> Response:
        """What the certificate with this code says, and whether it holds. It needs no account."""
        return Response(self.serializer_class(certificates.check(certificate)).data)
