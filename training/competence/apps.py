from django.apps import AppConfig


class CompetenceConfig(AppConfig):
    name = "training.competence"

    def ready(self) -> None:
        from training.competence import registrations  # noqa: F401
