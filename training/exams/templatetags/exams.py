from typing import Any

from django import template
from django.urls import reverse
from django.utils.translation import gettext as _

from training.exams import audit, exports
from training.exams.models import Exam

register = template.Library()
register.filter("in_words", audit.in_words)
register.filter("status_label", exports.status_label)


@register.filter
def status_tone(status: str) -> str:
    tones = {"passed": "success", "failed": "error", "ungraded": "warning", "sitting": "info"}
    return tones.get(status, "")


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
