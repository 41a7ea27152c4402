from importlib import import_module
from typing import Any

from django.apps import AppConfig
from django.conf import settings
from django.core import checks

from project.compatibility import old_names


class ProjectConfig(AppConfig):
    name = "project"

    def ready(self) -> None:
        # Makes ours the current Celery application, which `shared_task` binds to.
        import_module("project.celery")
        import_module("project.registrations")
        checks.register(check_retired_settings)


def check_retired_settings(**kwargs: Any) -> list[checks.CheckMessage]:
    """Warn of a setting that release 1.0.0 read, and that would now do nothing unnoticed."""
    hint = "Add the app to INSTALLED_APPS, and have it register as project/hooks.py describes."
    return [
        checks.Warning(f"The setting {name} is no longer read.", hint=hint, id="project.W001")
        for name, default in old_names.DEFAULTS.items()
        if getattr(settings, name, default) != default
    ]
