from collections.abc import Iterable
from typing import Any

from django import template
from django.urls import reverse
from django.utils.translation import gettext as _

from stations.interlocking.text import Text
from stations.language import said
from training.exams.models import Exam
from training.exams.services.results import exports
from training.exams.services.rules import audit, editions, soundness
from training.questions.models import Question
from training.runs.services.turn import clock

register = template.Library()
register.filter("in_words", audit.in_words)
register.filter("status_label", exports.status_label)


@register.filter
def status_tone(status: str) -> str:
    tones = {"passed": "success", "failed": "error", "ungraded": "warning", "sitting": "info"}
    return tones.get(status, "")


@register.filter
def finding_line(finding: dict[str, Any]) -> str:
    return f"{clock.reading(finding['time'])} {said(Text(**finding['text']).sentence())}"


@register.simple_tag
def superseded(exam: Exam) -> list[editions.Superseded]:
    return editions.superseded([exam]).get(exam.pk, [])


@register.simple_tag
def asked_in_older_version(exam: Exam) -> list[Question]:
    pins = soundness.older_pins().filter(slot__section__exam=exam)
    found = Question.objects.filter(pk__in=pins.values("version__question"))
    return list(found.select_related("current")) if exam.classroom_id else []


@register.simple_tag
def superseded_among(exams: Iterable[Exam]) -> set[int]:
    return set(editions.superseded(exams))


@register.simple_tag
def exam_tabs(exam: Exam, path: str) -> list[dict[str, Any]]:
    labels = {
        "questions": _("Questions"),
        "settings": _("Settings"),
        "allowances": _("Extra time"),
        "gradebook": _("Gradebook"),
        "marking": _("Marking"),
        "statistics": _("Statistics"),
        "regrades": _("Regrade"),
        "audit": _("Audit trail"),
    }
    urls = {reverse(f"exams:{name}", args=[exam.pk]): label for name, label in labels.items()}
    return [{"url": url, "label": urls[url], "current": path.startswith(url)} for url in urls]
