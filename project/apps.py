from importlib import import_module

from django.apps import AppConfig


class ProjectConfig(AppConfig):
    name = "project"

    def ready(self) -> None:
        # Makes ours the current Celery application, which `shared_task` binds to.
        import_module("project.celery")
