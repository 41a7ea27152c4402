"""What the pages of one draft share."""

from collections.abc import Callable, Mapping
from difflib import unified_diff
from functools import wraps
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from project.refusals import Refused
from stations.editing.services import articles, contents, taking_in
from stations.models import Draft

View = Callable[..., HttpResponse]


def on_draft(view: View) -> View:
    """Passes the view its draft. Once published, that can only be looked up as an edition."""

    @wraps(view)
    def found(request: HttpRequest, object_id: int, **kwargs: Any) -> HttpResponse:
        draft = get_object_or_404(Draft, pk=object_id)
        if draft.published_as and request.method == "GET":
            messages.info(request, _("This draft has been published."))
            return redirect(draft.published_as)
        return view(request, draft, **kwargs)

    return found


def telling(page: str) -> Callable[[View], View]:
    """For a button: a refusal is told on this page of the draft."""

    def decorate(view: View) -> View:
        @wraps(view)
        def told(request: HttpRequest, draft: Draft, **kwargs: Any) -> HttpResponse:
            try:
                return view(request, draft, **kwargs)
            except Refused as refusal:
                messages.error(request, str(refusal))
                return redirect(draft.url(page))

        return told

    return decorate


def show(
    request: HttpRequest, draft: Draft, tab: str, page: str, /, status: int = 200, **context: Any
) -> HttpResponse:
    shared = {
        "draft": draft,
        "tab": tab,
        "reading": contents.read(draft.files, draft.slug),
        "news": taking_in.news_for(draft),
        "same_numbers": articles.sharing_a_number(draft.files),
    }
    return render(request, f"editing/{page}.html", shared | context, status=status)


def version_seen(request: HttpRequest) -> int:
    version = request.POST.get("version", "")
    return int(version) if version.isdecimal() and len(version) < 10 else 0


def difference(saved: str, typed: str) -> list[Mapping[str, str]]:
    """The lines in which what is saved now differs from what the editor tried to save."""
    lines = list(unified_diff(saved.splitlines(), typed.splitlines(), n=1, lineterm=""))[2:]
    sides = {"-": "saved", "+": "typed", " ": "both", "@": "gap"}
    return [{"side": sides[line[0]], "text": "…" if line[0] == "@" else line[1:]} for line in lines]
