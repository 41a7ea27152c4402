from uuid import uuid4

from django.contrib.auth.models import Group
from django.http import HttpRequest, JsonResponse
from django.urls import path

from project.urls import handler400, handler403, handler404, handler500
from project.urls import urlpatterns as shipped

__all__ = ["handler400", "handler403", "handler404", "handler500", "urlpatterns"]


def write_one_row(request: HttpRequest) -> JsonResponse:
    """Like every view, it is for signed-in users only."""
    return JsonResponse({"id": Group.objects.create(name=uuid4().hex).pk})


# First, so that it is not slowed down by the search through the other addresses.
urlpatterns = [path("minimal/", write_one_row), *shipped]
