"""Rows that are written once. `stations.triggers` backs this up against raw SQL."""

from typing import Any, NoReturn, TypeVar

from django.db import models
from django.utils.translation import gettext as _

from project.refusals import Refused

M = TypeVar("M", bound=models.Model)


class Immutable(Refused):
    def __init__(self) -> None:
        super().__init__(
            _("A published edition cannot be changed or deleted. Publish a new one instead.")
        )


class PermanentQuerySet(models.QuerySet[M]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise Immutable

    def bulk_update(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise Immutable

    def delete(self) -> NoReturn:
        raise Immutable

    # As in Django's own QuerySet: a manager has no delete().
    delete.queryset_only = True  # type: ignore[attr-defined]


class Permanent(models.Model):
    class Meta:
        abstract = True

    def save(self, **kwargs: Any) -> None:
        if not self._state.adding:
            raise Immutable
        super().save(**{**kwargs, "force_insert": True})

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise Immutable
