from typing import Any

from django import template
from django.urls import reverse

from training.classes import hooks
from training.classes.models import Classroom

register = template.Library()


@register.simple_tag
def class_tabs(classroom: Classroom, path: str) -> list[dict[str, Any]]:
    tabs = sorted(hooks.tabs, key=lambda tab: tab.order)
    links = [(tab.label, reverse(tab.url_name, args=[classroom.pk])) for tab in tabs]
    current = max((url for _, url in links if path.startswith(url)), key=len, default="")
    return [{"label": label, "url": url, "current": url == current} for label, url in links]
