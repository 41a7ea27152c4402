"""What the views share."""

from contextlib import AbstractContextManager
from dataclasses import dataclass

from django.contrib import messages
from django.http import HttpRequest, QueryDict

from project.refusals import Refused


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


@dataclass
class explained(AbstractContextManager[None]):
    """Puts a refusal, or else `success`, at the top of the next page.

    htmx loads no next page, so its refusals go on to be answered as errors.
    """

    request: HttpRequest
    success: str = ""

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if "HX-Request" in self.request.headers:
            return False
        if isinstance(error, Refused):
            messages.error(self.request, str(error))
        elif error is None and self.success:
            messages.success(self.request, self.success)
        return isinstance(error, Refused)
