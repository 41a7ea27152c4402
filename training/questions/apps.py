from django.apps import AppConfig


class QuestionsConfig(AppConfig):
    name = "training.questions"

    def ready(self) -> None:
        from training.questions import registrations  # noqa: F401
