"""A certificate to print, and the page on which anybody checks its code."""

from contextlib import suppress

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from project.accounts.roles import actor_of
from project.web.addresses import absolute
from training.competence.services import certificates
from training.competence.services.requirements import evidence_of


@require_safe
def certificate(request: HttpRequest, certificate: str) -> HttpResponse:
    found = certificates.open_certificate(actor_of(request), certificate)
    context = {
        "certificate": found,
        "award": found.award,
        "evidence": evidence_of(found.award),
        "check_url": absolute(request, reverse("competence:check")),
        "today": timezone.localdate(),
    }
    return render(request, "competence/certificate.html", context)


@login_not_required
@never_cache
@require_safe
def check(request: HttpRequest) -> HttpResponse:
    code, found = request.GET.get("code", "")[:100], None
    with suppress(Http404):
        found = certificates.check(code) if code else None
    context = {"code": code, "certificate": found, "today": timezone.localdate()}
    response = render(request, "competence/check.html", context)
    response["X-Robots-Tag"] = "noindex"
    return response
