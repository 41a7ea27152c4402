import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_manuals_example_runs_without_django():
    manual = (ROOT / "docs" / "python.md").read_text()
    (example,) = re.findall(r"```python\n(.*?)```", manual, re.DOTALL)
    check = "import sys; assert 'django' not in sys.modules"
    subprocess.run([sys.executable, "-c", example + check], cwd=ROOT, check=True)
