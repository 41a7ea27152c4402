from django.apps import AppConfig


class VisitsConfig(AppConfig):
    name = "training.visits"

    def ready(self) -> None:
        from training.visits import registrations  # noqa: F401
