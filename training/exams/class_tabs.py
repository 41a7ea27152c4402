from django.utils.translation import gettext_lazy as _

from project.web.menu import Entry

TABS = [
    Entry(_("Exams"), "exams:class", order=20),
    Entry(_("Gradebook"), "exams:class-gradebook", order=30),
]
