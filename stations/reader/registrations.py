"""What the reader adds to the site."""

from django.conf import settings
from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.ops.warm_up import at_quiet_moments
from project.web.menu import Entry
from stations.drawing import draw
from stations.reader import services
from stations.services.editions import current_editions

MENU = [
    Entry(_("Stations"), "reader:stations", order=10, audience="anyone"),
    Entry(_("Glossary"), "reader:glossary", order=80, audience="anyone"),
]
site_hooks.menu.register(*MENU)


@site_hooks.warm_up_pages.register
def index_and_draw_editions() -> None:
    for edition in at_quiet_moments(current_editions()):
        services.index(edition)
        for language, _name in settings.LANGUAGES:
            draw(edition.compiled(), language)
