from django.conf import settings

from stations.drawing import draw
from stations.models.editions import compiled
from stations.reader import services as searching
from stations.services.editions import current_editions


def for_trains() -> None:
    for edition in current_editions():
        compiled(edition.pk)


def for_pages() -> None:
    for edition in current_editions():
        searching.index(edition)
        for language, _name in settings.LANGUAGES:
            draw(edition.compiled(), language)
