"""Tabs of a class's page. Any area can add some, with URLs that take the id of the class."""

from django.utils.translation import gettext_lazy as _

from project.web.menu import Entry

TABS = [
    Entry(_("Trainees"), "classes:class", order=10),
    Entry(_("Runs"), "classes:runs", order=40),
    Entry(_("Amendments"), "classes:amendments", order=50),
    Entry(_("Settings"), "classes:settings", order=90),
]
