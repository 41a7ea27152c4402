from django.apps import AppConfig


class ReaderConfig(AppConfig):
    name = "stations.reader"

    def ready(self) -> None:
        from stations.reader import registrations  # noqa: F401
