from django.apps import AppConfig


class DeskConfig(AppConfig):
    name = "training.desk"

    def ready(self) -> None:
        from training.desk import registrations  # noqa: F401
