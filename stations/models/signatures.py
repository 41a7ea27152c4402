from django.conf import settings
from django.db import models
from django.utils import timezone

from stations.models.editions import Edition


class Signature(models.Model):
    """Someone's statement that they have read the amendment that brought in an edition."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="signatures")
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="signatures")
    signed_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint("user", "edition", name="sign_once")]

    def __str__(self) -> str:
        return f"{self.user}: {self.edition}"
