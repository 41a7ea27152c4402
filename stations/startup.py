from stations.loading import load_library


def prepare() -> None:
    load_library()
