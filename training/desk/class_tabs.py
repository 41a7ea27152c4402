from django.utils.translation import gettext_lazy as _

from project.nav import Entry

TABS = [Entry(_("Desk"), "desk:class", order=35)]
