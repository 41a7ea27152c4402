"""The to-do lines for a trainee's homework and own scenarios, and for whom an instructor chases."""

from collections.abc import Iterator, Mapping
from datetime import date, datetime, time

from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from project.accounts.models import User
from stations.services.editions import current_editions
from training.classes.permissions import attended_by, taught_by
from training.desk.models import Scenario
from training.homework import versions
from training.homework.models import Assignment, Evidence, Kind, Reminder, name_work
from training.homework.services.completion import Standing, Status, items_of, numbers_behind
from training.homework.services.material import fits
from training.homework.services.working import homework_of
from training.todo import Line


def lines_of(user: User) -> Iterator[Line]:
    homework = homework_of(user)
    reminders = Reminder.objects.filter(member__user=user).values_list("member__classroom", "day")
    reminded = dict(reminders) if homework else {}
    listed = set()
    for standing in homework:
        # What two classes ask is done once, by the earlier date.
        if standing.is_owed and (name := standing.item.assignment.work) not in listed:
            listed.add(name)
            yield _homework(standing, reminded)
    assigned = {each.item.work.own.pk for each in homework if each.item.work and each.item.work.own}
    yield from _own_scenarios(user, assigned)


def instructor_lines(user: User) -> Iterator[Line]:
    """Yield a line for each running class in which somebody is behind."""
    if not user.has_role("instructor"):
        return
    classes = taught_by(user).filter(archived=False)
    past = Assignment.objects.filter(classroom__in=classes, due__lt=timezone.localdate())
    if not (listed := list(past.select_related("classroom"))):
        return
    for classroom, behind in numbers_behind(items_of(listed)).items():
        if behind:
            note = ngettext(
                "%(behind)s trainee is behind", "%(behind)s trainees are behind", behind
            )
            url = f"{reverse('homework:grid', args=[classroom.pk])}?behind=on"
            yield Line(
                "teaching", _("Homework"), classroom.name, url, note=note % {"behind": behind}
            )


def _homework(standing: Standing, reminded: Mapping[int, date]) -> Line:
    item, assignment = standing.item, standing.item.assignment
    notes = [item.place, assignment.classroom.name]
    day = reminded.get(assignment.classroom_id)
    if day and day > standing.due and standing.status is Status.OVERDUE:
        notes.append(_("Your instructor reminded you on %(day)s") % {"day": date_format(day)})
    is_run = assignment.kind in (Kind.PROCEDURE, Kind.SCENARIO)
    return Line(
        "homework",
        str(assignment.kind.label),
        item.title,
        assignment.get_absolute_url(),
        timezone.make_aware(datetime.combine(standing.due, time(23, 59, 59))),
        " · ".join(filter(None, notes)),
        start=reverse("homework:start", args=[assignment.pk]) if is_run else "",
    )


def _own_scenarios(user: User, assigned: set[int]) -> Iterator[Line]:
    """Those that are offered to the user's classes without a date, until they are passed."""
    offered = Scenario.objects.filter(classes__in=attended_by(user).filter(archived=False))
    listed = list(offered.exclude(pk__in=assigned).select_related("station").distinct())
    if not listed:
        return
    editions = {edition.station_id: edition for edition in current_editions()}
    passed = set(Evidence.objects.filter(user=user).values_list("work", "version"))
    for own in listed:
        edition, spec, slug = editions.get(own.station_id), own.spec, own.station.slug
        names = (name_work(Kind.SCENARIO, slug, post, own.key) for post in spec.posts)
        needed = {(name, versions.of_scenario(spec)) for name in names}
        if edition and fits(own, edition) and not needed <= passed:
            yield Line(
                "scenario",
                _("From your instructor"),
                own.title,
                f"{reverse('runs:choose', args=[slug])}#own-{own.pk}",
                note=own.station.name,
                start=reverse("desk:start", args=[own.pk]),
            )
