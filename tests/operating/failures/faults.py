"""A computer with faults, for the processes of one server only. `faults.c` says which."""

import shutil
import struct
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

AVAILABLE = sys.platform == "linux" and shutil.which("cc")


class Faults:
    def __init__(self, folder):
        self.folder = folder
        library, source = folder / "faults.so", Path(__file__).with_suffix(".c")
        subprocess.run(["cc", "-shared", "-fPIC", "-o", library, source], check=True)
        (folder / "faults").write_bytes(bytes(16))
        self.environment = {"LD_PRELOAD": str(library), "FAULTS": str(folder)}

    def set_clock(self, seconds_from_true):
        self._write(0, seconds_from_true)

    @contextmanager
    def keeping_what_is_synced(self):
        self._write(1, True)
        try:
            yield
        finally:
            self._write(1, False)

    def _write(self, place, number):
        with (self.folder / "faults").open("r+b") as file:
            file.seek(8 * place)
            file.write(struct.pack("q", number))
