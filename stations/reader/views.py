from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from stations.editions import current_editions
from stations.instruction.glossary import entries
from stations.models import Station
from stations.reader.access import readable


@readable
def stations(request: HttpRequest) -> HttpResponse:
    return render(request, "reader/stations.html", {"editions": current_editions()})


@readable
def instruction(request: HttpRequest, slug: str, number: int | None = None) -> HttpResponse:
    station = get_object_or_404(Station, slug=slug)
    edition = (
        station.current_edition()
        if number is None
        else station.editions.filter(number=number).first()
    )
    if edition is None or edition.lost:
        raise Http404
    context = {"edition": edition, "station": edition.compiled()}
    return render(request, "reader/instruction.html", context)


@readable
def glossary(request: HttpRequest) -> HttpResponse:
    return render(request, "reader/glossary.html", {"entries": entries()})
