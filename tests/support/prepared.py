"""A database with the stations already loaded, which spares each server most of its first start."""

import fcntl
import os
import shutil
import subprocess
import sys
from pathlib import Path

FOLDER = "SEINHUIS_TEST_PREPARED"
"""The variable that names a folder which all the processes of one test run share."""
NAME = "seinhuis.sqlite3"
_PREPARE = (
    "from project.ops.serving import preflight; from django.db import connection; "
    "preflight.prepare_database(); connection.close()"
)


def copy_to(data, manage, environment):
    """The first to ask makes it. A database that is in `data` already stays."""
    if (data / NAME).exists() or FOLDER not in os.environ:
        return
    folder = Path(os.environ[FOLDER])
    with (folder / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (folder / "ready").exists():
            own = environment | {"SEINHUIS_DATA": str(folder)}
            subprocess.run([sys.executable, manage, "shell", "-c", _PREPARE], env=own, check=True)
            (folder / "ready").touch()
    data.mkdir(mode=0o700, exist_ok=True)
    shutil.copy(folder / NAME, data)
