from django.utils.translation import gettext_lazy as _

from project.web.menu import Entry

ENTRIES = [
    Entry(_("Stations"), "reader:stations", order=10, audience="anyone"),
    Entry(_("Glossary"), "reader:glossary", order=80, audience="anyone"),
]
