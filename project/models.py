from django.db import models


class Receipt(models.Model):
    """A form that was sent a moment ago, and what it was answered. See `project.web.once`."""

    digest = models.CharField(max_length=64, primary_key=True)
    browser = models.CharField(max_length=64, db_index=True)
    expires_at = models.DateTimeField()
    # Empty while the form is being handled.
    status = models.PositiveSmallIntegerField(null=True)
    headers = models.JSONField(default=dict)
    cookies = models.JSONField(default=list)
    content = models.BinaryField(default=b"")

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.digest
