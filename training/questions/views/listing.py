"""The bank as a list, and its categories."""

from collections import Counter
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import QuerySet, prefetch_related_objects
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import actor_of
from project.refusals import Refused
from stations.services.editions import current_editions
from training.formats.marking import normalise
from training.questions.models import Category, Question, Type
from training.questions.permissions import usable_categories, usable_questions
from training.questions.services import amendments, bank, categories
from training.questions.views.common import number, own_paths, page_with_form, typed_category

PAGE_SIZE = 50


@page_with_form
def question_bank(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    questions = usable_questions(actor)
    if request.method == "POST":
        _act(request, actor)
        return redirect(request.get_full_path())
    outdated = questions.filter(category__owner=actor, archived=False, current__edition__gt=0)
    outdated = outdated.exclude(current__edition__in=current_editions())
    flags = amendments.flags_of(question.version for question in outdated)
    found = _matching(request, actor, questions)
    if request.GET.get("show") == "flagged":
        found = found.filter(current__in=flags)
    found = found.select_related("current__edition__station").order_by("category__path", "pk")
    shown = Paginator(found, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "page": shown,
        "flags": flags,
        "types": Type.choices,
        "paths": own_paths(actor),
        **_categories(actor),
    }
    return render(request, "questions/bank.html", context)


def _matching(request: HttpRequest, actor: User, found: QuerySet[Question]) -> QuerySet[Question]:
    asked = request.GET
    found = found.filter(archived=asked.get("show") == "archived")
    if asked.get("category"):
        category = get_object_or_404(usable_categories(actor), pk=number(asked["category"]))
        found = found.filter(category__in=category.family())
    elif asked.get("show") == "shared":
        found = found.filter(category__owner__isnull=False).exclude(category__owner=actor)
    else:
        found = found.filter(category__owner=None if asked.get("show") == "bundled" else actor)
    if asked.get("type") in Type.values:
        found = found.filter(current__type=asked["type"])
    for word in asked.get("q", "").replace("\0", "").split()[:10]:
        found = found.filter(current__words__contains=normalise(word))
    return found


def _act(request: HttpRequest, actor: User) -> None:
    action, chosen = request.POST.get("action"), list(map(number, request.POST.getlist("chosen")))
    try:
        if not chosen:
            raise Refused(_("Tick one or more questions first."))
        if action == "move":
            bank.move(actor, chosen, typed_category(request))
        elif action in ("archive", "restore"):
            bank.set_archived(actor, chosen, action == "archive")
        elif action == "delete":
            bank.delete(actor, chosen)
        else:
            raise Refused(_("Choose what to do with the questions."))
    except Refused as refusal:
        messages.error(request, str(refusal))
    else:
        messages.success(request, _("The question bank has been changed."))


@page_with_form
def category_list(request: HttpRequest) -> HttpResponse:
    actor, sent = actor_of(request), request.POST
    listed = _categories(actor)
    if request.method != "POST":
        prefetch_related_objects(listed["categories"], "shared_with")
        context = {"rows": _with_sizes(listed["categories"]), "shared": listed["shared"]}
        return render(request, "questions/categories.html", context)
    try:
        if "delete" in sent:
            categories.delete(actor, number(sent["delete"]))
        elif "share" in sent:
            colleague = categories.share(actor, number(sent["share"]), sent.get("colleague", ""))
            told = _("%(name)s can now use these questions, but not change them.")
            messages.success(request, told % {"name": colleague})
        elif "unshare" in sent:
            categories.unshare(actor, number(sent["unshare"]), number(sent.get("colleague", "")))
            told = _("No longer shared. Their exams keep the questions that they already hold.")
            messages.success(request, told)
        elif "rename" in sent:
            categories.rename(actor, number(sent["rename"]), typed_category(request))
        else:
            categories.add(actor, typed_category(request))
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("questions:categories")


def _categories(actor: User) -> dict[str, Any]:
    usable = usable_categories(actor).select_related("owner")
    listed = sorted(usable, key=lambda each: [n.casefold() for n in each.names])
    return {
        "categories": [each for each in listed if each.owner_id == actor.pk],
        "shared": [each for each in listed if each.owner_id not in (None, actor.pk)],
        "bundled": [each for each in listed if not each.owner_id],
    }


def _with_sizes(own: list[Category]) -> list[tuple[Category, int]]:
    """Counting the questions of the categories below as well."""
    held = Question.objects.filter(category__in=own, archived=False)
    direct = Counter(held.values_list("category", flat=True))
    sizes: Counter[tuple[str, ...]] = Counter()
    for category in own:
        for depth in range(1, len(category.names) + 1):
            sizes[category.names[:depth]] += direct[category.pk]
    return [(category, sizes[category.names]) for category in own if category.path]
