"""Starting drafts, and stations going in and out."""

import io
import json
from functools import partial

from django.contrib import messages
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.lanes import marks
from stations.editing.forms import NewStationForm
from stations.editing.services import packing, starting, unpacking
from stations.models import Draft, Edition, Station


@require_POST
def amend(request: HttpRequest, edition_id: int) -> HttpResponse:
    return redirect(starting.amend(actor_of(request), get_object_or_404(Edition, pk=edition_id)))


def new_station(request: HttpRequest) -> HttpResponse:
    form = NewStationForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        slug, name, model = (form.cleaned_data[key] for key in ("slug", "name", "model"))
        try:
            actor = actor_of(request)
            return redirect(starting.new_station(actor, slug, name, form.models.get(model)))
        except Refused as refusal:
            form.add_error("slug", str(refusal))
    return render(request, "editing/new.html", {"form": form}, status=400 if form.errors else 200)


@marks.slow_when_posted
def import_station(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return render(request, "editing/import.html")
    try:
        packed = _uploaded(request)
        draft = starting.import_station(actor_of(request), packed)
    except Refused as refusal:
        reasons = {"reasons": str(refusal).splitlines()}
        return render(request, "editing/import.html", reasons, status=refusal.status)
    for remark in starting.remarks_on(draft, packed):
        messages.warning(request, remark)
    return redirect(draft)


def _uploaded(request: HttpRequest) -> unpacking.Packed:
    if archive := request.FILES.get("zip"):
        return unpacking.from_zip(archive.open())
    files = request.FILES.getlist("folder")
    # Django keeps only the last part of an uploaded file's name, so the page sends the paths too.
    try:
        paths = json.loads(request.POST.get("paths", ""))
    except (ValueError, RecursionError):
        paths = None
    if not files or not isinstance(paths, list) or len(paths) != len(files):
        raise Refused(_("Choose a zip file or a folder."), status=400)
    pairs = zip(paths, files, strict=True)
    return unpacking.from_files((str(path), partial(file.open)) for path, file in pairs)


@require_safe
def export_station(request: HttpRequest, slug: str) -> HttpResponseBase:
    folder = packing.station_folder(get_object_or_404(Station, slug=slug))
    return _download(packing.zipped(slug, folder), slug)


@require_safe
def export_draft(request: HttpRequest, object_id: int) -> HttpResponseBase:
    draft = get_object_or_404(Draft, pk=object_id)
    data = packing.zipped(draft.slug, packing.draft_folder(draft))
    return _download(data, f"{draft.slug}-draft-{draft.pk}")


def _download(data: bytes, name: str) -> HttpResponseBase:
    return FileResponse(io.BytesIO(data), as_attachment=True, filename=f"{name}.zip")
