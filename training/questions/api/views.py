"""The bank as the API lists it, for a script that fills an exam, and sharing its categories."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.models import User
from project.accounts.roles import actor_of
from project.web.api import accepted
from training.questions.models import Question
from training.questions.permissions import usable_questions
from training.questions.services import categories


class BankQuestionSerializer(serializers.ModelSerializer[Question]):
    title = serializers.CharField(source="version.title")
    type = serializers.CharField(source="version.type")
    points = serializers.FloatField(source="version.points")
    version = serializers.IntegerField(source="version.number")
    category_path = serializers.ListField(source="category.names", child=serializers.CharField())

    class Meta:
        model = Question
        fields = ["id", "title", "type", "points", "version", "category", "category_path"]


class Questions(generics.ListAPIView[Question]):
    """Your own, those shared with you and the bundled ones, except those that are archived."""

    serializer_class = BankQuestionSerializer
    queryset = Question.objects.none()

    def get_queryset(self) -> QuerySet[Question]:
        return usable_questions(actor_of(self.request)).filter(archived=False).order_by("pk")


class ColleagueSerializer(serializers.Serializer[Any]):
    account = serializers.CharField(write_only=True, help_text="A user name or email address.")
    id = serializers.IntegerField(read_only=True)
    name = serializers.CharField(source="__str__", read_only=True)


class Colleagues(generics.ListAPIView[User]):
    """Those with whom you share one of your categories."""

    serializer_class = ColleagueSerializer
    queryset = User.objects.none()

    def get_queryset(self) -> QuerySet[User]:
        category = categories.own_category(actor_of(self.request), self.kwargs["category_id"])
        return category.shared_with.order_by("pk")

    @extend_schema(description="Share the category and those below it.")
    def post(self, request: Request, category_id: int) -> Response:
        categories.own_category(actor_of(request), category_id)
        name = accepted(ColleagueSerializer, request)["account"]
        colleague = categories.share(actor_of(request), category_id, name)
        return Response(ColleagueSerializer(colleague).data)


class OneColleague(APIView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, category_id: int, user_id: int) -> Response:
        categories.unshare(actor_of(request), category_id, user_id)
        return Response(status=status.HTTP_204_NO_CONTENT)
