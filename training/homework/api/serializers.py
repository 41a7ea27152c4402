"""The shapes of homework and progress in the API."""

from typing import Any

from rest_framework import serializers

from training.homework.models import Kind
from training.homework.services.completion import Status
from training.homework.services.planning import MAX_ASSIGNMENTS
from training.runs.modes import GUIDED, PRACTICE, WATCH

Shape = serializers.Serializer[Any]


class WorkSerializer(Shape):
    work = serializers.CharField(source="name")
    kind = serializers.ChoiceField(Kind.values)
    title = serializers.CharField()


class AssignmentSerializer(Shape):
    id = serializers.IntegerField(source="assignment.pk")
    classroom = serializers.IntegerField(source="assignment.classroom_id")
    work = serializers.CharField(source="assignment.work")
    kind = serializers.ChoiceField(Kind.values, source="assignment.kind")
    title = serializers.CharField()
    due = serializers.DateField(source="assignment.due")
    afresh = serializers.BooleanField(source="assignment.afresh")
    set_at = serializers.DateTimeField(source="assignment.set_at")
    changed = serializers.BooleanField(help_text="Amended or edited since it was set.")
    withdrawn = serializers.BooleanField(help_text="The work no longer exists.")


class DueSerializer(Shape):
    due = serializers.DateField()


class AssignSerializer(DueSerializer):
    work = serializers.ListField(child=serializers.CharField(), max_length=MAX_ASSIGNMENTS)
    afresh = serializers.BooleanField(default=False)


class AssignedSerializer(Shape):
    assignments = AssignmentSerializer(many=True)


class PlanCopySerializer(Shape):
    classroom = serializers.IntegerField(write_only=True)
    days = serializers.IntegerField(default=0, write_only=True)
    added = serializers.IntegerField(read_only=True)
    left_out = serializers.IntegerField(read_only=True)


class RemindedSerializer(Shape):
    reminded = serializers.IntegerField()
    mailed = serializers.IntegerField()
    already = serializers.IntegerField(help_text="Those who had been reminded today.")


class StandingSerializer(Shape):
    assignment = serializers.IntegerField(source="item.assignment.pk")
    status = serializers.ChoiceField(Status.values)
    due = serializers.DateField(help_text="Later than the assignment's for one who joined late.")
    done_at = serializers.DateTimeField(allow_null=True)


class OwnHomeworkSerializer(StandingSerializer):
    assignment: Any = AssignmentSerializer(source="item")


class ReachedSerializer(Shape):
    work = serializers.CharField()
    stage = serializers.IntegerField(help_text="From 1, watched, to 4, mastered.")
    amended = serializers.BooleanField()


class TraineeProgressSerializer(Shape):
    id = serializers.IntegerField()
    name = serializers.CharField()
    homework = StandingSerializer(many=True)
    procedures = ReachedSerializer(many=True)


class ExampleSerializer(Shape):
    run = serializers.UUIDField(source="run_id")
    time = serializers.IntegerField()
    trainee = serializers.CharField()
    url = serializers.CharField()


class MistakeSerializer(Shape):
    code = serializers.CharField()
    title = serializers.CharField()
    times = serializers.IntegerField()
    trainees = serializers.IntegerField()
    examples = ExampleSerializer(many=True)


class TroubleSerializer(Shape):
    station = serializers.CharField(source="edition.slug")
    clause = serializers.CharField()
    title = serializers.CharField()
    times = serializers.IntegerField()
    trainees = serializers.IntegerField()
    findings = MistakeSerializer(source="mistakes", many=True)


class HomeworkRunSerializer(Shape):
    mode = serializers.ChoiceField(
        [each.name for each in (PRACTICE, GUIDED, WATCH)], default=PRACTICE.name, write_only=True
    )
    run = serializers.UUIDField(read_only=True)


class LineSerializer(Shape):
    kind = serializers.CharField()
    title = serializers.CharField()
    note = serializers.CharField()
    url = serializers.CharField()
    due = serializers.DateTimeField(allow_null=True)
    overdue = serializers.BooleanField()
