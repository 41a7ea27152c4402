from django.contrib import admin
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import Group
from django.utils.translation import gettext_lazy as _

from project.accounts.models import User

# Roles take the place of groups.
admin.site.unregister(Group)


@admin.register(User)
class AccountAdmin(UserAdmin):  # type: ignore[type-arg]
    fieldsets = [
        (None, {"fields": ["username", "password", "name", "email"]}),
        (_("Roles"), {"fields": ["is_active", "is_instructor", "is_editor", "is_superuser"]}),
    ]
    list_display = ["username", "name", "email", "is_instructor", "is_editor", "is_active"]
    list_filter = ["is_instructor", "is_editor", "is_active"]
    search_fields = ["username", "name", "email"]
