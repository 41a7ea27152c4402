from django.apps import AppConfig


class MailConfig(AppConfig):
    name = "project.mail"

    def ready(self) -> None:
        from project.mail import registrations  # noqa: F401
