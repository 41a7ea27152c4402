from django.utils.translation import gettext_lazy as _

from project.web.menu import Entry

ENTRIES = [Entry(_("Questions"), "questions:bank", order=60, audience="instructor")]
