"""An assessor's pages of a qualification."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from project.accounts.roles import actor_of, require_role
from project.refusals import Refused
from training.classes.views.pages import page_with_form
from training.competence import permissions
from training.competence.forms import DemandForm, PostForm, QualificationForm
from training.competence.models import Qualification
from training.competence.services import assessing, dossiers, qualifications
from training.competence.views.register import PAGE_SIZE
from training.exams.services.results.gradebook import searched
from training.exams.views.common import explained, posted


@page_with_form
def new(request: HttpRequest) -> HttpResponse:
    """The post is chosen in the address, so nothing is stored until the terms are saved."""
    actor = actor_of(request)
    require_role(actor, "instructor")
    choice = PostForm(request.GET or None)
    if not choice.is_valid():
        return render(request, "competence/new.html", {"choice": choice})
    slug, post = choice.cleaned_data["post"].split(" ", 1)
    proposed = qualifications.propose(actor, slug, post)
    name, form = proposed.title, QualificationForm(posted(request), actor, proposed)
    if form.is_valid():
        try:
            return _saved(request, qualifications.create(actor, slug, post, **form.cleaned_data))
        except Refused as refusal:
            form.add_error(None, str(refusal))
    return render(request, "competence/new.html", {"post": name, "form": form})


def _saved(request: HttpRequest, qualification: Qualification) -> HttpResponse:
    messages.success(request, _("The qualification has been saved."))
    assesses = permissions.assessed_by(actor_of(request)).filter(pk=qualification.pk).exists()
    return redirect(qualification if assesses else "competence:register")


@page_with_form
def candidates(request: HttpRequest, qualification_id: int) -> HttpResponse:
    actor = actor_of(request)
    qualification = permissions.open_qualification(actor, qualification_id)
    if request.method == "POST":
        form = DemandForm(request.POST)
        with explained(request, _("It has been entered in the register.")):
            if not form.is_valid():
                raise Refused(_("Give a reason. It is kept in the register."), status=400)
            assessing.demand_of_all(actor, qualification_id, **form.cleaned_data)
        return redirect(qualification)
    people = searched(permissions.candidates(actor, qualification), request.GET.get("q", ""))
    page = Paginator(people, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "qualification": qualification,
        "page": page,
        "dossiers": dossiers.of_people(actor, qualification, list(page)),
        "amendments": assessing.amendments_for(qualification, assessing.record_of(qualification)),
    }
    return render(request, "competence/qualification.html", context)


@page_with_form
def settings(request: HttpRequest, qualification_id: int) -> HttpResponse:
    actor = actor_of(request)
    qualification = permissions.open_qualification(actor, qualification_id)
    if "delete" in request.POST:
        with explained(request, _("The qualification has been deleted.")):
            qualifications.delete(actor, qualification_id)
        return redirect("competence:register")
    edited = permissions.open_qualification(actor, qualification_id)
    form = QualificationForm(posted(request), actor, edited)
    if form.is_valid():
        try:
            return _saved(
                request, qualifications.change(actor, qualification_id, **form.cleaned_data)
            )
        except Refused as refusal:
            form.add_error(None, str(refusal))
    context = {
        "qualification": qualification,
        "form": form,
        "used": qualification.entries.exists(),
        "deleted_exams": qualification.exams.filter(exam=None),
    }
    return render(request, "competence/settings.html", context)
