"""Every route of the site, and its address in the showcase."""

from typing import NamedTuple

from django.urls import URLResolver, get_resolver, reverse

# Where a parameter's name alone does not say which of the showcase's values it takes.
_MEANS = {
    "reader:part": {"key": "part"},
    "reader:play": {"key": "procedure"},
    "reader:clause": {"key": "clause_id"},
    "playback:frames": {"key": "procedure"},
    "runs:result": {"run_id": "finished_run_id"},
    "runs:drill": {"run_id": "finished_run_id"},
    "runs:again": {"run_id": "finished_run_id"},
    "study:steps": {"run_id": "finished_run_id"},
    "exams:task": {"position": "task_position"},
    "api-attempt-task": {"position": "task_position"},
    "administration:password": {"token": "password_token"},
    "administration:set-up": {"token": "slug"},
    "api-school-set-up": {"token": "slug"},
    "admin:auth_user_password_change": {"id": "user_id"},
}
_ADMIN_OBJECTS = {
    "accounts_user": "user_id",
    "authtoken_tokenproxy": "user_id",
    "stations_draft": "draft_id",
    "stations_edition": "edition_id",
    "stations_station": "station_id",
}


class Route(NamedTuple):
    name: str
    parameters: tuple[str, ...]
    view: object

    @property
    def writing_methods(self):
        handled = getattr(self.view, "view_class", None)
        return ["post", *(each for each in ("put", "patch", "delete") if hasattr(handled, each))]

    def address(self, values):
        means = {"object_id": self._admin_object()} | _MEANS.get(self.name, {})
        return reverse(
            self.name, kwargs={each: values[means.get(each, each)] for each in self.parameters}
        )

    def _admin_object(self):
        model = "_".join(self.name.removeprefix("admin:").split("_")[:2])
        return _ADMIN_OBJECTS.get(model, "record_id")


def all_routes():
    """The admin's own redirects have no name, and are left out. Any other route must have one."""
    return [each for each in _walk(get_resolver(), "", ()) if each.name != "admin:None"]


def _walk(resolver, namespace, parameters):
    for entry in resolver.url_patterns:
        named = (*parameters, *entry.pattern.regex.groupindex)
        if isinstance(entry, URLResolver):
            inner = f"{entry.namespace}:" if entry.namespace else ""
            yield from _walk(entry, namespace + inner, named)
        else:
            yield Route(f"{namespace}{entry.name}", named, entry.callback)
