from django.utils.translation import gettext_lazy as _

from project.web.menu import Entry

ENTRIES = [Entry(_("Editing"), "admin:index", order=90, audience="editor")]
