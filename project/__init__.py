"""The site around the stations and the training: settings, accounts and servers."""

from project.moved import MOVED
from project.old_paths import keep_working

keep_working(MOVED)
