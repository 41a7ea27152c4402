from django.utils.translation import gettext_lazy as _

from project.web.menu import Entry

ENTRIES = [Entry(_("Exams"), "exams:list", order=45)]
