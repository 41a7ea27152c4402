from django.apps import AppConfig


class StudyConfig(AppConfig):
    name = "training.study"

    def ready(self) -> None:
        from training.study import registrations  # noqa: F401
