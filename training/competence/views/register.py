"""The register on a day."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from project.accounts.roles import actor_of
from project.web.lanes import marks
from training.competence import permissions
from training.competence.forms import LookUpForm
from training.competence.services import listing
from training.downloads import spreadsheet

PAGE_SIZE = 50


@marks.slow_with("format")
@require_safe
def register(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    form = LookUpForm(request.GET, list(permissions.listed_for(actor)))
    rows = listing.look_up(actor, **form.cleaned_data) if form.is_valid() else []
    day = form.cleaned_data.get("on")
    if "format" in request.GET and day and form.is_valid():
        sheets = listing.sheets(actor, day, rows)
        return spreadsheet(f"{_('Register')} {day}", request.GET["format"], sheets)
    context = {
        "form": form,
        "day": day,
        "today": timezone.localdate(),
        "page": Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page")),
        "doubted": sum(row.doubted for row in rows),
        "teaches": actor.has_role("instructor"),
        "assessed": permissions.assessed_by(actor),
        "own": permissions.open_to(actor),
    }
    status = 200 if form.is_valid() else 400
    return render(request, "competence/register.html", context, status=status)
