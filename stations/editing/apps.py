from django.apps import AppConfig


class EditingConfig(AppConfig):
    name = "stations.editing"

    def ready(self) -> None:
        from stations.editing import registrations  # noqa: F401
