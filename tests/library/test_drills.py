import pytest

from stations.interlocking.library import LIBRARY
from training.drills.running import run_drill

DRILLS = sorted(LIBRARY.rglob("*.drill"))


@pytest.mark.parametrize("path", DRILLS, ids=lambda path: str(path.relative_to(LIBRARY)))
def test_drill_holds(path):
    text = path.read_text(encoding="utf-8")
    assert any(
        line.startswith(("expect", "until", "stays", "refused")) for line in text.split("\n")
    )
    run_drill(text, path.parent)
