"""The list of classes, and an instructor's pages of one."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from project.accounts.names import NameForm
from project.accounts.roles import actor_of, require_role
from project.refusals import Refused
from project.web.addresses import absolute
from project.web.lanes import marks
from training.classes import hooks
from training.classes.forms import (
    AccountNameForm,
    ClassForm,
    CodeForm,
    DeadlineForm,
    NewClassForm,
    NewTraineeForm,
    TraineeForm,
)
from training.classes.models import Classroom
from training.classes.permissions import PRIVATE_MODES, open_class, taught_by
from training.classes.services import enrolling, inviting, links, operations, signing_off
from training.downloads import spreadsheet
from training.formats.roster import Trainee
from training.runs.models import Run, Seat
from training.runs.modes import mode_named

PAGE_SIZE = 50
page_with_form = require_http_methods(["GET", "HEAD", "POST"])


@page_with_form
def classes(request: HttpRequest) -> HttpResponse:
    actor, form = actor_of(request), NewClassForm(request.POST or None)
    if request.method == "POST":
        require_role(actor, "instructor")
        if form.is_valid():
            return redirect(operations.create(actor, form.cleaned_data["name"]))
    taught = taught_by(actor).annotate(
        size=Count("memberships", filter=Q(memberships__accepted=True)),
        asking=Count("memberships", filter=Q(memberships__reset_asked_at__isnull=False)),
    )
    own = actor.memberships.filter(classroom__archived=False).select_related("classroom")
    context = {
        "teaches": actor.has_role("instructor"),
        "taught": taught.order_by("archived", "name"),
        "memberships": own.prefetch_related("classroom__instructors").order_by("classroom__name"),
        "form": form,
        "code_form": CodeForm(),
    }
    return render(request, "classes/list.html", context)


@page_with_form
def trainees(request: HttpRequest, class_id: int) -> HttpResponse:
    actor = actor_of(request)
    classroom, form = open_class(actor, class_id), NewTraineeForm(request.POST or None)
    if form.is_valid():
        language = form.cleaned_data.pop("language")
        (entry,) = enrolling.enrol(
            actor, class_id, [Trainee(**form.cleaned_data, line=1)], language
        )
        messages.info(request, f"{entry.trainee.name}: {entry.label}")
        return redirect(classroom)
    members = classroom.memberships.select_related("user").order_by("user__name", "pk")
    shown = Paginator(members, 2 * PAGE_SIZE).get_page(request.GET.get("page"))
    linkable = links.linkable(actor, list(shown))
    unclaimed = members.filter(
        user__last_login=None, user__password__startswith=UNUSABLE_PASSWORD_PREFIX
    )
    warnings = _removal_warnings(classroom)
    context = {
        "classroom": classroom,
        "page": shown,
        "rows": [
            (
                each,
                each in linkable,
                operations.may_rename(each.user, accepted=each.accepted),
                [text for trainee_id, text in warnings if trainee_id == each.user_id],
            )
            for each in shown
        ],
        "unclaimed": unclaimed.exists(),
        "unreached": inviting.unreached(list(shown)),
        "join_url": absolute(request, reverse("classes:code", args=[classroom.code_shown])),
        "form": form,
    }
    return render(request, "classes/trainees.html", context)


@page_with_form
def rename(request: HttpRequest, class_id: int, user_id: int) -> HttpResponse:
    actor = actor_of(request)
    member = operations.open_for_renaming(actor, class_id, user_id)
    kind = TraineeForm if inviting.may_readdress(actor, member) else NameForm
    initial = {"name": member.user.name, "email": member.user.email}
    form = kind(request.POST or None, initial=initial)
    if form.is_valid():
        email = form.cleaned_data.get("email")
        try:
            invited = email and inviting.correct_address(actor, class_id, user_id, email)
        except Refused as refusal:
            form.add_error("email", str(refusal))
        else:
            operations.rename_trainee(actor, class_id, user_id, form.cleaned_data["name"])
            messages.success(request, _("The correction has been saved."))
            if invited:
                told = _("A new invitation is on its way to %(email)s.")
                messages.success(request, told % {"email": email})
            return redirect(member.classroom)
    context = {"classroom": member.classroom, "member": member, "form": form}
    return render(request, "classes/name.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
def delete(request: HttpRequest, class_id: int) -> HttpResponse:
    """A visit, as after signing in again, leads to the page with the button."""
    if request.method != "POST":
        return redirect("classes:settings", open_class(actor_of(request), class_id).pk)
    try:
        operations.delete(actor_of(request), class_id)
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect("classes:settings", class_id)
    messages.success(request, _("The class has been deleted."))
    return redirect("classes:list")


@require_POST
def remove(request: HttpRequest, class_id: int, user_id: int) -> HttpResponse:
    operations.remove_trainee(actor_of(request), class_id, user_id)
    messages.success(request, _("The trainee has left the class. Their account and work stay."))
    for trainee_id, warning in _removal_warnings(open_class(actor_of(request), class_id)):
        if trainee_id == user_id:
            messages.warning(request, warning)
    return redirect("classes:class", class_id)


def _removal_warnings(classroom: Classroom) -> list[tuple[int, str]]:
    return [each for warnings in hooks.removal_warnings.call(classroom) for each in warnings]


@page_with_form
def settings(request: HttpRequest, class_id: int) -> HttpResponse:
    actor, sent = actor_of(request), request.POST
    classroom = open_class(actor, class_id)
    form = ClassForm(sent if "name" in sent else None, instance=open_class(actor, class_id))
    colleague = AccountNameForm(sent if "account" in sent else None)
    if form.is_valid():
        operations.change(actor, class_id, **form.cleaned_data)
    elif "code" in sent:
        operations.replace_code(actor, class_id)
    elif "remove" in sent:
        operations.remove_instructor(actor, class_id, _number(sent["remove"]))
    elif not _add_colleague(request, class_id, colleague):
        context = {"classroom": classroom, "form": form, "colleague": colleague}
        return render(request, "classes/settings.html", context)
    messages.success(request, _("The class has been changed."))
    return redirect(request.path if taught_by(actor).filter(pk=class_id) else "classes:list")


def _add_colleague(request: HttpRequest, class_id: int, form: AccountNameForm) -> bool:
    if form.is_valid():
        try:
            operations.add_instructor(actor_of(request), class_id, form.cleaned_data["account"])
        except Refused as refusal:
            form.add_error("account", str(refusal))
    return form.is_valid()


@require_safe
def runs(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom = open_class(actor_of(request), class_id)
    members = classroom.trainees()
    chosen = _number(request.GET["trainee"]) if request.GET.get("trainee") else None
    # Counted and paged by seat alone: joining a large class's every run takes half a second.
    listed = (
        Seat.objects.filter(user__in=members.filter(pk=chosen) if chosen else members)
        .exclude(run__in=Run.objects.filter(mode__in=PRIVATE_MODES))
        .order_by("-pk")
    )
    shown = Paginator(listed.only("pk"), PAGE_SIZE).get_page(request.GET.get("page"))
    shown.object_list = (
        Seat.objects.filter(pk__in=[seat.pk for seat in shown])
        .select_related("user", "run__edition__station", "grade")
        .defer("run__snapshot", "grade__findings")
        .order_by("-pk")
    )
    names = members.values_list("pk", "name", "username")
    context: dict[str, Any] = {"classroom": classroom, "chosen": str(chosen), "page": shown}
    context["trainees"] = [(str(pk), name or username) for pk, name, username in names]
    context["rows"] = [(seat, mode_named(seat.run.mode)) for seat in shown]
    return render(request, "classes/runs.html", context)


@marks.slow_with("format")
@page_with_form
def amendments(request: HttpRequest, class_id: int) -> HttpResponse:
    actor = actor_of(request)
    classroom = open_class(actor, class_id)
    if request.method == "POST":
        return _set_deadline(request, classroom)
    sheets = signing_off.sheets(classroom)
    if "format" in request.GET:
        rows = {_("Amendments"): signing_off.rows(sheets)}
        return spreadsheet(f"{classroom} {_('Amendments')}", request.GET["format"], rows)
    return render(request, "classes/amendments.html", {"classroom": classroom, "sheets": sheets})


def _set_deadline(request: HttpRequest, classroom: Classroom) -> HttpResponse:
    form = DeadlineForm(request.POST)
    try:
        if not form.is_valid():
            raise Refused(_("Give the deadline as a date."), status=400)
        signing_off.set_deadline(actor_of(request), classroom.pk, **form.cleaned_data)
        messages.success(request, _("The deadline has been changed."))
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect(request.path)


def _number(text: str) -> int:
    if not text.isdecimal() or len(text) > 18:
        raise Http404
    return int(text)
