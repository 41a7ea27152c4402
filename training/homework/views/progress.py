"""A class's Progress tab: the grid, a page for each trainee, the findings, and their export."""

from collections.abc import Iterable
from functools import partial

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from project.accounts.roles import actor_of
from project.refusals import Refused
from project.web.addresses import absolute
from project.web.lanes import marks
from training.classes.models import Membership
from training.classes.permissions import open_class
from training.downloads import spreadsheet
from training.exams.services.results import gradebook
from training.homework.permissions import members_of, open_member
from training.homework.services import completion, exports, findings, stages
from training.homework.views.plan import chasing

PAGE_SIZE = 50
CLAUSES_SHOWN = 20


@require_safe
def grid(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom, asked = open_class(actor_of(request), class_id), request.GET
    items, posts = completion.plan_of(classroom), stages.all_posts()
    members = behind = members_of(classroom)
    if "behind" in asked:
        # Found once: the count, the page and the reminder would each go through all the evidence.
        found = list(completion.behind(classroom, items).order_by().values_list("pk", flat=True))
        members = behind = members.filter(pk__in=found)
    if asked.get("q"):
        members = members.filter(user__in=gradebook.searched(classroom.trainees(), asked["q"]))
    page = Paginator(members, PAGE_SIZE).get_page(asked.get("page"))
    post = next((each for each in posts if each.name == asked.get("post")), None)
    if asked.get("post") and post is None:
        raise Http404
    cells = _stages(page, post) if post else _statuses(page, items)
    context = {"classroom": classroom, "page": page, "items": items, "posts": posts, "post": post}
    if "behind" in asked:
        context |= chasing(request, classroom, behind)
    return render(request, "homework/grid.html", context | {"rows": zip(page, cells, strict=True)})


# A grid has thousands of cells but only a few different ones, so each is rendered once.


def _statuses(members: Iterable[Membership], items: list[completion.Item]) -> list[list[str]]:
    badges = {
        status: render_to_string("homework/status.html", {"status": status})
        for status in completion.Status
    }
    return [[badges[each.status] for each in row] for row in completion.table(members, items)]


def _stages(members: Iterable[Membership], post: stages.Post) -> list[list[str]]:
    rows = stages.table(members, post.procedures)
    marks = {
        reached: render_to_string("homework/stage.html", {"reached": reached})
        for reached in set().union(*rows)
    }
    return [[marks[each] for each in row] for row in rows]


@require_safe
def trainee(request: HttpRequest, class_id: int, user_id: int) -> HttpResponse:
    member = open_member(actor_of(request), class_id, user_id)
    classroom = member.classroom
    alone, items = members_of(classroom).filter(pk=member.pk), completion.plan_of(classroom)
    (standings,), posts = completion.table([member], items), stages.worked_by(alone)
    reached = iter(stages.table([member], [work for post in posts for work in post.procedures])[0])
    context = {
        "classroom": classroom,
        "member": member,
        "homework": list(
            zip(standings, completion.runs_that_completed(member, standings), strict=True)
        ),
        "results": gradebook.table([member.user], list(classroom.exams.all()))[0],
        "posts": [(post, [(work, next(reached)) for work in post.procedures]) for post in posts],
        "troubles": findings.commonest(alone).troubles[:CLAUSES_SHOWN],
    }
    return render(request, "homework/trainee.html", context)


@require_safe
def common_findings(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom = open_class(actor_of(request), class_id)
    report = findings.commonest(members_of(classroom))
    page = Paginator(report.troubles, CLAUSES_SHOWN).get_page(request.GET.get("page"))
    context = {"classroom": classroom, "page": page, "window": report.partial and findings.RECENT}
    return render(request, "homework/findings.html", context)


@marks.slow
@require_safe
def export(request: HttpRequest, class_id: int, user_id: int | None = None) -> HttpResponse:
    classroom = open_class(actor_of(request), class_id)
    members, name = members_of(classroom), classroom.name
    if user_id is not None:
        member = open_member(actor_of(request), class_id, user_id)
        members, name = members.filter(pk=member.pk), f"{name} {member.user}"
    sheets = exports.sheets(classroom, members, partial(absolute, request))
    chosen = request.GET.get("sheet")
    if chosen and chosen not in sheets:
        raise Refused(
            _("The sheet is one of %(names)s.") % {"names": ", ".join(sheets)}, status=400
        )
    wanted = dict([sheets[chosen]] if chosen else sheets.values())
    return spreadsheet(f"{name} {_('Progress')}", request.GET.get("format", "xlsx"), wanted)
