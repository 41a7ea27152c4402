"""The site around the stations and the training: settings, accounts and servers."""

from project.compatibility.old_paths import keep_working
from project.moved import MOVED

keep_working(MOVED)
