"""The list of people, and the page of one."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from project.accounts.models import User
from project.accounts.roles import actor_of
from project.administration.forms import InvitationForm, PersonForm
from project.administration.permissions import open_person
from project.administration.services import links, people
from project.administration.views.entering import page_with_form
from project.mail import outbox
from project.mail import services as mail
from project.refusals import Refused
from project.web.addresses import absolute
from project.web.compression import shows_secrets

PAGE_SIZE = 50


@page_with_form
def everybody(request: HttpRequest) -> HttpResponse:
    actor, words, group = actor_of(request), request.GET.get("q", ""), request.GET.get("group", "")
    found = people.find(actor, words, group)
    form = InvitationForm(request.POST or None, initial={"is_instructor": True})
    if form.is_valid():
        try:
            return _invited(request, people.invite(actor, **form.cleaned_data))
        except Refused as refusal:
            form.add_error("email", str(refusal))
    context = {
        "page": Paginator(found, PAGE_SIZE).get_page(request.GET.get("page")),
        "words": words,
        "group": group,
        "groups": {
            "": _("Everybody"),
            "staff": _("Staff"),
            "trainees": _("Trainees"),
            "deactivated": _("Deactivated"),
        },
        "form": form,
        "failures": outbox.failures().count(),
    }
    return render(request, "administration/people.html", context)


def _invited(request: HttpRequest, person: User) -> HttpResponse:
    if mail.is_set_up():
        messages.success(request, _("The mail to %(email)s is on its way.") % vars(person))
        return redirect("administration:people")
    messages.success(request, _("The account has been made. Give its owner the link below."))
    return redirect("administration:person", person.pk)


@shows_secrets
@never_cache
@page_with_form
def person(request: HttpRequest, user_id: int) -> HttpResponse:
    actor = actor_of(request)
    person = open_person(actor, user_id)
    if "send" in request.POST:
        if not links.send(actor, user_id):
            raise Refused(_("No mail can be sent to this account."))
        messages.success(request, _("The mail to %(email)s is on its way.") % vars(person))
        return redirect(request.path)
    form = PersonForm(person, request.POST or None, initial={"successor": actor.pk})
    if form.is_valid():
        try:
            return _changed(request, people.change(actor, user_id, **form.changes()), person.email)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    context = {"person": person, "form": form, "days": links.lasts(person).days}
    if person.is_active and (person.unclaimed or "link" in request.GET):
        context["link"] = absolute(request, links.issue(actor, user_id))
    context["can_mail"] = mail.is_set_up() and mail.can_reach(person)
    context["failure"] = outbox.failures().filter(user=person).order_by("pk").last()
    return render(request, "administration/person.html", context)


def _changed(request: HttpRequest, person: User, old_address: str) -> HttpResponse:
    messages.success(request, _("The account of %(name)s has been changed.") % {"name": person})
    invited = person.email != old_address and person.unclaimed
    if invited and mail.is_set_up() and mail.can_reach(person):
        messages.success(request, _("A new invitation is on its way to %(email)s.") % vars(person))
    stepped_down = person == request.user and not person.has_role("administrator")
    return redirect("home" if stepped_down else "administration:people")
