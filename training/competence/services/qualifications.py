"""Making and changing qualifications."""

from collections.abc import Collection
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from stations.interlocking.station import CompiledStation
from stations.language import said
from stations.models import Station
from training.competence import permissions
from training.competence.models import Qualification, RequiredExam
from training.competence.services.requirements import procedures_at
from training.exams.models import Exam
from training.exams.permissions import set_by

SETTINGS = ("title", "months", "needs_signatures", "needs_observation", "resits", "retired")


def propose(actor: User, slug: str, post: str) -> Qualification:
    """Make an unsaved qualification with the usual terms, which include every procedure."""
    require_role(actor, "instructor")
    station = Station.objects.filter(slug=slug).first()
    edition = station.current_edition() if station else None
    if edition is None or post not in edition.compiled().playable:
        raise Refused(_("No station in force has that post."), status=400)
    compiled = edition.compiled()
    return Qualification(
        station=edition.station,
        post=post,
        title=name_post(compiled, post)[:200],
        procedures=list(procedures_at(compiled, post)),
    )


def name_post(station: CompiledStation, post: str) -> str:
    """Name a post with its station, unless its own name says that already."""
    name = said(station.spec.posts[post].name)
    return name if station.name in name else f"{station.name}, {name}"


def create(actor: User, slug: str, post: str, **terms: Any) -> Qualification:
    """Make a qualification as proposed but for `terms`, by default with the actor as assessor."""
    qualification = propose(actor, slug, post)
    with transaction.atomic():
        qualification.save()
        qualification.assessors.add(actor)
        return _set(actor, qualification, terms)


def change(actor: User, qualification_id: int, **terms: Any) -> Qualification:
    """Change SETTINGS, `procedures`, and `exams` or `assessors` by id, for the awards to come."""
    procedure_choices(permissions.open_qualification(actor, qualification_id))
    with transaction.atomic():
        qualification = permissions.open_qualification(actor, qualification_id, lock=True)
        return _set(actor, qualification, terms)


@transaction.atomic
def delete(actor: User, qualification_id: int) -> None:
    qualification = permissions.open_qualification(actor, qualification_id, lock=True)
    if qualification.entries.exists():
        raise Refused(_("This qualification has entries in the register. Retire it instead."))
    qualification.delete()


def procedure_choices(qualification: Qualification) -> dict[str, str]:
    """Those of the edition in force, and any that are listed though they have gone."""
    edition = qualification.station.current_edition()
    titles = procedures_at(edition.compiled(), qualification.post) if edition else {}
    gone = {family: family for family in qualification.procedures if family not in titles}
    return {family: said(title) for family, title in titles.items()} | gone


def exam_choices(actor: User, qualification: Qualification) -> QuerySet[Exam]:
    """The actor's own, and those that a colleague has listed."""
    required = RequiredExam.objects.filter(qualification=qualification.pk)
    listed = Q(pk__in=set_by(actor).values("pk")) | Q(pk__in=required.values("exam"))
    return Exam.objects.filter(listed).select_related("classroom").order_by("title", "pk")


def assessor_choices() -> QuerySet[User]:
    staff = User.objects.filter(Q(is_instructor=True) | Q(is_superuser=True), is_active=True)
    return staff.order_by("name", "pk")


def _set(actor: User, qualification: Qualification, terms: dict[str, Any]) -> Qualification:
    for name, value in terms.items():
        if name in SETTINGS:
            setattr(qualification, name, value)
        elif name == "procedures":
            choices = procedure_choices(qualification)
            _require_among(value, choices, _("The post has no such procedure."))
            qualification.procedures = [family for family in choices if family in value]
        elif name == "exams":
            _require_exams(actor, qualification, value)
        elif name == "assessors":
            staff = assessor_choices().values_list("pk", flat=True)
            if not value:
                raise Refused(_("A qualification needs at least one assessor."), status=400)
            _require_among(value, staff, _("Only an instructor can be an assessor."))
            qualification.assessors.set(value)
        else:
            raise TypeError(f"a qualification has no setting {name!r}")
    try:
        qualification.full_clean()
    except ValidationError as error:
        said_of = (f"{name}: {' '.join(texts)}" for name, texts in error.message_dict.items())
        raise Refused(" ".join(said_of), status=400) from error
    if terms.keys() & {"exams", "procedures", "needs_observation", "retired"}:
        _require_some_need(qualification)
    qualification.save()
    return qualification


def _require_some_need(qualification: Qualification) -> None:
    """Signatures alone do not count: a post that was never amended has none to give."""
    needs = qualification.procedures or qualification.needs_observation
    if not (needs or qualification.retired or qualification.exams.exists()):
        message = _("A qualification needs at least one exam, a procedure or an observation.")
        raise Refused(message, status=400)


def _require_exams(actor: User, qualification: Qualification, ids: Collection[int]) -> None:
    """One that stays listed keeps the title that it was listed under, and so its alternatives."""
    titles = dict(exam_choices(actor, qualification).values_list("pk", "title"))
    _require_among(ids, titles, _("Choose from the exams of your own classes."))
    qualification.exams.filter(Q(exam=None) | ~Q(exam__in=ids)).delete()
    kept = set(qualification.exams.values_list("exam", flat=True))
    RequiredExam.objects.bulk_create(
        RequiredExam(qualification=qualification, exam_id=pk, title=titles[pk])
        for pk in sorted(set(ids) - kept)
    )


def _require_among(chosen: Collection[Any], choices: Any, complaint: str) -> None:
    if not set(chosen) <= set(choices):
        raise Refused(complaint, status=400)
