"""The pages that need no account: setting up, choosing a password by a link, and the logo."""

from collections.abc import Callable
from functools import wraps

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_safe

from project.accounts.arrivals import land
from project.accounts.forms import PasswordForm
from project.accounts.language import greet
from project.administration.forms import SetUpForm
from project.administration.services import links, setting_up
from project.refusals import Blocked, Refused
from project.school.current import speak
from project.school.models import Logo, the_school
from project.web.compression import shows_secrets
from project.web.lanes import marks

page_with_form = require_http_methods(["GET", "HEAD", "POST"])
_BACKEND = "project.accounts.backends.AccountBackend"


def password_link(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Take whoever opens a spent link while signed in to the home page."""

    @wraps(view)
    def opened(request: HttpRequest, token: str) -> HttpResponse:
        try:
            return view(request, token)
        except links.Spent:
            if request.method == "POST" or not request.user.is_authenticated:
                raise
        told = _("That link has been used or has run out. You are signed in as %(name)s.")
        messages.info(request, told % {"name": request.user})
        return redirect("home")

    return opened


@shows_secrets
@marks.hashes_a_password
@login_not_required
@never_cache
@sensitive_post_parameters()
@page_with_form
def set_up(request: HttpRequest, token: str) -> HttpResponse:
    setting_up.require_link(token)
    school = the_school()
    initial = {"school_name": school.name, "time_zone": school.zone.key, "retire_demo": True}
    initial["language"] = school.language or get_language()
    form = SetUpForm(request.POST or None, request.FILES or None, initial=initial)
    if form.is_valid():
        given = {name: value for name, value in form.cleaned_data.items() if name != "again"}
        try:
            auth.login(request, setting_up.set_up(token, **given), _BACKEND)
        except Blocked:
            raise
        except Refused as refusal:
            form.add_error("email", str(refusal))
        else:
            speak(request, the_school())
            messages.success(request, _("The school is set up. Now invite your colleagues."))
            return redirect("administration:people")
    return render(request, "administration/set_up.html", {"form": form})


@shows_secrets
@marks.hashes_a_password
@login_not_required
@never_cache
@sensitive_post_parameters()
@page_with_form
@password_link
def password(request: HttpRequest, token: str) -> HttpResponse:
    form = PasswordForm(request.POST or None)
    form.user = person = links.holder_of(token)
    greet(request, person)
    if not form.is_valid():
        return render(request, "accounts/welcome.html", {"person": person, "form": form})
    auth.login(request, links.redeem(token, form.cleaned_data["password"]), _BACKEND)
    messages.success(request, _("Your password has been set, and you are signed in."))
    is_staff = person.has_role("instructor") or person.has_role("editor")
    return redirect("home") if person.last_login or is_staff else land(request)


@login_not_required
@require_safe
@cache_control(max_age=7 * 24 * 3600)
def logo(request: HttpRequest) -> HttpResponse:
    """Pages add the logo's digest to this address, so a new one is fetched at once."""
    return HttpResponse(bytes(get_object_or_404(Logo).png), "image/png")
