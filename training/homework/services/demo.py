"""The demo accounts' class, with a few weeks of homework and an exam."""

from collections.abc import Mapping
from datetime import timedelta

from django.utils import timezone

from project.accounts.models import User
from stations.services.editions import current_editions
from training.classes.services import operations as classes
from training.exams.permissions import ready_made
from training.exams.services.setting import authoring
from training.homework.models import Kind
from training.homework.services import planning
from training.homework.services.material import Material
from training.study.services.path import by_size

CLASS_NAME = "Demo class"
DAYS_APART = 4


def found(accounts: Mapping[str, User]) -> None:
    """Set the first work of each kind at the simplest station, and publish that station's exam."""
    instructor, trainee = accounts.get("instructor"), accounts.get("trainee")
    if instructor is None or trainee is None:
        return
    classroom = classes.create(instructor, CLASS_NAME)
    classroom.memberships.create(user=trainee)
    material = Material([])
    for edition in by_size(current_editions())[:1]:
        works = [*material.chapters.values(), *material.at(edition.slug).values()]
        firsts = {work.kind: work for work in reversed(works)}
        for turn, kind in enumerate((each for each in Kind if each in firsts), 1):
            due = timezone.localdate() + timedelta(days=DAYS_APART * turn)
            planning.assign(instructor, classroom.pk, [firsts[kind].name], due)
        for exam in ready_made(instructor).filter(key=edition.slug):
            copy = authoring.copy(instructor, exam.pk, classroom.pk)
            authoring.change(instructor, copy.pk, max_attempts=None, show_key="submitted")
            authoring.publish(instructor, copy.pk)
