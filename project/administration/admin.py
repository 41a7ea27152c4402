"""Holds the admin's account pages to the rules of the People page."""

from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.auth.forms import UserChangeForm
from django.db import transaction
from django.http import HttpRequest

from project.accounts.admin import AccountAdmin
from project.accounts.models import User
from project.accounts.roles import actor_of
from project.administration.services import people
from project.refusals import Refused

_STANDING = (*people.ROLES, "is_active")
admin.site.unregister(User)


class AccountForm(UserChangeForm):  # type: ignore[type-arg]
    def clean(self) -> Any:
        stays = self.cleaned_data.get("is_active") and self.cleaned_data.get("is_superuser")
        try:
            if self.instance.has_role("administrator") and not stays:
                people.require_another_administrator(self.instance)
        except Refused as refusal:
            raise forms.ValidationError(str(refusal)) from None
        return super().clean()


@admin.register(User)
class GuardedAccountAdmin(AccountAdmin):
    form = AccountForm

    @transaction.atomic
    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        if change:
            standing = {name: getattr(obj, name) for name in _STANDING}
            obj.deactivations = people.change(actor_of(request), obj.pk, **standing).deactivations
        super().save_model(request, obj, form, change)

    def has_delete_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        """Nobody deletes their own account here, so an administrator is always left."""
        return obj != request.user and super().has_delete_permission(request, obj)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        lines, counts, needed, _protected = super().get_deleted_objects(objs, request)
        return lines, counts, needed, [str(user) for user in objs if user == request.user]
