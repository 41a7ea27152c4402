"""The hook by which other apps add to a class's page."""

from project.hooks import Registry
from project.web.menu import Entry

tabs: Registry[Entry] = Registry()
"""The tabs of the page. Each one's URL takes the id of the class."""
