from stations.services.loading import load_library


def prepare() -> None:
    load_library()
