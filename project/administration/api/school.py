"""The REST API of the school's settings and its mail."""

from typing import Any

from django.conf import settings
from django.contrib.auth.password_validation import validate_password
from django.db.models import QuerySet
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.names import MAX_NAME
from project.accounts.roles import actor_of, require_role
from project.administration.api.people import language_field
from project.administration.forms import MAX_SCHOOL_NAME
from project.administration.services import mailing, school, setting_up
from project.mail import outbox
from project.mail.composing import site_address
from project.mail.models import Message
from project.school.models import School, the_school
from project.web.api import accepted
from project.web.lanes import marks


class SchoolSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=MAX_SCHOOL_NAME, allow_blank=True)
    language = language_field()
    time_zone = serializers.CharField(max_length=64)
    logo = serializers.SerializerMethodField()
    demo_retired = serializers.BooleanField(read_only=True)

    def get_logo(self, shown: School) -> str | None:
        return (
            f"{reverse('administration:logo')}?{shown.logo_digest}" if shown.logo_digest else None
        )

    def to_representation(self, instance: School) -> dict[str, Any]:
        return super().to_representation(instance) | {"time_zone": instance.zone.key}


class LogoSerializer(serializers.Serializer[Any]):
    logo = serializers.FileField()


class SetUpSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=MAX_NAME)
    email = serializers.EmailField(max_length=254)
    password = serializers.CharField(
        max_length=200, trim_whitespace=False, validators=[validate_password]
    )
    school_name = serializers.CharField(max_length=MAX_SCHOOL_NAME)
    language = language_field()
    time_zone = serializers.CharField(max_length=64, required=False)
    retire_demo = serializers.BooleanField(default=True)


class MessageSerializer(serializers.Serializer[Any]):
    person = serializers.IntegerField(source="user_id")
    subject = serializers.CharField()
    queued_at = serializers.DateTimeField()
    state = serializers.CharField(help_text="waiting, sending, sent, failed or dropped")
    tries = serializers.IntegerField()
    error = serializers.CharField()


class MailSerializer(serializers.Serializer[Any]):
    server = serializers.CharField(allow_null=True)
    site_address = serializers.CharField(help_text="Where links in mail lead.")
    unsent = serializers.IntegerField()
    test = MessageSerializer(allow_null=True, help_text="Your last test.")


class OneSchool(APIView):
    serializer_class = SchoolSerializer

    def get(self, request: Request) -> Response:
        return Response(SchoolSerializer(the_school()).data)

    def patch(self, request: Request) -> Response:
        require_role(actor := actor_of(request), "administrator")
        changes = accepted(SchoolSerializer, request, partial=True)
        return Response(SchoolSerializer(school.change(actor, **changes)).data)


@marks.slow
class Logo(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=LogoSerializer, responses=SchoolSerializer)
    def put(self, request: Request) -> Response:
        require_role(actor := actor_of(request), "administrator")
        png = school.read_logo(accepted(LogoSerializer, request)["logo"])
        return Response(SchoolSerializer(school.set_logo(actor, png)).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        school.set_logo(actor_of(request), None)
        return Response(status=status.HTTP_204_NO_CONTENT)


class Demo(APIView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        """Retire the demo accounts."""
        school.retire_demo(actor_of(request))
        return Response(status=status.HTTP_204_NO_CONTENT)


@marks.hashes_a_password
class SetUp(APIView):
    permission_classes = [AllowAny]

    @extend_schema(request=SetUpSerializer, responses={201: SchoolSerializer})
    def post(self, request: Request, token: str) -> Response:
        """Make the first administrator, with the last part of the link that `serve` prints."""
        setting_up.require_link(token)
        setting_up.set_up(token, **accepted(SetUpSerializer, request))
        return Response(SchoolSerializer(the_school()).data, status.HTTP_201_CREATED)


class Mail(APIView):
    serializer_class = MailSerializer

    def get(self, request: Request) -> Response:
        facts = {
            "test": mailing.last_test(actor_of(request)),
            "server": settings.SMTP and str(settings.SMTP),
            "site_address": site_address(),
            "unsent": outbox.unsent().count(),
        }
        return Response(MailSerializer(facts).data)

    @extend_schema(request=None, responses={202: None})
    def post(self, request: Request) -> Response:
        """Send yourself a test."""
        mailing.send_test(actor_of(request))
        return Response(status=status.HTTP_202_ACCEPTED)


class Failures(generics.ListAPIView[Message]):
    """The mail that could not be sent."""

    serializer_class = MessageSerializer
    queryset = Message.objects.none()

    def get_queryset(self) -> QuerySet[Message]:
        require_role(actor_of(self.request), "administrator")
        return outbox.failures().order_by("-pk")

    @extend_schema(request=None, responses={202: None})
    def post(self, request: Request) -> Response:
        """Try all of it again."""
        mailing.retry_failures(actor_of(request))
        return Response(status=status.HTTP_202_ACCEPTED)

    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        mailing.discard_failures(actor_of(request))
        return Response(status=status.HTTP_204_NO_CONTENT)
