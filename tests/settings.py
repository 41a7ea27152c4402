"""The settings of the test process itself. The `stack` fixture's server uses the real ones."""

import atexit
import os
import shutil
import tempfile

os.environ["SEINHUIS_DATA"] = tempfile.mkdtemp(prefix="seinhuis-test-")
atexit.register(shutil.rmtree, os.environ["SEINHUIS_DATA"], ignore_errors=True)
# Playwright keeps an event loop open in the thread of the tests, which Django takes for async code.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"

from project.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
# No worker listens to this process: a test calls the task, or uses the `stack` fixture.
CELERY_BROKER_URL = "memory://"
# Accounts of different tests have the same id, and so would share an allowance.
REQUESTS_PER_MINUTE = 1_000_000
