"""Writing a question, and trying it as a trainee."""

import secrets
from itertools import chain
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from project.accounts.models import User
from project.accounts.roles import actor_of, require_role
from project.refusals import Refused
from stations.language import language
from stations.models import Edition
from stations.services.editions import current_editions, digest_of
from training.formats.errors import InputError
from training.questions import hooks
from training.questions.forms import FORMS
from training.questions.forms.base import QuestionForm
from training.questions.models import Question, Type, Version
from training.questions.modes import PREVIEW
from training.questions.permissions import correctable_question, may_correct, open_question
from training.questions.services import amendments, answering, bank, practicals
from training.questions.services.following import Retyped
from training.questions.views.common import number, own_paths, page_with_form


@require_safe
def choose_type(request: HttpRequest) -> HttpResponse:
    require_role(actor_of(request), "instructor")
    types = [
        (name, Type(name).label, form.about, form.needs_station) for name, form in FORMS.items()
    ]
    return render(request, "questions/types.html", {"types": types, "editions": current_editions()})


@page_with_form
def new(request: HttpRequest, kind: str) -> HttpResponse:
    require_role(actor_of(request), "instructor")
    if kind not in FORMS:
        raise Http404
    edition = _asked_edition(request)
    if FORMS[kind].needs_station and edition is None:
        return redirect("questions:types")
    path = request.GET.get("category", "")
    form = FORMS[kind](request.POST or None, None, edition, path, author=actor_of(request))
    return _save_or_show(request, form, None)


@page_with_form
def edit(request: HttpRequest, question_id: int) -> HttpResponse:
    question = correctable_question(actor_of(request), question_id)
    version, path = question.version, question.category.path
    edition, actor = _asked_edition(request), actor_of(request)
    form = FORMS[version.type](request.POST or None, version, edition, path, author=actor)
    if question.category.owner_id != actor.pk:
        form.fields["category"].disabled = True
        form.fields["category"].help_text = _("This question is in a colleague's bank.")
    return _save_or_show(request, form, question)


def _save_or_show(request: HttpRequest, form: QuestionForm, old: Question | None) -> HttpResponse:
    actor = actor_of(request)
    retyped = _retyped(request, form, old) if old and form.is_valid() else []
    if form.is_valid() and all(said for _name, _edit, said in retyped):
        category, based_on = form.cleaned_data["category"], form.cleaned_data["based_on"]
        try:
            if old is None:
                saved = bank.add(actor, form.item, category, form.edition)
            else:
                mended = [edit for _name, edit, said in retyped if said == "spelling"]
                saved = bank.revise(
                    actor,
                    old.pk,
                    form.item,
                    form.edition,
                    based_on=based_on,
                    category=category,
                    respelled=mended,
                )
            messages.success(request, _("The question has been saved."))
            return redirect(saved)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    context = {
        "form": form,
        "sections": form.sections,
        "question": old,
        "retyped": retyped,
        "paths": own_paths(actor),
        # After a conflict has been shown, saving again is a decision to follow the other version.
        "based_on": old.version.number if old and _told_of_conflict(form, old) else None,
    }
    return render(request, "questions/edit.html", context, status=400 if form.errors else 200)


def _retyped(
    request: HttpRequest, form: QuestionForm, question: Question
) -> list[tuple[str, Retyped, str]]:
    """Each retyped option that matters to an answer, with its input's name and what was said."""
    edits = form.retyped()
    if not edits or not any(hooks.in_use.call(question)):
        return []
    # Named after the words, so that what was said of one edit is never taken for another.
    names = [f"retyped-{digest_of(edit)[:12]}" for edit in edits]
    said = [request.POST.get(name, "") for name in names]
    return list(
        zip(names, edits, (s if s in ("spelling", "option") else "" for s in said), strict=True)
    )


def _told_of_conflict(form: QuestionForm, old: Question) -> bool:
    if not form.is_bound or form.cleaned_data.get("based_on") == old.version.number:
        return False
    form.add_error(None, _("Save again to make yours the newest version. The other is kept."))
    return True


def _asked_edition(request: HttpRequest) -> Edition | None:
    if not request.GET.get("edition"):
        return None
    return get_object_or_404(Edition, pk=number(request.GET["edition"]), content__isnull=False)


@page_with_form
def preview(request: HttpRequest, question_id: int) -> HttpResponse:
    actor = actor_of(request)
    question = open_question(actor, question_id)
    version = _asked_version(request, question)
    if "start" in request.POST:
        return redirect(practicals.start(actor, version, mode=PREVIEW))
    seed = answering.seed_for(version.item, request.POST.get("seed") or secrets.token_hex(4))
    editable = may_correct(actor, question)
    context: dict[str, Any] = {
        "question": question,
        "version": version,
        "item": version.item,
        "wording": version.item.worded(language()),
        "own": question.category.owner_id == actor.pk,
        "editable": editable,
        "corrections": [] if editable else _places_to_correct(actor, question),
        "behind": list(chain(*hooks.places_behind.call(actor, question))),
        "versions": question.versions.select_related("author")
        .defer("content", "words")
        .order_by("-number"),
        "flags": amendments.flags(version),
        "newer": amendments.newer_edition(version),
        "seed": seed,
        **_tried(request, version, seed),
    }
    return render(request, "questions/preview.html", context)


def _tried(request: HttpRequest, version: Version, seed: str) -> dict[str, Any]:
    if request.method != "POST":
        return {"answer": None}
    item = version.item
    try:
        given = answering.from_submitted_form(item, request.POST.getlist("answer"))
    except InputError as error:
        raise Refused(error.text(language()), status=400) from None
    answer = answering.best_answer(item, seed) if "fill" in request.POST else given
    fraction = answering.mark(item, seed, answer).fraction
    earned = None if fraction is None else fraction * version.points
    return {"answer": answer, "checked": True, "earned": earned}


def _asked_version(request: HttpRequest, question: Question) -> Version:
    asked = request.GET.get("version")
    return get_object_or_404(question.versions, number=number(asked)) if asked else question.version


@require_POST
def copy(request: HttpRequest, question_id: int) -> HttpResponse:
    return redirect("questions:edit", bank.duplicate(actor_of(request), question_id).pk)


@require_POST
def revert(request: HttpRequest, question_id: int) -> HttpResponse:
    actor = actor_of(request)
    question = correctable_question(actor, question_id)
    old = _asked_version(request, question)
    bank.revise(actor, question_id, old.item, old.edition, based_on=question.version.number)
    messages.success(request, _("The question has been saved."))
    return redirect(question)


@require_POST
def repin(request: HttpRequest, question_id: int) -> HttpResponse:
    try:
        amendments.repin(actor_of(request), question_id)
        messages.success(request, _("The question now rests on the edition in force."))
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("questions:question", question_id)


def _places_to_correct(actor: User, question: Question) -> list[hooks.PlaceToCorrect]:
    return [place for places in hooks.places_to_correct.call(actor, question) for place in places]
