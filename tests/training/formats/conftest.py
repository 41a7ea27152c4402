from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def samples():
    return {path.name: path.read_bytes() for path in (Path(__file__).parent / "samples").iterdir()}
