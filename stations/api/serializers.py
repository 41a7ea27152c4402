"""The shapes of the answers. Wording always comes in both languages."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from stations.comparison.changes import Kind, Topic
from stations.interlocking.schema.base import Provenance
from stations.interlocking.text import Text
from stations.models import Edition

STATUSES = ["current", "superseded", "future", "corrected"]
Shape = s.Serializer[Any]


def _strings(**options: Any) -> s.ListField:
    return s.ListField(child=s.CharField(), **options)


class WordingSerializer(Shape):
    nl = s.CharField()
    en = s.CharField()


class EditionSerializer(Shape):
    """An entry in the amendment record. Its context holds the station's `history`."""

    number = s.IntegerField(help_text="Counts up in order of recording, not of history.")
    abv = s.CharField(help_text="Empty if unknown.")
    sheet = s.CharField()
    date = s.CharField(help_text="1955-04-06, 1955, or empty if unknown.")
    status = s.SerializerMethodField(help_text=", ".join(STATUSES))
    lost = s.BooleanField(help_text="Whether only this record survives, and no text.")
    summary = s.SerializerMethodField()
    provenance = s.ChoiceField([each.value for each in Provenance])
    note = s.SerializerMethodField()
    corrects = s.SerializerMethodField(help_text="The number of the edition that it corrects.")
    published_at = s.DateTimeField()

    def get_status(self, edition: Edition) -> str:
        return str(self.context["history"].status(edition))

    @extend_schema_field(WordingSerializer)
    def get_summary(self, edition: Edition) -> Any:
        return WordingSerializer(Text(edition.summary_nl, edition.summary_en)).data

    @extend_schema_field(WordingSerializer)
    def get_note(self, edition: Edition) -> Any:
        return WordingSerializer(Text(edition.note_nl, edition.note_en)).data

    def get_corrects(self, edition: Edition) -> int | None:
        editions = self.context["history"].editions
        return next((e.number for e in editions if e.pk == edition.corrects_id), None)


class StationSerializer(Shape):
    slug = s.SlugField()
    name = s.CharField()
    current_edition = s.IntegerField(
        source="current_number", allow_null=True, help_text="The number of the one in force today."
    )


class InForceSerializer(Shape):
    on = s.DateField()
    certain = s.BooleanField(
        help_text="False if an incomplete date leaves an earlier one possible."
    )
    edition = EditionSerializer()


class ClauseSerializer(Shape):
    id = s.SlugField()
    number = s.CharField()
    title = WordingSerializer()
    body = WordingSerializer(help_text="Markdown.")
    provenance = s.ChoiceField([each.value for each in Provenance])
    note = WordingSerializer(allow_null=True)


class PartSerializer(Shape):
    id = s.CharField()
    post = s.CharField(help_text="Empty for what stands outdoors.")
    name = s.CharField()
    purpose = WordingSerializer(source="spec.purpose", allow_null=True)
    clause = s.CharField(source="source.clause")
    provenance = s.ChoiceField([each.value for each in Provenance], source="source.provenance")


class ProcedureStepSerializer(Shape):
    post = s.CharField()
    row = s.CharField()
    text = WordingSerializer()
    clause = s.CharField(source="source.clause")


class ProcedureSerializer(Shape):
    id = s.CharField()
    title = WordingSerializer()
    steps = ProcedureStepSerializer(many=True)


class EditionContentSerializer(EditionSerializer):
    """All four are empty for a lost edition."""

    clauses = s.SerializerMethodField()
    parts = s.SerializerMethodField()
    procedures = s.SerializerMethodField()
    files = s.DictField(child=s.CharField(), help_text="The station's files, by name.")

    @extend_schema_field(ClauseSerializer(many=True))
    def get_clauses(self, edition: Edition) -> Any:
        clauses = () if edition.lost else edition.compiled().spec.clauses
        return ClauseSerializer(clauses, many=True).data

    @extend_schema_field(PartSerializer(many=True))
    def get_parts(self, edition: Edition) -> Any:
        parts = [] if edition.lost else [p for p in edition.compiled().parts if not p.spec.hidden]
        return PartSerializer(parts, many=True).data

    @extend_schema_field(ProcedureSerializer(many=True))
    def get_procedures(self, edition: Edition) -> Any:
        procedures = [] if edition.lost else list(edition.compiled().procedures.values())
        return ProcedureSerializer(procedures, many=True).data


class WordsSerializer(Shape):
    change = s.CharField(help_text="same, added or removed.")
    text = s.CharField()


class PassageSerializer(Shape):
    kind = s.CharField(help_text="title, heading, paragraph, item or row.")
    runs = WordsSerializer(many=True)


class ClauseChangeSerializer(Shape):
    id = s.SlugField(source="clause.id")
    change = s.CharField(source="kind", help_text=", ".join(Kind))
    wording = s.DictField(
        child=PassageSerializer(many=True), help_text="By language, for those whose words differ."
    )


class ChangeSerializer(Shape):
    topic = s.ChoiceField([each.value for each in Topic])
    change = s.CharField(source="kind", help_text=", ".join(Kind))
    text = WordingSerializer()
    parts = _strings()
    clause = s.CharField()


class MarksSerializer(Shape):
    added = _strings()
    removed = _strings()
    changed = _strings()


class ComparisonSerializer(Shape):
    identical = s.BooleanField()
    clauses = ClauseChangeSerializer(many=True)
    changes = ChangeSerializer(many=True)
    marks = MarksSerializer()
