"""One person's record for a qualification, where an assessor makes the entries."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import actor_of
from project.refusals import Refused
from training.classes.views.pages import page_with_form
from training.competence import permissions
from training.competence.forms import DecisionForm, ObservationForm
from training.competence.models import Kind
from training.competence.services import assessing, dossiers
from training.competence.services.requirements import evidence_of


@page_with_form
def record(request: HttpRequest, qualification_id: int, user_id: int) -> HttpResponse:
    actor, kind = actor_of(request), request.POST.get("kind")
    qualification, person = permissions.open_record(actor, qualification_id, user_id)
    observation = ObservationForm(request.POST if kind == Kind.OBSERVATION else None)
    decision = DecisionForm(request.POST if kind in assessing.DECISIONS else None)
    if request.method == "POST":
        permissions.assessed_record(actor, qualification_id, user_id)
        try:
            if _enter(request, (actor, qualification_id, user_id), observation, decision):
                messages.success(request, _("It has been entered in the register."))
                return redirect(request.path)
        except Refused as refusal:
            messages.error(request, str(refusal))
    (dossier,) = dossiers.of_people(actor, qualification, [person])
    entries = dossier.entries
    context = {
        "qualification": qualification,
        "dossier": dossier,
        "standing": dossier.standing,
        "entries": [(entry, evidence_of(entry)) for entry in entries],
        "certificate": next((entry.code_shown for entry in entries if entry.code), ""),
        "assessing": person != actor,
        "observation": observation,
        "decision": decision,
        "buttons": [(each, _button(each)) for each in dossier.decisions],
    }
    return render(request, "competence/record.html", context)


def _enter(
    request: HttpRequest,
    about: tuple[User, int, int],
    observation: ObservationForm,
    decision: DecisionForm,
) -> bool:
    kind = request.POST.get("kind", "")
    if kind == Kind.AWARD:
        assessing.award(*about)
    elif observation.is_valid():
        assessing.observe(*about, **observation.cleaned_data)
    elif decision.is_valid():
        assessing.decide(*about, kind, decision.cleaned_data["reason"])
    else:
        return False
    return True


def _button(kind: Kind) -> str:
    return {
        Kind.UPHOLDING: _("Uphold the award"),
        Kind.REASSESSMENT: _("Record a passed reassessment"),
        Kind.REINSTATEMENT: _("Reinstate"),
        Kind.DEMAND: _("Demand reassessment"),
        Kind.SUSPENSION: _("Suspend"),
        Kind.WITHDRAWAL: _("Withdraw the award"),
    }[kind]
