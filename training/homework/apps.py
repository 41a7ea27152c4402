from django.apps import AppConfig


class HomeworkConfig(AppConfig):
    name = "training.homework"

    def ready(self) -> None:
        from training.homework import registrations  # noqa: F401
