"""What the API takes and gives."""

from typing import Any

from rest_framework import serializers

from stations.language import language
from training.exams.forms import MAX_COMMENT
from training.exams.models import (
    Allowance,
    Attempt,
    Change,
    Entry,
    Exam,
    LateAnswer,
    Regrade,
    Response,
)
from training.exams.models.exams import MAX_MINUTES, MAX_POINTS
from training.exams.services import sitting
from training.exams.services.rules import scoring, soundness
from training.exams.services.rules.audit import MAX_REASON
from training.exams.services.rules.disclosure import Disclosure
from training.exams.services.setting import authoring
from training.exams.services.setting.composing import MAX_QUESTIONS
from training.questions.services import showing
from training.runs.api.serializers import FindingSerializer
from training.runs.services.findings import worded_findings

Plain = serializers.Serializer[Any]
_TAUGHT = {"access_code", "feedback_passed", "feedback_failed"}
_LARGEST_ID = 2**31 - 1


def _id(**options: Any) -> serializers.IntegerField:
    return serializers.IntegerField(min_value=1, max_value=_LARGEST_ID, **options)


def _reason() -> serializers.CharField:
    return serializers.CharField(max_length=MAX_REASON, allow_blank=True, default="")


def _end_attempts() -> serializers.BooleanField:
    told = "If false, a change of times that would end an attempt under way is answered with 409."
    return serializers.BooleanField(write_only=True, default=True, help_text=told)


class ExamSerializer(serializers.ModelSerializer[Exam]):
    """Candidates do not get the access code or the messages on passing and failing."""

    classroom = _id(source="classroom_id", allow_null=True)
    end_attempts = _end_attempts()

    class Meta:
        model = Exam
        fields = ["id", "classroom", "published", "released", *authoring.SETTINGS, "end_attempts"]
        extra_kwargs = {name: {"required": False} for name in _TAUGHT}

    def to_representation(self, instance: Exam) -> dict[str, Any]:
        data = super().to_representation(instance)
        data |= {name: instance.worded(name) for name in ("title", "intro")}
        taught = instance.classroom_id is None or instance.classroom_id in self.context["taught"]
        return {name: value for name, value in data.items() if taught or name not in _TAUGHT}


class CopySerializer(Plain):
    classroom = _id()
    days = serializers.IntegerField(default=0)


class SlotSerializer(Plain):
    id = serializers.IntegerField(source="slot.pk")
    section = serializers.IntegerField(source="slot.section_id")
    category = serializers.IntegerField(source="slot.category_id", allow_null=True)
    count = serializers.IntegerField(source="slot.count")
    points = serializers.FloatField(source="slot.points")
    required = serializers.BooleanField(source="slot.required")  # type: ignore[assignment]
    questions = serializers.SerializerMethodField()
    behind = serializers.BooleanField()

    def get_questions(self, standing: soundness.SlotStatus) -> list[dict[str, Any]]:
        flags = dict(standing.flags)
        return [
            {"id": v.question_id, "version": v.number, "title": v.title, "flags": flags.get(v, [])}
            for v in standing.slot.versions
        ]


class NewSlotSerializer(Plain):
    """Either a `question`, or a `category` to draw `count` questions from."""

    question = _id(required=False)
    category = _id(required=False)
    count = serializers.IntegerField(min_value=1, max_value=MAX_QUESTIONS, default=1)
    section = _id(allow_null=True, default=None)
    points = serializers.FloatField(min_value=0, max_value=MAX_POINTS, required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("question" in attrs) == ("category" in attrs):
            raise serializers.ValidationError("Give either a question or a category.")
        return attrs


class SlotChangeSerializer(Plain):
    points = serializers.FloatField(min_value=0, max_value=MAX_POINTS, required=False)
    step = serializers.IntegerField(min_value=-1, max_value=1, default=0)
    required = serializers.BooleanField(required=False)  # type: ignore[assignment]
    section = _id(required=False)
    place = serializers.IntegerField(min_value=0, max_value=MAX_QUESTIONS, required=False)
    newest = serializers.BooleanField(default=False)


class SectionSerializer(Plain):
    id = serializers.IntegerField(read_only=True)
    title = serializers.CharField(max_length=200, allow_blank=True, required=False)
    shuffle = serializers.BooleanField(required=False)
    required = serializers.BooleanField(required=False)  # type: ignore[assignment]


class AllowanceSerializer(serializers.ModelSerializer[Allowance]):
    trainee = _id(source="user_id")
    reason = serializers.CharField(max_length=MAX_REASON, write_only=True, required=False)
    end_attempts = _end_attempts()

    class Meta:
        model = Allowance
        fields = ["trainee", *authoring.ALLOWED, "reason", "end_attempts"]


class StartSerializer(Plain):
    access_code = serializers.CharField(max_length=100, allow_blank=True, default="")
    preview = serializers.BooleanField(default=False)


class AttemptSerializer(serializers.ModelSerializer[Attempt]):
    """`percent` and `passed` are null while they are not known, or not yours to see."""

    trainee = serializers.IntegerField(source="user_id")
    name = serializers.CharField(source="user")
    open = serializers.BooleanField()

    class Meta:
        model = Attempt
        fields = [
            *("id", "exam", "trainee", "name", "number", "preview", "open"),
            *("started_at", "deadline", "submitted_at", "timed_out", "percent", "passed"),
        ]

    def to_representation(self, instance: Attempt) -> dict[str, Any]:
        hidden = {} if self.context["shows_marks"](instance) else {"percent": None, "passed": None}
        return super().to_representation(instance) | hidden


class QuestionSerializer(Plain):
    """`mark` and `comment` come with the score; `key` and `findings` with the right answers."""

    position = serializers.IntegerField()
    number = serializers.IntegerField(allow_null=True)
    section = serializers.CharField(allow_blank=True)
    points = serializers.FloatField()
    required = serializers.BooleanField()  # type: ignore[assignment]
    question = serializers.JSONField()
    answer = serializers.JSONField(allow_null=True)
    sequence = serializers.IntegerField()
    flagged = serializers.BooleanField()
    run = serializers.UUIDField(allow_null=True)
    seconds_allowed = serializers.IntegerField(required=False)
    mark = serializers.FloatField(allow_null=True, required=False)
    comment = serializers.CharField(allow_blank=True, required=False)
    key = serializers.ListField(child=serializers.CharField(), required=False)
    findings = FindingSerializer(many=True, required=False)


class LateAnswerSerializer(serializers.ModelSerializer[LateAnswer]):
    position = serializers.IntegerField(source="response.position")

    class Meta:
        model = LateAnswer
        fields = ["id", "position", "answer", "sequence", "received_at", "accepted_at", "replaced"]


class PaperSerializer(AttemptSerializer):
    seconds_left = serializers.FloatField(allow_null=True)
    paused = serializers.BooleanField()
    editions = serializers.ListField(child=serializers.JSONField())
    questions = QuestionSerializer(many=True)
    late_answers = LateAnswerSerializer(many=True)

    class Meta(AttemptSerializer.Meta):
        fields = [
            *AttemptSerializer.Meta.fields,
            *("seconds_left", "paused", "editions", "questions", "late_answers"),
        ]


def question(response: Response, shown: Disclosure) -> dict[str, Any]:
    item = response.version.item
    data = {
        **{name: getattr(response, name) for name in ("position", "number", "points", "required")},
        "section": str(response.slot.section),
        "question": showing.shown(item, response.seed, language()),
        **{name: getattr(response, name) for name in ("answer", "sequence", "flagged")},
        "run": response.run_id,
    }
    if task_time := sitting.task_time(response.attempt, response):
        data["seconds_allowed"] = task_time // 1000
    if shown.marks:
        data |= {"mark": response.mark, "comment": response.comment}
    if shown.key:
        data["key"] = showing.key_in_words(scoring.marked_as(response)[0].item, language())
        if response.run and (grade := response.run.seats.get().grade):
            findings = worded_findings(response.run, grade)
            data["findings"] = FindingSerializer(findings, many=True).data
    return data


class AnswerSerializer(Plain):
    answer = serializers.JSONField(allow_null=True)
    sequence = serializers.IntegerField(required=False)
    flagged = serializers.BooleanField(required=False)
    reading = serializers.SerializerMethodField(help_text="How a numerical answer is read.")

    def get_reading(self, response: Response) -> str | None:
        return showing.reading(response.version.item, response.answer, language())


class ReasonSerializer(Plain):
    reason = _reason()


class ReopenSerializer(ReasonSerializer):
    minutes = serializers.IntegerField(min_value=1, max_value=MAX_MINUTES)
    accept_late = serializers.BooleanField(default=False)


class AcceptSerializer(ReasonSerializer):
    late = _id(source="late_id")


class MarkSerializer(ReasonSerializer):
    mark = serializers.FloatField(allow_null=True)
    comment = serializers.CharField(max_length=MAX_COMMENT, allow_blank=True, default="")


class OverrideSerializer(ReasonSerializer):
    percent = serializers.FloatField(allow_null=True, default=None)
    passed = serializers.BooleanField(allow_null=True, default=None)


class ResultSerializer(Plain):
    trainee = serializers.IntegerField(source="user.pk")
    name = serializers.CharField(source="user")
    email = serializers.CharField(source="user.email", allow_blank=True)
    status = serializers.CharField(help_text="passed, failed, ungraded, sitting or absent")
    percent = serializers.FloatField(allow_null=True)
    passed = serializers.BooleanField(allow_null=True)
    attempts: Any = serializers.PrimaryKeyRelatedField(
        many=True, read_only=True, pk_field=serializers.UUIDField()
    )


class EntrySerializer(serializers.ModelSerializer[Entry]):
    class Meta:
        model = Entry
        fields = [
            *("at", "actor", "action", "trainee", "attempt", "question"),
            *("before", "after", "reason"),
        ]


class ChangedResultSerializer(serializers.ModelSerializer[Change]):
    class Meta:
        model = Change
        fields = ["attempt", "before", "after", "questions", "rules"]


class RegradeSerializer(serializers.ModelSerializer[Regrade]):
    dry_run = serializers.BooleanField(default=True)
    reason = _reason()

    class Meta:
        model = Regrade
        read_only_fields = ["started_at", "finished_at", "total", "done", "failed", "kept"]
        fields = ["id", "dry_run", "reason", *read_only_fields]


class StatisticsSerializer(Plain):
    exam = serializers.JSONField()
    bands = serializers.ListField(child=serializers.IntegerField())
    items = serializers.ListField(child=serializers.JSONField())
    clauses = serializers.ListField(child=serializers.JSONField())
