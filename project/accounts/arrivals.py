"""Newcomers: how fast they may come from one address, and where a new account lands."""

from datetime import timedelta
from ipaddress import ip_network

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from project.accounts.models import Arrival
from project.refusals import Refused

PERIOD = timedelta(hours=1)
NEW_ACCOUNT = "new-account"
"""In the session, until its owner has been taken to the first lesson."""


def origin_of(address: str, purpose: str = "") -> str:
    """A keyed hash of an address. For IPv6, of its network: one household has all of that."""
    if ":" in address and "." not in address:
        address = str(ip_network(f"{address}/64", strict=False))
    return salted_hmac("project.arrivals", purpose + address, algorithm="sha256").hexdigest()[:32]


def count(address: str, *, purpose: str = "", refusal: str = "") -> None:
    """Count a newcomer, or refuse one too many. The caller holds the transaction.

    Another `purpose` has a count of its own.
    """
    origin = origin_of(address, purpose)
    recent = Arrival.objects.filter(origin=origin, at__gt=timezone.now() - PERIOD)
    if recent.count() >= settings.ARRIVALS_PER_HOUR:
        message = _("Too many people have started from your network just now. Try again later.")
        raise Refused(refusal or message, status=429)
    Arrival.objects.create(origin=origin, at=timezone.now())


def forget_old() -> None:
    Arrival.objects.filter(at__lte=timezone.now() - PERIOD).delete()


def land(request: HttpRequest) -> HttpResponse:
    """Send the owner of a new account on to the first lesson."""
    request.session[NEW_ACCOUNT] = True
    return redirect("study:begin")
