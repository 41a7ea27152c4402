from django.apps import AppConfig


class RunsConfig(AppConfig):
    name = "training.runs"

    def ready(self) -> None:
        from training.runs import registrations  # noqa: F401
