"""A trainee's ways in: a class code, open registration, an invitation, and a password link."""

from collections.abc import Callable
from functools import partial

from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST, require_safe

from project.accounts.arrivals import land
from project.accounts.forms import PasswordForm
from project.accounts.language import greet
from project.accounts.models import User
from project.accounts.roles import actor_of
from project.administration.services import links as own_links
from project.administration.views.entering import password_link
from project.mail import services as mail
from project.refusals import Refused
from project.web import limits
from project.web.lanes import marks
from training.classes.forms import AccountNameForm, CodeForm, SignUpForm
from training.classes.services import enrolling, links, operations
from training.classes.views.pages import page_with_form

_BACKEND = "project.accounts.backends.AccountBackend"


@login_not_required
@require_safe
def enter_code(request: HttpRequest) -> HttpResponse:
    form = CodeForm(request.GET if "code" in request.GET else None)
    if form.is_valid():
        try:
            classroom = operations.class_with_code(form.cleaned_data["code"])
            return redirect("classes:code", classroom.code_shown)
        except Refused as refusal:
            form.add_error("code", str(refusal))
    return render(request, "classes/code.html", {"form": form})


@marks.hashes_a_password
@login_not_required
@sensitive_post_parameters()
@page_with_form
def join(request: HttpRequest, code: str) -> HttpResponse:
    classroom, form = operations.class_with_code(code), SignUpForm(request.POST or None)
    has_account = request.user.is_authenticated
    if has_account:
        if request.method != "POST":
            return render(request, "classes/join.html", {"classroom": classroom})
        operations.join(actor_of(request), code)
    elif not _sign_up(request, form, partial(enrolling.sign_up, code)):
        return render(request, "classes/join.html", {"classroom": classroom, "form": form})
    messages.success(request, _("You are now in %(name)s.") % {"name": classroom})
    return redirect("classes:list") if has_account else land(request)


@marks.hashes_a_password
@login_not_required
@sensitive_post_parameters()
@page_with_form
def register(request: HttpRequest) -> HttpResponse:
    if not settings.OPEN_REGISTRATION:
        raise Http404
    if request.user.is_authenticated:
        return redirect("home")
    form = SignUpForm(request.POST or None)
    if not _sign_up(request, form, partial(enrolling.register, limits.address(request))):
        return render(request, "classes/register.html", {"form": form})
    messages.success(request, _("Your account has been made, and you are signed in."))
    return land(request)


def _sign_up(request: HttpRequest, form: SignUpForm, make: Callable[[str, str, str], User]) -> bool:
    if form.is_valid():
        data = form.cleaned_data
        try:
            _sign_in(request, make(data["name"], data["email"], data["password"]))
        except Refused as refusal:
            form.add_error("email" if refusal.status == 409 else None, str(refusal))
    return form.is_valid()


@require_POST
def answer(request: HttpRequest, class_id: int) -> HttpResponse:
    operations.answer_invitation(actor_of(request), class_id, accept="decline" not in request.POST)
    return redirect("classes:list")


@marks.hashes_a_password
@login_not_required
@never_cache
@sensitive_post_parameters()
@page_with_form
@password_link
def welcome(request: HttpRequest, token: str) -> HttpResponse:
    membership, form = links.holder_of(token), PasswordForm(request.POST or None)
    form.user = membership.user
    greet(request, membership.user)
    if not form.is_valid():
        context = {"person": membership.user, "classroom": membership.classroom, "form": form}
        return render(request, "accounts/welcome.html", context)
    _sign_in(request, links.redeem(token, form.cleaned_data["password"]))
    messages.success(request, _("Your password has been set, and you are signed in."))
    return land(request) if membership.unclaimed else redirect("home")


@login_not_required
@page_with_form
def password_reset(request: HttpRequest) -> HttpResponse:
    form = AccountNameForm(request.POST or None)
    if form.is_valid():
        own_links.ask_reset(limits.address(request), form.cleaned_data["account"])
        links.ask_reset(form.cleaned_data["account"])
    context = {"form": form, "asked": form.is_valid(), "by_mail": mail.is_set_up()}
    return render(request, "classes/reset.html", context)


def _sign_in(request: HttpRequest, user: User) -> None:
    auth.login(request, user, _BACKEND)
