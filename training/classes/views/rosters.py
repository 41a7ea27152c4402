"""Importing a class list, and handing out the invitations that follow from it."""

from collections import Counter
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.cache import never_cache

from project.accounts.roles import actor_of
from project.mail import services as mail
from project.web.compression import shows_secrets
from project.web.lanes import marks
from stations.language import language
from training import importing
from training.classes.permissions import open_class, open_membership
from training.classes.services import enrolling, inviting, links
from training.classes.services.addresses import link_of, password_link
from training.classes.views.pages import page_with_form
from training.formats.errors import InputError
from training.formats.roster import MAX_BYTES, read_roster
from training.formats.spreadsheets import CSV_TYPE, write_csv


@marks.slow_when_posted
@page_with_form
def import_roster(request: HttpRequest, class_id: int) -> HttpResponse:
    actor = actor_of(request)
    context: dict[str, Any] = {"classroom": open_class(actor, class_id), "most_bytes": MAX_BYTES}
    if request.method != "POST":
        return render(request, "classes/import.html", context)
    try:
        data, _name = importing.received(request, MAX_BYTES)
        roster = read_roster(data)
    except InputError as error:
        context["errors"] = [message.text(language()) for message in error.messages]
        return render(request, "classes/import.html", context, status=400)
    if "confirm" not in request.POST:
        entries = context["entries"] = enrolling.plan(actor, class_id, roster.trainees)
        counts = Counter(entry.outcome for entry in entries)
        context["totals"] = [(outcome.label, count) for outcome, count in counts.items()]
        context["notices"] = [notice.text(language()) for notice in roster.notices]
        context["ticket"] = importing.keep(request, data)
        return render(request, "classes/import.html", context)
    outcomes = {entry.outcome for entry in enrolling.enrol(actor, class_id, roster.trainees)}
    importing.forget(request)
    messages.success(request, _("The class list has been imported."))
    new = enrolling.Outcome.NEW in outcomes and not mail.is_set_up()
    return redirect("classes:invitations" if new else "classes:class", class_id)


@shows_secrets
@marks.slow
@never_cache
@page_with_form
def invitations(request: HttpRequest, class_id: int) -> HttpResponse:
    if request.method == "POST":
        return _mail_links(request, class_id)
    actor = actor_of(request)
    classroom = open_class(actor, class_id)
    rows = [(user, link_of(request, token)) for user, token in links.invitations(actor, class_id)]
    if "csv" in request.GET:
        table = [[user.name, user.email, link] for user, link in rows]
        header = [_("Full name"), _("Email address"), _("Invitation link")]
        disposition = {"Content-Disposition": content_disposition_header(True, "invitations.csv")}
        return HttpResponse(write_csv([header, *table], language()), CSV_TYPE, headers=disposition)
    context = {"classroom": classroom, "rows": rows, "days": links.INVITATION_LASTS.days}
    return render(
        request, "classes/links.html", {**context, "inviting": True, "by_mail": mail.is_set_up()}
    )


@shows_secrets
@never_cache
@page_with_form
def link(request: HttpRequest, class_id: int, user_id: int) -> HttpResponse:
    member = open_membership(actor_of(request), class_id, user_id)
    if request.method == "POST":
        return _mail_links(request, class_id, user_id)
    context = {
        "classroom": member.classroom,
        "rows": [(member.user, password_link(request, class_id, user_id))],
        "days": (links.INVITATION_LASTS if member.unclaimed else links.RESET_LASTS).days,
        "by_mail": mail.is_set_up() and mail.can_reach(member.user),
    }
    return render(request, "classes/links.html", context)


def _mail_links(request: HttpRequest, class_id: int, user_id: int | None = None) -> HttpResponse:
    count = inviting.send_links(actor_of(request), class_id, user_id)
    told = ngettext("%(count)s mail is on its way.", "%(count)s mails are on their way.", count)
    messages.info(request, told % {"count": count})
    return redirect("classes:class", class_id)
