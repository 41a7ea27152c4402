"""The pages that belong to no single station."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from stations.instruction.glossary import entries
from stations.models import Edition
from stations.reader import hooks
from stations.reader import services as searching
from stations.reader.permissions import readable

HITS_A_PAGE = 20
LONGEST_QUERY = 200


@readable
def stations(request: HttpRequest) -> HttpResponse:
    """Each with its edition in force, or else with the first that is to come."""
    shown: dict[int, Edition] = {}
    today = timezone.localdate()
    for edition in Edition.objects.standing().exclude(content=None).select_related("station"):
        if edition.starts <= today or edition.station_id not in shown:
            shown[edition.station_id] = edition
    editions = sorted(shown.values(), key=lambda edition: edition.station.name.casefold())
    return render(request, "reader/stations.html", {"editions": editions, "today": today})


@readable
def glossary(request: HttpRequest) -> HttpResponse:
    terms = [(entry, hooks.further_reading.call(entry.term)) for entry in entries()]
    return render(request, "reader/glossary.html", {"terms": terms})


@readable
def search(request: HttpRequest) -> HttpResponse:
    words, every = request.GET.get("q", "").strip()[:LONGEST_QUERY], "all" in request.GET
    hits = searching.search(words, every_edition=every)
    page = Paginator(hits, HITS_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "reader/search.html", {"words": words, "every": every, "page": page})
