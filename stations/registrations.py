"""What the stations add to the start of the site."""

from project import hooks as site_hooks
from stations.models.editions import compiled
from stations.services.editions import current_editions
from stations.services.loading import load_library


@site_hooks.load_bundled_data.register
def load_stations() -> None:
    load_library()


@site_hooks.warm_up_trains.register
def compile_editions() -> None:
    for edition in current_editions():
        compiled(edition.pk)
