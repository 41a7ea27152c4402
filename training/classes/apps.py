from django.apps import AppConfig


class ClassesConfig(AppConfig):
    name = "training.classes"

    def ready(self) -> None:
        from training.classes import registrations  # noqa: F401
