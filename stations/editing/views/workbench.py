"""One file as text, beside its mistakes and the schematic that it makes."""

import json
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.once import changes_nothing
from stations.comparison import compare
from stations.drawing import draw
from stations.editing.services import changing, contents
from stations.editing.services.trials import simulator
from stations.editing.views.common import difference, on_draft, show, telling
from stations.interlocking.errors import Problem
from stations.interlocking.library import HEAD
from stations.interlocking.schema.documents import read_document
from stations.interlocking.station import CompiledStation
from stations.language import language
from stations.models import Draft
from stations.services.editions import digest_of

FIRST_FILE = "apparatus.yaml"
# A longer drill is left to the checks, which do not keep a web worker waiting.
LIVE_DRILL_LINES = 400


@require_safe
@on_draft
def first_file(request: HttpRequest, draft: Draft) -> HttpResponse:
    name = request.GET.get("name", FIRST_FILE)
    return redirect(draft.url("file", name if name in draft.files else _main_file(draft)))


@on_draft
def file(request: HttpRequest, draft: Draft, name: str) -> HttpResponse:
    if request.method != "POST":
        if name not in draft.files:
            raise Http404
        return _page(request, draft, name, draft.files[name])
    text, seen = request.POST.get("text", ""), request.POST.get("seen", "")
    try:
        changing.save_file(actor_of(request), draft.pk, name, text, seen)
    except changing.Conflict:
        draft.refresh_from_db()
        lines = difference(draft.files.get(name, ""), text)
        return _page(request, draft, name, text, status=409, conflict=lines)
    except Refused as refusal:
        return _page(request, draft, name, text, status=refusal.status, seen=seen, error=refusal)
    return redirect(f"{draft.url('file', name)}?saved")


@changes_nothing
@require_POST
@on_draft
def preview(request: HttpRequest, draft: Draft, name: str) -> HttpResponse:
    context = _inspection(draft, name, request.POST.get("text", ""))
    context["redraw"] = context.get("drawn") not in (None, request.POST.get("drawn"))
    return render(request, "editing/workbench/preview.html", context)


@require_POST
@on_draft
@telling("files")
def add(request: HttpRequest, draft: Draft) -> HttpResponse:
    stem = slugify(request.POST.get("stem", "").removesuffix(".yaml").removesuffix(".drill"))
    name, text = f"{stem}.yaml", ""
    if request.POST.get("kind") == "drill":
        station = contents.read(draft.files, draft.slug).station
        posts = f"play {' '.join(station.playable)}\n" if station and station.playable else ""
        name, text = f"drills/{stem}.drill", f"station {draft.slug}\n{posts}"
    if name.casefold() in map(str.casefold, draft.files):
        raise Refused(_("There is already a file called %(file)s.") % {"file": name})
    changing.save_file(actor_of(request), draft.pk, name, text, "")
    return redirect(draft.url("file", name))


@require_POST
@on_draft
@telling("files")
def remove(request: HttpRequest, draft: Draft, name: str) -> HttpResponse:
    changing.remove_file(actor_of(request), draft.pk, name, request.POST.get("seen", ""))
    messages.success(request, _("%(file)s is removed from the draft.") % {"file": name})
    return redirect(draft.url("files"))


def _page(request: HttpRequest, draft: Draft, name: str, text: str, **more: Any) -> HttpResponse:
    context: dict[str, Any] = {
        **_inspection(draft, name, text),
        "text": text,
        "seen": changing.file_stamp(draft.files, name),
        "removable": name != HEAD,
        "yaml_files": sorted(_yaml(draft)),
        "drill_files": sorted({*draft.files} - {*_yaml(draft)}),
    }
    return show(request, draft, "files", "workbench/page", **context | more)


def _yaml(draft: Draft) -> list[str]:
    return [name for name in draft.files if name.endswith(".yaml")]


def _main_file(draft: Draft) -> str:
    """Where a station that is split in its own way describes its first post."""
    station = contents.read(draft.files, draft.slug).station
    if station is None or not station.playable:
        return min(_yaml(draft))
    return read_document(draft.files).place(("apparatus", station.playable[0]))[0]


def _inspection(draft: Draft, name: str, text: str) -> dict[str, Any]:
    """What the draft would be with this text in it."""
    found: dict[str, Any] = {"draft": draft, "name": name, "is_drill": name.endswith(".drill")}
    try:
        files = {**draft.files, name: contents.typed(text)}
        contents.require_within_limits(files)
    except Refused as refusal:
        return found | {"problems": [Problem(name, 1, str(refusal))]}
    reading = contents.read(files, draft.slug)
    if (station := reading.station) is None:
        return found | {"problems": reading.problems}
    if found["is_drill"] and text.count("\n") <= LIVE_DRILL_LINES:
        objection = simulator().drill_objection(station, name, text)
        found["problems"] = [Problem(name, objection.line, objection.text)] if objection else []
        found["drill_holds"] = not objection
    elif draft.based_on:
        found["changes"] = compare(draft.based_on.compiled(), station).changes
    drawn = digest_of(repr(draw(station, language())))
    return found | {"station": station, "drawn": drawn, "places": _places(station, files)}


def _places(station: CompiledStation, files: contents.Files) -> str:
    """For each part, the file and line where it is described."""
    document = read_document(files)
    return json.dumps({part.id: document.place(part.where) for part in station.parts})
