"""The OpenAPI schema, which is worked out once for each format and language."""

from typing import Any, ClassVar

from django.http import HttpResponse
from django.utils.translation import get_language
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework.request import Request

from project.web.lanes import marks


@marks.slow
class Schema(SpectacularAPIView):
    _made: ClassVar[dict[tuple[str, str | None], tuple[bytes, dict[str, str]]]] = {}

    @extend_schema(exclude=True)
    def get(self, request: Request, *args: Any, **kwargs: Any) -> Any:
        renderer = request.accepted_renderer
        if request.GET.keys() - {"format"} or "indent" in request.accepted_media_type:
            return super().get(request, *args, **kwargs)  # type: ignore[no-untyped-call]
        if (key := (renderer.media_type, get_language())) not in self._made:
            fresh = super().get(request, *args, **kwargs)  # type: ignore[no-untyped-call]
            fresh = self.finalize_response(request, fresh).render()
            self._made[key] = fresh.content, dict(fresh.headers)
        content, headers = self._made[key]
        return HttpResponse(content, headers=headers)
