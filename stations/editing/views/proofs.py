"""What the proof finds in an edition that is published already."""

import json

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from stations.editing.services import contents
from stations.models import Edition
from stations.proof import Report
from stations.services import proofs


@require_safe
def edition_proof(request: HttpRequest, edition_id: int) -> HttpResponse:
    """With `?drill`, its counterexample as a file."""
    edition = get_object_or_404(Edition.objects.exclude(content=None), pk=edition_id)
    reading = contents.read(edition.files, edition.station.slug)
    report = proofs.report_of(edition) if reading.station else proofs.stored(edition)
    if report is None:
        raise Http404
    if "drill" in request.GET:
        return drill_of(report)
    context = {"edition": edition, "station": reading.station, "problems": reading.problems}
    story = story_of(report) if reading.station else ""
    return render(
        request, "editing/edition_proof.html", context | {"report": report, "story": story}
    )


def story_of(report: Report) -> str:
    """The counterexample, if there is one, for accident.js to play."""
    if not (example := report.counterexample):
        return ""
    steps = [step.model_dump(mode="json", exclude={"text"}) for step in example.steps]
    return json.dumps({"steps": steps, "parts": example.parts})


def drill_of(report: Report) -> HttpResponse:
    if not (example := report.counterexample):
        raise Http404
    attachment = {"Content-Disposition": 'attachment; filename="accident.drill"'}
    return HttpResponse(example.drill, content_type="text/plain; charset=utf-8", headers=attachment)
