from django.apps import AppConfig


class ExamsConfig(AppConfig):
    name = "training.exams"

    def ready(self) -> None:
        from training.exams import registrations  # noqa: F401
