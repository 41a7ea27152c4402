"""The register as JSON."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from training.competence.forms import EARLIEST, LATEST, STATES
from training.competence.models import MAX_REASON, Entry, Kind, Qualification, State
from training.competence.services.requirements import evidence_of
from training.competence.services.standing import Standing

Plain = serializers.Serializer[Any]


def _ids() -> serializers.ListField:
    return serializers.ListField(child=serializers.IntegerField(), max_length=500, required=False)


class QualificationTermsSerializer(serializers.ModelSerializer[Qualification]):
    procedures = serializers.ListField(
        child=serializers.CharField(), max_length=500, required=False
    )
    exams = _ids()
    assessors = _ids()

    class Meta:
        model = Qualification
        fields = [
            *("title", "months", "exams", "resits", "procedures"),
            *("needs_signatures", "needs_observation", "retired", "assessors"),
        ]
        extra_kwargs = {"title": {"required": False}}


class NewQualificationSerializer(QualificationTermsSerializer):
    station = serializers.SlugField()

    class Meta(QualificationTermsSerializer.Meta):
        fields = ["station", "post", *QualificationTermsSerializer.Meta.fields]


class QualificationSerializer(serializers.ModelSerializer[Qualification]):
    station = serializers.CharField(source="station.slug")
    procedures = serializers.ListField(child=serializers.CharField())
    exams = serializers.SerializerMethodField(help_text="Null for one that has been deleted.")

    class Meta:
        model = Qualification
        fields = ["id", *NewQualificationSerializer.Meta.fields]

    def get_exams(self, qualification: Qualification) -> list[int | None]:
        return [each.exam_id for each in qualification.exams.all()]


class LookUpSerializer(Plain):
    on = serializers.DateField(required=False, help_text="Today, if it is left out.")
    qualification = serializers.IntegerField(required=False, min_value=0, max_value=2**62)
    state = serializers.ChoiceField(STATES, required=False)
    q = serializers.CharField(required=False, max_length=200, help_text="Words of the name.")

    def validate_on(self, day: Any) -> Any:
        if not EARLIEST <= day <= LATEST:
            raise serializers.ValidationError(f"Give a day from {EARLIEST} to {LATEST}.")
        return day


class CompetenceSerializer(Plain):
    state = serializers.ChoiceField(State.choices)
    may_work = serializers.BooleanField()
    lapses_soon = serializers.BooleanField()
    edition = serializers.IntegerField(source="edition.number", allow_null=True)
    awarded = serializers.DateField(source="award.day")
    expires = serializers.DateField(source="award.expires", allow_null=True)
    unsigned = serializers.SerializerMethodField(help_text="The editions still to sign for.")

    def get_unsigned(self, standing: Standing) -> list[int]:
        return [each.edition.number for each in standing.unsigned]


class RegisterRowSerializer(Plain):
    person = serializers.IntegerField(source="holding.person_id")
    name = serializers.CharField()
    active = serializers.BooleanField(help_text="False if the account has been deactivated.")
    qualification = serializers.IntegerField(source="holding.qualification.pk")
    title = serializers.CharField(source="holding.qualification.title")
    station = serializers.CharField(source="holding.qualification.station.slug")
    post = serializers.CharField(source="holding.qualification.post")
    standing = CompetenceSerializer(source="holding.standing")
    doubted = serializers.BooleanField()
    warnings = serializers.ListField(child=serializers.CharField())


class NeedSerializer(Plain):
    kind = serializers.CharField()
    title = serializers.CharField()
    met = serializers.BooleanField()
    day = serializers.DateField(allow_null=True)
    note = serializers.CharField()


class RegisterEntrySerializer(serializers.ModelSerializer[Entry]):
    assessor = serializers.CharField(source="signed_by")
    edition = serializers.IntegerField(source="edition.number", allow_null=True)
    code = serializers.CharField(source="code_shown")
    evidence = serializers.SerializerMethodField()

    class Meta:
        model = Entry
        fields = [
            *("id", "kind", "person", "day", "at", "assessor", "reason", "edition"),
            *("observed_on", "satisfactory", "expires", "code", "evidence"),
        ]

    @extend_schema_field(NeedSerializer(many=True))
    def get_evidence(self, entry: Entry) -> Any:
        return NeedSerializer(evidence_of(entry), many=True).data


class NewEntrySerializer(Plain):
    kind = serializers.ChoiceField(Kind.choices)
    reason = serializers.CharField(max_length=MAX_REASON, default="", allow_blank=True)
    observed_on = serializers.DateField(required=False)
    satisfactory = serializers.BooleanField(required=False)

    def validate(self, given: dict[str, Any]) -> dict[str, Any]:
        wanted = ("observed_on", "satisfactory") if given["kind"] == Kind.OBSERVATION else ()
        if missing := [name for name in wanted if name not in given]:
            raise serializers.ValidationError(dict.fromkeys(missing, "An observation needs this."))
        return given


class CandidateSerializer(Plain):
    person = serializers.IntegerField(source="person.pk")
    name = serializers.CharField(source="person")
    active = serializers.BooleanField(source="person.is_active")
    standing = CompetenceSerializer(allow_null=True)
    needs = NeedSerializer(many=True)
    obstacle = serializers.CharField(help_text="Why no award can be given. Empty if one can.")
    doubts = serializers.ListField(child=serializers.CharField())


class DossierSerializer(CandidateSerializer):
    entries = RegisterEntrySerializer(many=True)


class TouchingSerializer(Plain):
    edition = serializers.IntegerField()
    demanded = serializers.BooleanField()
    reason = serializers.CharField(max_length=MAX_REASON, write_only=True)


class CertificateSerializer(Plain):
    name = serializers.CharField(source="award.name")
    title = serializers.CharField(source="award.title")
    station = serializers.CharField(source="award.qualification.station.slug")
    post = serializers.CharField(source="award.qualification.post")
    edition = serializers.IntegerField(source="award.edition.number")
    awarded = serializers.DateField(source="award.day")
    expires = serializers.DateField(source="award.expires", allow_null=True)
    holds = serializers.BooleanField(help_text="Whether it holds today.")
