from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.utils.translation import gettext as _

from stations.interlocking.station import CompiledStation
from stations.language import said
from stations.reader.permissions import readable
from stations.reader.views.addresses import edition_of, history_of
from training.playback.services import Frame, parts_of, record_film


@readable
def frames(request: HttpRequest, slug: str, number: int, key: str) -> HttpResponse:
    edition = edition_of(history_of(slug), number)
    if edition.lost or key not in (station := edition.compiled()).procedures:
        raise Http404
    played = record_film(station, station.procedures[key])
    rest, *moments = [_frame(station, frame) for frame in played.frames]
    rest["news"] = [_("Everything is in its normal position.")]
    return JsonResponse({"frames": [rest, *moments], "complete": played.complete})


def _frame(station: CompiledStation, frame: Frame) -> dict[str, Any]:
    steps = [
        {"index": s.index, "post": s.post, "text": said(s.text), "parts": parts_of(station, s)}
        for s in frame.steps
    ]
    news = [said(text) for text in frame.news]
    if not (steps or news):
        names = ", ".join(station.parts[part].name for part in frame.parts)
        news = [_("By itself: %(parts)s.") % {"parts": names}]
    shown = {"time": frame.time, "parts": frame.parts, "trains": frame.trains}
    return {**shown, "steps": steps, "news": news}
