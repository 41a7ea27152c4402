from typing import Any

from django.contrib import admin
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import Group
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _
from rest_framework.authtoken.admin import TokenAdmin
from rest_framework.authtoken.models import TokenProxy

from project.accounts.deletion import erase
from project.accounts.models import User

# Roles take the place of groups.
admin.site.unregister(Group)
admin.site.unregister(TokenProxy)


@admin.register(TokenProxy)
class AccountTokenAdmin(TokenAdmin):
    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        accounts = User.objects.filter(is_guest=False)
        return super().formfield_for_foreignkey(db_field, request, queryset=accounts, **kwargs)


@admin.register(User)
class AccountAdmin(UserAdmin):  # type: ignore[type-arg]
    fieldsets = [
        (None, {"fields": ["username", "password", "name", "email"]}),
        (_("Roles"), {"fields": ["is_active", "is_instructor", "is_editor", "is_superuser"]}),
    ]
    list_display = ["username", "name", "email", "is_instructor", "is_editor", "is_active"]
    list_filter = ["is_instructor", "is_editor", "is_active"]
    search_fields = ["username", "name", "email"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        return super().get_queryset(request).filter(is_guest=False)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Sum up what goes. Django's list of every row would stop at what is protected."""
        rest = _(
            "All their runs, grades, exam attempts, progress and awards. "
            "Editions and questions that they wrote stay, without their name."
        )
        lines = [line for user in objs for line in (f"{user} ({user.username})", [rest])]
        return lines, {self.opts.verbose_name_plural: len(objs)}, set(), []

    def delete_model(self, request: HttpRequest, obj: User) -> None:
        erase(obj)

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[User]) -> None:
        for user in queryset:
            erase(user)

    def log_deletions(self, request: HttpRequest, queryset: Any) -> Any:
        """Log nothing, for the log would keep the name."""
