"""The bank as the API lists it, so that a script can find what to put in an exam."""

from django.db.models import QuerySet
from rest_framework import generics, serializers

from project.accounts.roles import actor_of
from training.questions.models import Question
from training.questions.permissions import usable_questions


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
    """Your own and those that come with Seinhuis, without the archived ones."""

    serializer_class = BankQuestionSerializer
    queryset = Question.objects.none()

    def get_queryset(self) -> QuerySet[Question]:
        return usable_questions(actor_of(self.request)).filter(archived=False).order_by("pk")
