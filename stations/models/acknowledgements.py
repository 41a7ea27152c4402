"""The record of who accepted that an edition protects a route less well."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from stations.interlocking.text import Text
from stations.language import said
from stations.models.editions import Edition
from stations.models.permanent import Permanent, PermanentQuerySet


class Acknowledgement(Permanent):
    """An editor's word that `edition` may lack a flank protection or an overlap."""

    edition = models.ForeignKey(Edition, models.PROTECT, related_name="acknowledgements")
    editor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    given_at = models.DateTimeField(default=timezone.now)
    # As the editor read them, each as {"nl", "en"}: a later proof may word them otherwise.
    route = models.JSONField()
    safeguard = models.JSONField()

    objects = PermanentQuerySet.as_manager()

    class Meta:
        default_permissions = ()
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.edition}: {self.editor}"

    @property
    def route_shown(self) -> str:
        return said(Text(**self.route))

    @property
    def safeguard_shown(self) -> str:
        return said(Text(**self.safeguard))
