from django import template

from stations.interlocking.text import Text
from stations.language import said
from training.runs.services.turn import clock

register = template.Library()
register.filter("clock", clock.reading)


@register.filter
def sentence(text: Text) -> str:
    return said(text.sentence())
