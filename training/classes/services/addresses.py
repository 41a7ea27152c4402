"""Addresses that an instructor hands to trainees."""

from django.http import HttpRequest
from django.urls import reverse

from project.accounts.roles import actor_of
from project.web.addresses import absolute
from training.classes.services import links


def password_link(request: HttpRequest, class_id: int, user_id: int) -> str:
    return link_of(request, links.issue(actor_of(request), class_id, user_id))


def link_of(request: HttpRequest, token: str) -> str:
    return absolute(request, reverse("classes:welcome", args=[token]))
