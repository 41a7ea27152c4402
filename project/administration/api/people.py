"""The REST API of people, and of one's own account."""

from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import generics, serializers, status
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts import names, preferences
from project.accounts.models import User
from project.accounts.roles import actor_of, require_role
from project.administration.permissions import open_person
from project.administration.services import links, people
from project.mail import services as mail
from project.refusals import Refused
from project.web import limits
from project.web.addresses import absolute
from project.web.api import accepted


def language_field() -> serializers.RegexField:
    """Not a ChoiceField, whose choices the schema would have to name."""
    codes = "|".join(code for code, _name in settings.LANGUAGES)
    return serializers.RegexField(f"^({codes})$", required=False, allow_blank=True)


class _Known(serializers.Serializer[Any]):
    id = serializers.IntegerField(read_only=True)
    username = serializers.CharField(read_only=True)
    name = serializers.CharField(max_length=names.MAX_NAME)


class AccountSerializer(_Known):
    email = serializers.CharField(read_only=True)
    language = language_field()
    wants_reminders = serializers.BooleanField()


class _WithRoles(_Known):
    email = serializers.EmailField(max_length=254)
    instructor = serializers.BooleanField(source="is_instructor", required=False)
    editor = serializers.BooleanField(source="is_editor", required=False)
    administrator = serializers.BooleanField(source="is_superuser", required=False)


class InvitationSerializer(_WithRoles):
    language = language_field()


class PersonSerializer(_WithRoles):
    email = serializers.EmailField(max_length=254, allow_blank=True)
    active = serializers.BooleanField(source="is_active")
    unclaimed = serializers.BooleanField(read_only=True)
    last_login = serializers.DateTimeField(read_only=True, allow_null=True)
    successor = serializers.IntegerField(
        source="successor_id",
        write_only=True,
        required=False,
        min_value=1,
        max_value=2**63 - 1,
        help_text="Gets the classes that this person can no longer teach. By default, you.",
    )


class LinkSerializer(serializers.Serializer[Any]):
    mail = serializers.BooleanField(default=False, help_text="Whether it is mailed as well.")
    url = serializers.URLField(read_only=True)


class ResetSerializer(serializers.Serializer[Any]):
    account = serializers.CharField(max_length=254, help_text="A user name or email address.")


class Account(APIView):
    """Your own account."""

    serializer_class = AccountSerializer

    def get(self, request: Request) -> Response:
        return Response(AccountSerializer(actor_of(request)).data)

    def patch(self, request: Request) -> Response:
        actor, changes = actor_of(request), accepted(AccountSerializer, request, partial=True)
        with transaction.atomic():
            if "name" in changes:
                names.rename(actor, changes.pop("name"))
            preferences.change(actor, **changes)
        return self.get(request)


class Reset(APIView):
    permission_classes = [AllowAny]

    @extend_schema(request=ResetSerializer, responses={202: None})
    def post(self, request: Request) -> Response:
        """Mail a password link. The answer is the same whether or not the account exists."""
        name = accepted(ResetSerializer, request)["account"]
        if not mail.is_set_up():
            raise Refused(_("No mail server has been set."))
        links.ask_reset(limits.address(request), name)
        return Response(status=status.HTTP_202_ACCEPTED)


class People(generics.ListAPIView[User]):
    serializer_class = PersonSerializer
    queryset = User.objects.none()

    def get_queryset(self) -> QuerySet[User]:
        asked = self.request.query_params
        return people.find(actor_of(self.request), asked.get("q", ""), asked.get("group", ""))

    @extend_schema(
        parameters=[OpenApiParameter("q"), OpenApiParameter("group", enum=list(people.GROUPS))]
    )
    def get(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return super().get(request, *args, **kwargs)

    @extend_schema(request=InvitationSerializer, responses={201: PersonSerializer})
    def post(self, request: Request) -> Response:
        """Invite somebody. Their link is mailed if there is a mail server."""
        require_role(actor := actor_of(request), "administrator")
        person = people.invite(actor, **accepted(InvitationSerializer, request))
        return Response(PersonSerializer(person).data, status.HTTP_201_CREATED)


class Person(APIView):
    serializer_class = PersonSerializer

    def get(self, request: Request, user_id: int) -> Response:
        return Response(PersonSerializer(open_person(actor_of(request), user_id)).data)

    def patch(self, request: Request, user_id: int) -> Response:
        open_person(actor := actor_of(request), user_id)
        changes = accepted(PersonSerializer, request, partial=True)
        return Response(PersonSerializer(people.change(actor, user_id, **changes)).data)


class Link(APIView):
    serializer_class = LinkSerializer

    def post(self, request: Request, user_id: int) -> Response:
        """A link with which this person sets a password."""
        url = absolute(request, links.issue(actor := actor_of(request), user_id))
        wanted = accepted(LinkSerializer, request)["mail"]
        return Response({"url": url, "mail": wanted and links.send(actor, user_id)})
