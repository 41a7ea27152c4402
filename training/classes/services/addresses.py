"""Addresses that an instructor hands to trainees."""

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from project.accounts.roles import actor_of
from training.classes.services import links


def absolute(request: HttpRequest, path: str) -> str:
    return settings.PUBLIC_URL + path if settings.PUBLIC_URL else request.build_absolute_uri(path)


def password_link(request: HttpRequest, class_id: int, user_id: int) -> str:
    return link_of(request, links.issue(actor_of(request), class_id, user_id))


def link_of(request: HttpRequest, token: str) -> str:
    return absolute(request, reverse("classes:welcome", args=[token]))
