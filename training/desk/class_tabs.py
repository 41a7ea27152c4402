from django.utils.translation import gettext_lazy as _

from project.web.menu import Entry

TABS = [Entry(_("Desk"), "desk:class", order=35)]
