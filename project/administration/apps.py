from django.apps import AppConfig


class AdministrationConfig(AppConfig):
    name = "project.administration"

    def ready(self) -> None:
        from project.administration import registrations  # noqa: F401
