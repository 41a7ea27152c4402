from django.conf import settings
from django.db import models


class KioskVisit(models.Model):
    """One turn at the kiosk. It has a guest of its own, with whom it is deleted."""

    guest = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    # A keyed hash of the address.
    origin = models.CharField(max_length=32)
    language = models.CharField(max_length=10)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"Kiosk visit {self.pk}"
