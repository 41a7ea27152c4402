import secrets

from django.db import models


def new_token() -> str:
    return secrets.token_urlsafe(24)


class Claim(models.Model):
    """One row while the installation has no administrator: the link that makes the first."""

    token = models.CharField(max_length=64, default=new_token)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return "claim"
