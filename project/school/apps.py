from django.apps import AppConfig


class SchoolConfig(AppConfig):
    name = "project.school"

    def ready(self) -> None:
        from project.school import registrations  # noqa: F401
