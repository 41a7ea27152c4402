"""A PostgreSQL server of the test's own, to fill, crash and restart."""

import os
import shutil
import subprocess
import tempfile
from glob import glob
from pathlib import Path

from tests.support.stack import free_port


def programs():
    """The folder of PostgreSQL's server programs, or None."""
    found = [*sorted(glob("/usr/lib/postgresql/*/bin/initdb")), shutil.which("initdb")]
    return next((Path(path).resolve().parent for path in found if path), None)


class Postgres:
    def __enter__(self):
        # PostgreSQL refuses to run as root, and nobody else can enter pytest's folders.
        self._user = "nobody" if os.geteuid() == 0 else None
        self._folder = Path(tempfile.mkdtemp(prefix="seinhuis-postgres-"))
        if self._user:
            shutil.chown(self._folder, self._user)
        port = free_port()
        self.url = f"postgresql://seinhuis@127.0.0.1:{port}/postgres"
        self._run("initdb", "--username=seinhuis", "--auth=trust", "--no-sync", "-EUTF8")
        with (self._folder / "data/postgresql.conf").open("a") as settings:
            settings.write(
                f"port={port}\nlisten_addresses='127.0.0.1'\nunix_socket_directories=''\nfsync=off\n"
            )
        self.start()
        return self

    def __exit__(self, *error):
        if (self._folder / "data/postmaster.pid").exists():
            self.crash()
        shutil.rmtree(self._folder)

    def start(self):
        self._run("pg_ctl", "start", "--wait", "--log", self._folder / "log")

    def crash(self):
        self._run("pg_ctl", "stop", "--wait", "--mode", "immediate")

    def _run(self, program, *arguments):
        command = [programs() / program, "-D", self._folder / "data", *arguments]
        done = subprocess.run(
            command, user=self._user, cwd=self._folder, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
