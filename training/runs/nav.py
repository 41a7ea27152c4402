from django.utils.translation import gettext_lazy as _

from project.web.menu import Entry

ENTRIES = [Entry(_("My runs"), "runs:list", order=30)]
