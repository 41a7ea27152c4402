"""Adds to the OpenAPI schema the errors that each operation can answer with."""

from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import ResolvedComponent

_DETAIL = {"type": "string", "description": "The reason, in the language of the request."}
_SHAPES: dict[str, dict[str, Any]] = {
    "Error": {"type": "object", "properties": {"detail": _DETAIL}, "required": ["detail"]},
    "InputError": {
        "type": "object",
        "description": "A `detail`, or for each field or parameter at fault what is wrong with it.",
        "properties": {"detail": _DETAIL},
        "additionalProperties": {},
    },
}
_ALWAYS = {
    400: "The request cannot be read, or a value in it is wrong.",
    401: "There is no valid token or session.",
    403: "The account may not do this, or not now.",
    404: "It does not exist or is someone else's, or the list has no such page.",
    409: "It cannot be done as things stand.",
    429: "Too many requests. `Retry-After` gives the seconds to wait.",
    503: "The server is too busy, or its database cannot be reached. Try again.",
}
_WITH_A_BODY = {
    408: "The rest of the request did not arrive.",
    413: "The request is too large.",
    415: "The body is neither JSON nor a form.",
}


class SchemaWithErrors(AutoSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*args, **kwargs)
        if operation:
            errors = _ALWAYS | (_WITH_A_BODY if self.method in ("POST", "PUT", "PATCH") else {})
            for status, meaning in sorted(errors.items()):
                content = {"application/json": {"schema": self._shape(status)}}
                answer = {"description": meaning, "content": content}
                operation["responses"].setdefault(str(status), answer)
        return operation

    def _shape(self, status: int) -> dict[str, Any]:
        name = "InputError" if status == 400 else "Error"
        kind = ResolvedComponent.SCHEMA
        component = ResolvedComponent(name, kind, _SHAPES[name], name)  # type: ignore[no-untyped-call]
        self.registry.register_on_missing(component)
        return component.ref
