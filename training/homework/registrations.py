"""What homework adds to the site, to classes, to study and to the to-do list."""

from django.utils.translation import gettext_lazy as _

from project import hooks as site_hooks
from project.web.menu import Entry
from training import todo
from training.classes import hooks as class_hooks
from training.homework.services import demo, evidence, to_do
from training.study import hooks as study_hooks

CLASS_TABS = [
    Entry(_("Homework"), "homework:plan", order=14),
    Entry(_("Progress"), "homework:grid", order=16),
]
class_hooks.tabs.register(*CLASS_TABS)

study_hooks.credited.register(evidence.note_run)
site_hooks.adopt_guest.register(evidence.adopt)
site_hooks.demo_made.register(demo.found)
todo.lines.register(to_do.lines_of)
todo.lines.register(to_do.instructor_lines)
