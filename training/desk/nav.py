from django.utils.translation import gettext_lazy as _

from project.web.menu import Entry

ENTRIES = [
    Entry(_("Together"), "desk:together", order=32),
    Entry(_("Desk"), "desk:desk", order=52, audience="instructor"),
]
