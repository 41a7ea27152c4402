from collections.abc import Iterable

from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest
from django.views.decorators.http import require_http_methods

from project.accounts.models import User
from project.refusals import Refused
from training.questions.forms.fields import CategoryName
from training.questions.permissions import usable_categories
from training.questions.services.categories import Path

page_with_form = require_http_methods(["GET", "HEAD", "POST"])


def number(text: str) -> int:
    if not text.isdecimal() or len(text) > 18:
        raise Http404
    return int(text)


def own_paths(actor: User) -> Iterable[str]:
    own = usable_categories(actor).filter(owner=actor).exclude(path="")
    return own.values_list("path", flat=True)


def typed_category(request: HttpRequest) -> Path:
    try:
        names: Path = CategoryName().clean(request.POST.get("category", ""))
    except ValidationError as error:
        raise Refused(" ".join(error.messages), status=400) from None
    return names
