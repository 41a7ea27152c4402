"""What all of the REST API shares: paging, input, limits and refusals."""

import io
from collections.abc import Mapping
from typing import IO, Any

from django.utils.translation import gettext as _
from rest_framework.exceptions import ParseError
from rest_framework.fields import BooleanField, empty
from rest_framework.pagination import PageNumberPagination
from rest_framework.parsers import FormParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer
from rest_framework.throttling import BaseThrottle

from project.refusals import Refused
from project.web import limits


class Pages(PageNumberPagination):
    page_size = 50
    page_size_query_param = "page_size"
    max_page_size = 500


class FormFields(FormParser):
    """`curl -d '{"name": "A"}'` calls its JSON a form, whose one odd field would be ignored."""

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        body = stream.read()
        if body.lstrip().startswith(b"{") and b":" in body:
            raise ParseError(
                _("This looks like JSON. Send it with Content-Type: application/json.")
            )
        return super().parse(io.BytesIO(body), media_type, parser_context)


def accepted(
    shape: type[BaseSerializer[Any]], request: Request, *, partial: bool = False
) -> dict[str, Any]:
    """Validate and return the request's body. A bad one gets 400 and the fields at fault."""
    given = shape(data=request.data, partial=partial)
    # DRF takes a form without a boolean for an unticked box. Here it keeps its default, as in JSON.
    for field in getattr(given, "fields", {}).values():
        if isinstance(field, BooleanField):
            field.default_empty_html = empty
    given.is_valid(raise_exception=True)
    return dict(given.validated_data)


class RequestLimit(BaseThrottle):
    def allow_request(self, request: Request, view: Any) -> bool:
        self._seconds = limits.seconds_to_wait(request)
        return not self._seconds

    def wait(self) -> int:
        return self._seconds


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    # DRF imports this module while it is still setting up its own views.
    from rest_framework.views import exception_handler

    if isinstance(error, Refused):
        return Response({"detail": str(error)}, status=error.status)
    # DRF takes only ValueError for bad JSON, in a body and in a form's field alike.
    if isinstance(error, RecursionError) and "decoding a JSON" in str(error):
        return Response({"detail": _("The JSON is nested too deeply.")}, status=400)
    return exception_handler(error, context)
