from django.conf import settings

from stations.drawing import draw
from stations.editions import current_editions
from stations.models.editions import compiled
from stations.reader import searching


def for_trains() -> None:
    for edition in current_editions():
        compiled(edition.pk)


def for_pages() -> None:
    for edition in current_editions():
        searching.index(edition)
        for language, _name in settings.LANGUAGES:
            draw(edition.compiled(), language)
