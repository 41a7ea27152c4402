"""What the question bank adds to the site and to runs."""

from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.web.menu import Entry
from training.questions.modes import PREVIEW
from training.runs import modes

MENU = [Entry(_("Questions"), "questions:bank", order=60, audience="instructor")]
site_hooks.menu.register(*MENU)


MODES = [PREVIEW]
modes.register(*MODES)
