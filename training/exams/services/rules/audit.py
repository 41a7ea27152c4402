"""Writing and wording the audit trail."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from django.template.defaultfilters import floatformat
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from project.accounts.models import User
from project.refusals import Refused
from training.exams.models import Action, Allowance, Attempt, Entry, Exam
from training.exams.services.rules.terms import written

MAX_REASON = 2000
# In this order, since PostgreSQL does not keep that of a JSON object.
_TOLD = (
    *("mark", "percent", "passed", "minutes"),
    *("extra_minutes", "extra_attempts", "opens_at", "closes_at"),
)


def note(
    actor: User | None, subject: Exam | Attempt, action: Action, reason: str = "", **more: Any
) -> Entry:
    if isinstance(subject, Attempt):
        more |= {"attempt": subject, "trainee_id": subject.user_id, "exam_id": subject.exam_id}
    else:
        more["exam"] = subject
    return Entry.objects.create(actor=actor, action=action, reason=reason.strip(), **more)


def require_reason(reason: str) -> None:
    if not reason.strip():
        raise Refused(_("Give a reason. It is kept in the audit trail."), status=400)


def in_words(values: Mapping[str, Any]) -> str:
    """An entry's `before` or `after`."""
    said = (_said(name, values[name]) for name in _TOLD if values.get(name) is not None)
    return ", ".join(said) or "–"


def _said(name: str, value: Any) -> str:
    if name == "passed":
        return _("Passed") if value else _("Failed")
    if name in ("percent", "mark"):
        return floatformat(value, -2) + ("%" if name == "percent" else "")
    if name == "minutes":
        return ngettext("%(minutes)s minute", "%(minutes)s minutes", value) % {"minutes": value}
    label = getattr(Allowance, name).field.verbose_name
    return f"{label} {written(datetime.fromisoformat(value)) if name.endswith('_at') else value}"
