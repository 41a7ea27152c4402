"""Runs the unit tests of the browser scripts, on the Node that comes with Playwright."""

import subprocess
from pathlib import Path

import playwright
import pytest

NODE = Path(playwright.__file__).parent / "driver" / "node"
SUITES = sorted(Path(__file__).parent.glob("*.test.js"))


@pytest.mark.parametrize("suite", SUITES, ids=lambda path: path.name)
def test_suite_passes(suite):
    run = subprocess.run([NODE, "--test", suite], capture_output=True, text=True, timeout=120)
    assert run.returncode == 0, run.stdout + run.stderr
