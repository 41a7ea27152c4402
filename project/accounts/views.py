from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import views
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.messages.views import SuccessMessageMixin
from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST
from django.views.i18n import set_language
from rest_framework.authtoken.models import Token

from project.accounts import preferences
from project.accounts.forms import MailPreferencesForm
from project.accounts.guests import access
from project.accounts.guests.services import dismiss
from project.accounts.models import User
from project.accounts.names import NameForm, rename
from project.accounts.roles import actor_of
from project.school.models import the_school
from project.web.compression import shows_secrets
from project.web.lanes import marks


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("That name and password do not match an account."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("User name or email address")


@marks.hashes_a_password
class SignIn(views.LoginView):
    form_class = SignInForm
    template_name = "accounts/sign_in.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(**kwargs) | {
            "open_registration": settings.OPEN_REGISTRATION,
            "has_demo": settings.DEMO_ACCOUNTS and not the_school().demo_retired,
            "needed": access.needed_for(self.get_redirect_url()),
        }


class SignOut(views.LogoutView):
    """A guest could never come back, so what they did is deleted at once."""

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if guest := access.guest_of(request):
            dismiss(guest)
        return super().post(request, *args, **kwargs)


@require_POST
@access.entrance
def enter_as_guest(request: HttpRequest) -> HttpResponse:
    wanted = request.POST.get("next", "")
    is_ours = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, None)
    return HttpResponseRedirect(wanted if is_ours else "/")


@marks.hashes_a_password
class ChangePassword(SuccessMessageMixin[Any], views.PasswordChangeView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("accounts:account")
    success_message = _("Your password has been changed.")


@require_http_methods(["GET", "HEAD", "POST"])
def account(request: HttpRequest) -> HttpResponse:
    user = actor_of(request)
    about_mail = "language" in request.POST
    form = NameForm(None if about_mail else request.POST or None, initial={"name": user.name})
    mail_form = _mail_form(user, request.POST if about_mail else None)
    if mail_form and mail_form.is_valid():
        preferences.change(user, **mail_form.cleaned_data)
        messages.success(request, _("The settings have been saved."))
        return redirect("accounts:account")
    if form.is_valid():
        rename(user, form.cleaned_data["name"])
        messages.success(request, _("The name has been changed."))
        return redirect("accounts:account")
    context = {"token": Token.objects.filter(user=user).first(), "form": form}
    return render(request, "accounts/account.html", context | {"mail_form": mail_form})


def _mail_form(user: User, data: QueryDict | None = None) -> MailPreferencesForm | None:
    initial = {"language": user.language or get_language(), "wants_reminders": user.wants_reminders}
    return MailPreferencesForm(data, initial=initial) if settings.SMTP and user.email else None


@login_not_required
def choose_language(request: HttpRequest) -> HttpResponse:
    """Switch the pages' language, and with it that of the person's mail."""
    chosen = request.POST.get("language", "")
    if isinstance(request.user, User) and chosen in dict(settings.LANGUAGES):
        preferences.change(request.user, language=chosen)
    return set_language(request)


@shows_secrets
@never_cache
@require_POST
def token(request: HttpRequest) -> HttpResponse:
    """Revoke the API token, and unless that was all, show a new one this once."""
    user = actor_of(request)
    with transaction.atomic():
        Token.objects.filter(user=user).delete()
        if "revoke" in request.POST:
            messages.success(request, _("Your API token has been revoked."))
            return redirect("accounts:account")
        fresh, _created = Token.objects.get_or_create(user=user)
    context = {"token": fresh, "fresh": True, "form": NameForm(initial={"name": user.name})}
    return render(request, "accounts/account.html", context | {"mail_form": _mail_form(user)})
