from django import template

from project.accounts.models import User
from stations.interlocking.text import Text
from stations.language import said
from stations.models import Edition
from training.runs.services.turn import clock
from training.study.services import chapters
from training.study.services.starting import lesson_under_way

register = template.Library()
register.filter("clock", clock.reading)
register.filter("chapter_for_tip", chapters.for_tip)


@register.filter
def sentence(text: Text) -> str:
    return said(text.sentence())


@register.filter
def is_in_lesson_of(user: object, edition: Edition) -> bool:
    return isinstance(user, User) and lesson_under_way(user, edition) is not None
