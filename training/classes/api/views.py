"""The REST API of classes. It calls the operations that the pages call."""

from typing import Any

from django.conf import settings
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.roles import actor_of, require_role
from project.administration.api.people import LinkSerializer
from project.web.api import accepted
from project.web.lanes import marks
from training.classes.models import Classroom, Membership
from training.classes.permissions import attended_by, open_class, taught_by
from training.classes.services import enrolling, inviting, operations, signing_off
from training.classes.services.addresses import password_link
from training.formats.roster import MAX_NAME, Trainee

MAX_LISTED = 2000


class ClassSerializer(serializers.ModelSerializer[Classroom]):
    code = serializers.CharField(source="code_shown", read_only=True)
    instructors: Any = serializers.StringRelatedField(many=True, read_only=True)
    trainees = serializers.SerializerMethodField()

    class Meta:
        model = Classroom
        fields = ["id", "name", "code", "joinable", "archived", "instructors", "trainees"]

    def get_trainees(self, classroom: Classroom) -> int:
        return sum(member.accepted for member in classroom.memberships.all())


class AttendedSerializer(serializers.ModelSerializer[Classroom]):
    instructors: Any = serializers.StringRelatedField(many=True, read_only=True)

    class Meta:
        model = Classroom
        fields = ["id", "name", "archived", "instructors"]


class MemberSerializer(serializers.ModelSerializer[Membership]):
    id = serializers.IntegerField(source="user_id")
    name = serializers.SerializerMethodField()
    email = serializers.CharField(source="user.email")
    unclaimed = serializers.BooleanField()
    active = serializers.BooleanField(source="user.is_active")

    class Meta:
        model = Membership
        fields = ["id", "name", "email", "accepted", "unclaimed", "active", "joined_at"]

    def get_name(self, membership: Membership) -> str:
        return str(membership.user) if membership.accepted else ""


class EnrolmentSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=MAX_NAME)
    email = serializers.EmailField(max_length=254)
    outcome = serializers.ChoiceField(list(map(str, enrolling.Outcome)), read_only=True)
    old_name = serializers.CharField(read_only=True, help_text="Set if the name was corrected.")


class NameSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=MAX_NAME)
    email = serializers.EmailField(max_length=254, required=False, help_text="While unclaimed.")


class RosterSerializer(serializers.Serializer[Any]):
    trainees = serializers.ListField(child=EnrolmentSerializer(), max_length=MAX_LISTED)
    language = serializers.ChoiceField(
        settings.LANGUAGES, required=False, write_only=True, help_text="Of the new accounts."
    )


class CodeSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(max_length=40)


class SheetSerializer(serializers.Serializer[Any]):
    station = serializers.CharField(source="edition.station.slug")
    edition = serializers.IntegerField(source="edition.number")
    abv = serializers.CharField(source="edition.abv")
    deadline = serializers.DateField()
    signed = serializers.SerializerMethodField()
    unsigned = serializers.SerializerMethodField()

    def get_signed(self, sheet: signing_off.Sheet) -> list[int]:
        return [trainee.pk for trainee, _moment in sheet.signed]

    def get_unsigned(self, sheet: signing_off.Sheet) -> list[int]:
        return [trainee.pk for trainee in sheet.unsigned]


class DeadlineSerializer(serializers.Serializer[Any]):
    station = serializers.SlugField()
    edition = serializers.IntegerField()
    deadline = serializers.DateField()


class Classes(generics.ListAPIView[Classroom]):
    """The classes that you teach."""

    serializer_class = ClassSerializer
    queryset = Classroom.objects.none()

    def get_queryset(self) -> QuerySet[Classroom]:
        return taught_by(actor_of(self.request)).prefetch_related("instructors", "memberships")

    @extend_schema(responses={201: ClassSerializer})
    def post(self, request: Request) -> Response:
        actor = actor_of(request)
        require_role(actor, "instructor")
        classroom = operations.create(actor, **accepted(ClassSerializer, request))
        return Response(ClassSerializer(classroom).data, status.HTTP_201_CREATED)


class OneClass(APIView):
    serializer_class = ClassSerializer

    def get(self, request: Request, class_id: int) -> Response:
        return Response(ClassSerializer(open_class(actor_of(request), class_id)).data)

    def patch(self, request: Request, class_id: int) -> Response:
        open_class(actor_of(request), class_id)
        changes = accepted(ClassSerializer, request, partial=True)
        classroom = operations.change(actor_of(request), class_id, **changes)
        return Response(ClassSerializer(classroom).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, class_id: int) -> Response:
        """Delete a class that has no trainees and no exams."""
        operations.delete(actor_of(request), class_id)
        return Response(status=status.HTTP_204_NO_CONTENT)


class Attended(generics.ListAPIView[Classroom]):
    """The classes in which you are a trainee."""

    serializer_class = AttendedSerializer
    queryset = Classroom.objects.none()

    def get_queryset(self) -> QuerySet[Classroom]:
        return attended_by(actor_of(self.request)).prefetch_related("instructors")

    @extend_schema(request=CodeSerializer, description="Join a class by its code.")
    def post(self, request: Request) -> Response:
        code = accepted(CodeSerializer, request)["code"]
        return Response(AttendedSerializer(operations.join(actor_of(request), code)).data)


@marks.slow_when_posted
class Trainees(generics.ListAPIView[Membership]):
    serializer_class = MemberSerializer
    queryset = Membership.objects.none()

    def get_queryset(self) -> QuerySet[Membership]:
        classroom = open_class(actor_of(self.request), self.kwargs["class_id"])
        return classroom.memberships.select_related("user").order_by("pk")

    @extend_schema(request=RosterSerializer, responses=RosterSerializer)
    def post(self, request: Request, class_id: int) -> Response:
        """Enrol all of these, or none."""
        open_class(actor_of(request), class_id)
        given = accepted(RosterSerializer, request)
        listed = [Trainee(**row, line=line) for line, row in enumerate(given["trainees"], 1)]
        entries = enrolling.enrol(actor_of(request), class_id, listed, given.get("language", ""))
        done = [
            {**vars(entry.trainee), "outcome": entry.outcome, "old_name": entry.old_name}
            for entry in entries
        ]
        return Response(RosterSerializer({"trainees": done}).data)


class OneTrainee(APIView):
    @extend_schema(request=NameSerializer, responses=MemberSerializer)
    def put(self, request: Request, class_id: int, user_id: int) -> Response:
        """Correct a trainee's name, and the address of one who has never signed in."""
        operations.open_for_renaming(actor_of(request), class_id, user_id)
        given = accepted(NameSerializer, request)
        if "email" in given:
            inviting.correct_address(actor_of(request), class_id, user_id, given["email"])
        member = operations.rename_trainee(actor_of(request), class_id, user_id, given["name"])
        return Response(MemberSerializer(member).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, class_id: int, user_id: int) -> Response:
        operations.remove_trainee(actor_of(request), class_id, user_id)
        return Response(status=status.HTTP_204_NO_CONTENT)


class Link(APIView):
    @extend_schema(request=LinkSerializer, responses=LinkSerializer)
    def post(self, request: Request, class_id: int, user_id: int) -> Response:
        """A link with which this trainee sets a password."""
        url = password_link(request, class_id, user_id)
        wanted = accepted(LinkSerializer, request)["mail"]
        mailed = wanted and inviting.send_links(actor_of(request), class_id, user_id) > 0
        return Response({"url": url, "mail": mailed})


class Amendments(generics.GenericAPIView[Any]):
    """For each amendment, the trainees whom it concerns, and by when they must sign."""

    serializer_class = SheetSerializer

    @extend_schema(responses=SheetSerializer(many=True))
    def get(self, request: Request, class_id: int) -> Response:
        sheets: Any = signing_off.sheets(open_class(actor_of(request), class_id))
        shown = SheetSerializer(self.paginate_queryset(sheets), many=True)
        return self.get_paginated_response(shown.data)

    @extend_schema(request=DeadlineSerializer, responses=SheetSerializer)
    def post(self, request: Request, class_id: int) -> Response:
        """Set the last day on which the class is to sign for an amendment."""
        open_class(actor_of(request), class_id)
        wanted = accepted(DeadlineSerializer, request)
        sheet = signing_off.set_deadline(actor_of(request), class_id, **wanted)
        return Response(SheetSerializer(sheet).data)
