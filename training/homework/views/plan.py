"""A class's Homework tab: the plan, and setting, moving, copying and chasing it."""

from typing import Any
from urllib.parse import quote, urlencode

from django.contrib import messages
from django.db.models import Max, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_POST

from project.accounts.roles import actor_of
from project.mail import services as mail
from project.refusals import Refused
from project.web.addresses import absolute
from project.web.lanes import marks
from training.classes.models import Classroom, Membership
from training.classes.permissions import open_class, taught_by
from training.homework.forms import AssignForm, CopyForm, DueForm
from training.homework.models import Kind, Reminder
from training.homework.permissions import members_of
from training.homework.services import completion, planning, reminding
from training.homework.services.material import Material, Work

page_with_form = require_http_methods(["GET", "HEAD", "POST"])
# Mail programs cut a longer link short.
MAX_ADDRESSES = 50


@marks.slow_when_posted
@page_with_form
def plan(request: HttpRequest, class_id: int) -> HttpResponse:
    actor = actor_of(request)
    classroom = open_class(actor, class_id)
    items = completion.plan_of(classroom)
    others = taught_by(actor).filter(archived=False).exclude(pk=class_id)
    first = items[0].assignment.due if items else timezone.localdate()
    form = CopyForm(others, request.POST or None, initial={"first": first})
    if form.is_valid():
        target, days = form.cleaned_data["target"], (form.cleaned_data["first"] - first).days
        try:
            _report_copy(request, planning.copy(actor, class_id, target.pk, days))
            return redirect("homework:plan", target.pk)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    behind = completion.behind(classroom, items)
    context = {
        "classroom": classroom,
        "rows": list(zip(items, completion.numbers_done(classroom, items), strict=True)),
        "size": members_of(classroom).filter(user__is_active=True).count(),
        "copy": form if others.exists() else None,
        **chasing(request, classroom, behind),
    }
    return render(request, "homework/plan.html", context, status=400 if form.errors else 200)


def _report_copy(request: HttpRequest, copy: planning.Copy) -> None:
    added = len(copy.added)
    told = ngettext(
        "%(n)s assignment has been copied.", "%(n)s assignments have been copied.", added
    )
    messages.success(request, told % {"n": added})
    if copy.left_out:
        told = _("Left out, because this class has it already or the work no longer exists: %(n)s.")
        messages.info(request, told % {"n": copy.left_out})
    if any(each.due < timezone.localdate() for each in copy.added):
        messages.warning(request, _("Some of the dates have passed, so that homework is overdue."))


def chasing(
    request: HttpRequest, classroom: Classroom, behind: QuerySet[Membership]
) -> dict[str, Any]:
    """Give homework/behind.html its context."""
    addresses = list(behind.values_list("user__email", flat=True))
    reminders = Reminder.objects.filter(member__classroom=classroom)
    context = {
        "behind": len(addresses),
        "reminded_on": reminders.aggregate(last=Max("day"))["last"],
        "mails": mail.is_set_up(),
    }
    if 0 < len(known := list(filter(None, addresses))) <= MAX_ADDRESSES:
        words = _("Some of your homework is overdue. Your to-do list leads to it:")
        letter = {
            "bcc": ",".join(known),
            "subject": reminding.subject(classroom),
            "body": f"{words} {absolute(request, reverse('home'))}",
        }
        context["mailto"] = f"mailto:?{urlencode(letter, safe='@,', quote_via=quote)}"
    return context


@marks.slow_when_posted
@page_with_form
def assign(request: HttpRequest, class_id: int) -> HttpResponse:
    actor = actor_of(request)
    classroom, material = open_class(actor, class_id), Material.open_to(actor)
    form = AssignForm(request.POST if request.method == "POST" else None)
    ticked = request.POST.getlist("work")
    if form.is_valid():
        try:
            planning.assign(actor, class_id, ticked, **form.cleaned_data)
            messages.success(request, _("The homework has been set."))
            return redirect("homework:plan", class_id)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    slug = request.GET.get("station", "")
    if slug and slug not in material.editions:
        raise Http404
    context = {
        "classroom": classroom,
        "form": form,
        "editions": material.editions,
        "slug": slug,
        "groups": _grouped(material.at(slug) if slug else material.chapters),
        "ticked": ticked,
        "held": set(classroom.assignments.values_list("work", flat=True)),
    }
    return render(request, "homework/assign.html", context, status=400 if form.errors else 200)


def _grouped(works: dict[str, Work]) -> dict[str, list[Work]]:
    headings = {
        Kind.CHAPTER: _("Chapters"),
        Kind.ARTICLE: _("Articles"),
        Kind.PROCEDURE: _("Procedures at post %(post)s"),
        Kind.SCENARIO: _("Scenarios at post %(post)s"),
    }
    groups: dict[str, list[Work]] = {}
    for work in works.values():
        groups.setdefault(headings[work.kind] % {"post": work.post}, []).append(work)
    return groups


@require_POST
def change(request: HttpRequest, class_id: int, assignment_id: int) -> HttpResponse:
    actor, form = actor_of(request), DueForm(request.POST)
    open_class(actor, class_id)
    try:
        if "remove" in request.POST:
            planning.remove(actor, class_id, assignment_id)
        elif form.is_valid():
            planning.move(actor, class_id, assignment_id, form.cleaned_data["due"])
        else:
            raise Refused(str(form.errors["due"][0]))
        messages.success(request, _("The plan has been changed."))
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("homework:plan", class_id)


@marks.slow
@require_POST
def remind(request: HttpRequest, class_id: int) -> HttpResponse:
    outcome = reminding.remind(actor_of(request), class_id)
    if outcome.reminded:
        messages.success(request, _report_reminders(outcome))
    elif outcome.already:
        messages.info(request, _("Everyone who is behind has been reminded today already."))
    else:
        messages.info(request, _("Nobody is behind."))
    if "grid" in request.POST:
        return redirect(f"{reverse('homework:grid', args=[class_id])}?behind=on")
    return redirect("homework:plan", class_id)


def _report_reminders(outcome: reminding.Reminded) -> str:
    told = ngettext(
        "%(n)s trainee now has a reminder on their home page.",
        "%(n)s trainees now have a reminder on their home page.",
        outcome.reminded,
    ) % {"n": outcome.reminded}
    if not outcome.mailed:
        return told
    mailed = ngettext(
        "%(count)s mail is on its way.", "%(count)s mails are on their way.", outcome.mailed
    ) % {"count": outcome.mailed}
    if outcome.mailed == outcome.reminded:
        return f"{told} {mailed}"
    others = _("No mail goes to those who have reminders off, no address or no password yet.")
    return f"{told} {mailed} {others}"
