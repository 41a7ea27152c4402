"""Everything but the event streams, as a plain synchronous application."""

import os

from django.core.wsgi import get_wsgi_application

from project.config import folders

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "project.settings")
folders.prepare_data()

application = get_wsgi_application()
