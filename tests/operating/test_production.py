"""What is safe by default, and what the production set-up adds."""

import re

from tests.support.stack import ROOT, Stack


def test_the_production_set_up_passes_djangos_checks_and_the_default_would_not(tmp_path):
    check = ("check", "--deploy", "--fail-level", "WARNING")
    public = Stack(tmp_path, SEINHUIS_URL="https://seinhuis.example.org").manage(*check)
    assert public.returncode == 0, public.stderr
    assert "no issues (0 silenced)" in public.stdout
    private = Stack(tmp_path).manage(*check)
    # Without HTTPS: no HSTS, no redirect to it, and two cookies that go over plain HTTP.
    assert set(re.findall(r"\(security\.(\w+)\)", private.stderr)) == {
        "W004",
        "W008",
        "W012",
        "W016",
    }


def test_every_setting_is_in_the_manual():
    def named_in(*paths):
        return {name for path in paths for name in re.findall(r"SEINHUIS_\w+", path.read_text())}

    read = named_in(*(ROOT / "project").rglob("*.py"))
    assert named_in(ROOT / "docs/operating.md") == read
    assert named_in(ROOT / "compose.yaml", ROOT / "Dockerfile") <= read
