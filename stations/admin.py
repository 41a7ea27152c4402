"""Stations and editions can only be looked at here. All change goes through a draft."""

from functools import wraps
from typing import Any

from django.contrib import admin
from django.db.models import Model, QuerySet
from django.http import HttpRequest
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from project.accounts.roles import actor_of, require_role
from stations.editing.views import article, desk, draft, proofs, reviews, workbench
from stations.models import Draft, Edition, Station
from stations.models.editions import RECORD_ORDER

admin.site.index_template = "editing/desk.html"
admin.site.enable_nav_sidebar = False

_DRAFT = "<int:object_id>"
_PAGES: list[tuple[str, Any, str]] = [
    ("add/", desk.new_station, "add"),
    ("import/", desk.import_station, "import"),
    ("from/<int:edition_id>/", desk.amend, "amend"),
    ("proof/<int:edition_id>/", proofs.edition_proof, "edition_proof"),
    ("export/<slug:slug>.zip", desk.export_station, "export_station"),
    (f"{_DRAFT}/change/", draft.overview, "change"),
    (f"{_DRAFT}/delete/", draft.discard, "delete"),
    (f"{_DRAFT}/export/", desk.export_draft, "export"),
    (f"{_DRAFT}/changes/", draft.changes, "changes"),
    (f"{_DRAFT}/try/", draft.trial, "try"),
    (f"{_DRAFT}/catch-up/", draft.catch_up, "catch_up"),
    (f"{_DRAFT}/add-article/", article.article, "add_article"),
    (f"{_DRAFT}/preview-article/", article.preview, "preview_article"),
    (f"{_DRAFT}/articles/<slug:clause_id>/", article.article, "article"),
    (f"{_DRAFT}/articles/<slug:clause_id>/remove/", article.remove, "remove_article"),
    (f"{_DRAFT}/files/", workbench.first_file, "files"),
    (f"{_DRAFT}/add-file/", workbench.add, "add_file"),
    (f"{_DRAFT}/files/<path:name>/preview/", workbench.preview, "preview_file"),
    (f"{_DRAFT}/files/<path:name>/remove/", workbench.remove, "remove_file"),
    (f"{_DRAFT}/files/<path:name>/", workbench.file, "file"),
    (f"{_DRAFT}/publish/", reviews.publish, "publish"),
    (f"{_DRAFT}/check/", reviews.check, "check"),
    (f"{_DRAFT}/stop/", reviews.stop, "stop"),
    (f"{_DRAFT}/checks/<int:review_id>/", reviews.review, "review"),
    (f"{_DRAFT}/checks/<int:review_id>/accident.drill", reviews.accident_drill, "accident"),
    (f"{_DRAFT}/checks/<int:review_id>/acknowledge/", reviews.acknowledge, "acknowledge"),
]


class ReadOnlyAdmin(admin.ModelAdmin[Any]):
    actions = None

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False


@admin.register(Station)
class StationAdmin(ReadOnlyAdmin):
    list_display = ["name", "slug"]


@admin.register(Edition)
class EditionAdmin(ReadOnlyAdmin):
    list_display = ["__str__", "sheet", "date", "published_by", "published_at", "amend"]
    list_filter = ["station"]
    list_select_related = ["station", "published_by"]
    ordering = ["station", *RECORD_ORDER]
    fields = ["station", "number", "abv", "sheet", "date", "summary_nl", "summary_en"]
    fields += ["published_by", "published_at"]

    @admin.display(description=_("draft"))
    def amend(self, edition: Edition) -> str:
        address = reverse("admin:stations_draft_amend", args=[edition.pk])
        button = '<button class="button" formaction="{}">{}</button>'
        return "" if edition.lost else format_html(button, address, _("Start a draft"))


@admin.register(Draft)
class DraftAdmin(ReadOnlyAdmin):
    list_display = ["__str__", "changed_by", "changed_at"]
    list_select_related = ["changed_by"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Draft]:
        return Draft.objects.filter(published_as=None).defer("files", "history")

    def get_urls(self) -> list[URLPattern]:
        pages = [("", self.changelist_view, "changelist"), *_PAGES]
        return [
            path(route, self._for_editors(view), name=f"stations_draft_{name}")
            for route, view, name in pages
        ]

    def _for_editors(self, view: Any) -> Any:
        @wraps(view)
        def guarded(request: HttpRequest, **kwargs: Any) -> Any:
            require_role(actor_of(request), "editor")
            return view(request, **kwargs)

        return self.admin_site.admin_view(guarded)
