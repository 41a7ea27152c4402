"""What accounts add to the site."""

from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.web.menu import Entry

MENU = [Entry(_("Editing"), "admin:index", order=90, audience="editor")]
site_hooks.menu.register(*MENU)
