"""The school's settings, and its mail."""

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from project.accounts import demo
from project.accounts.roles import actor_of, require_role
from project.administration.forms import SchoolForm
from project.administration.services import mailing, school
from project.administration.views.entering import page_with_form
from project.mail import outbox
from project.mail.composing import site_address
from project.school.current import speak
from project.school.models import the_school
from project.web.lanes import marks

PAGE_SIZE = 50


@marks.slow_when_posted
@page_with_form
def school_settings(request: HttpRequest) -> HttpResponse:
    require_role(actor := actor_of(request), "administrator")
    now = the_school()
    initial = {"school_name": now.name, "language": now.language, "time_zone": now.zone.key}
    form = SchoolForm(request.POST or None, request.FILES or None, initial=initial)
    if "retire_demo" in request.POST:
        school.retire_demo(actor)
    elif "remove_logo" in request.POST:
        school.set_logo(actor, None)
    elif form.is_valid():
        given = form.cleaned_data
        logo, name = given.pop("logo"), given.pop("school_name")
        speak(request, school.change(actor, name=name, **given))
        if logo:
            school.set_logo(actor, logo)
    else:
        context = {"form": form, "demo_accounts": demo.accounts()}
        return render(request, "administration/settings.html", context)
    messages.success(request, _("The settings have been saved."))
    return redirect(request.path)


@page_with_form
def mail(request: HttpRequest) -> HttpResponse:
    require_role(actor := actor_of(request), "administrator")
    if "test" in request.POST:
        mailing.send_test(actor)
    elif "retry" in request.POST:
        mailing.retry_failures(actor)
        messages.success(request, _("The mail is being tried again."))
    elif "discard" in request.POST:
        mailing.discard_failures(actor)
    if request.method == "POST":
        return redirect(request.path)
    failures = outbox.failures().select_related("user").order_by("-pk")
    context = {
        "server": settings.SMTP,
        "site_address": site_address(),
        "test": mailing.last_test(actor),
        "waiting": outbox.unsent().filter(error="").count(),
        "page": Paginator(failures, PAGE_SIZE).get_page(request.GET.get("page")),
    }
    return render(request, "administration/mail.html", context)
