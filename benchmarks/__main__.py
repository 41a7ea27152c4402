"""Every benchmark in turn, on one server of each kind, and then the times of the proofs.

python -m benchmarks [--on embedded postgres] [--scale 0.1]
"""

# First of all, because it has to patch the standard library before anything uses it.
import locust  # isort: skip

import os
import platform
import subprocess
import sys
from itertools import chain

import psutil

from benchmarks import (
    classroom,
    command,
    exam_start,
    growth,
    headless,
    idle,
    neighbours,
    pages,
    regrade,
    wire,
)
from benchmarks.harness import running
from benchmarks.harness.figures import report
from benchmarks.harness.server import ROOT

chosen, memory = running.options(__doc__), psutil.virtual_memory().total / 2**30
print(
    f"{os.cpu_count()} cores ({platform.machine()}), {memory:.0f} GiB, "
    f"{platform.system()}, Python {platform.python_version()}, Locust {locust.__version__}. "
    f"Load average at the start: {os.getloadavg()[0]:.2f}.\n"
)
modules = (command, wire, classroom, exam_start, regrade, pages, neighbours, growth)
served = [module.measure for module in modules]
at_rest = idle.measure(running.Size(chosen.scale)) if "embedded" in chosen.on else ()
missed = report(chain(headless.measure(), at_rest, running.on_servers(served, chosen)))
print(flush=True)
sys.exit(subprocess.call([sys.executable, "-m", "benchmarks.proof"], cwd=ROOT) or missed)
