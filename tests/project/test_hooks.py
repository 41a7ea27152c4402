import subprocess
import sys
from pathlib import Path

import pytest
from django.core import checks
from django.core.exceptions import ImproperlyConfigured

from project import celery
from project.hooks import Hook
from stations.editing import hooks as editing_hooks
from stations.editing.services.trials import simulator
from training.runs import modes

ROOT = Path(__file__).parents[2]


def modules_named(name):
    tops = (ROOT / top for top in ("project", "stations", "training"))
    files = (file for top in tops for file in top.rglob(f"{name}.py"))
    return [".".join(file.relative_to(ROOT).with_suffix("").parts) for file in files]


def test_a_hook_answers_in_order_and_leaves_out_only_none():
    hook = Hook()
    for answer in (False, None, "second"):
        hook.register(lambda subject, answer=answer: answer)
    assert hook.call("subject") == [False, "second"]


def test_starting_django_is_enough_to_register_everything():
    """A worker loads no views, and a forgotten hook would let a candidate practise."""
    check = f"""
import sys, django
django.setup()
from project.hooks import Hook, Registry
assert not (missed := set({modules_named("registrations")}) - set(sys.modules)), missed
for owner in {modules_named("hooks")}:
    for name, hook in vars(sys.modules[owner]).items():
        if isinstance(hook, Hook | Registry):
            assert hook.functions if isinstance(hook, Hook) else hook.items, (owner, name)
"""
    subprocess.run([sys.executable, "-c", check], cwd=ROOT, check=True)


def test_every_scheduled_task_exists():
    celery.app.loader.import_default_modules()
    scheduled = {entry["task"] for entry in celery.schedule().values()}
    assert "stations.editing.tasks.review_overdue" in scheduled
    assert scheduled <= set(celery.app.tasks)


def test_a_mode_cannot_take_the_name_of_another():
    with pytest.raises(ValueError, match="already a mode named 'exam'"):
        modes.register(modes.Mode("exam", "Open book"))
    assert modes.mode_named("exam") is modes.EXAM


@pytest.mark.parametrize("count", [0, 2])
def test_editing_takes_exactly_one_simulator(monkeypatch, count):
    monkeypatch.setattr(editing_hooks.simulator, "items", [simulator()] * count)
    with pytest.raises(ImproperlyConfigured, match=f"not {count}"):
        simulator()


def test_the_first_release_still_finds_hooks_by_name(instructor):
    from project import areas
    from training.runs import hooks

    assert len(hooks.ask("supervised", instructor)) == len(hooks.supervised.functions) > 0
    entries = [entry.url_name for module in areas.modules("nav") for entry in module.ENTRIES]
    assert {"reader:stations", "runs:list", "exams:list"} <= set(entries)


def test_a_setting_that_hooks_have_replaced_is_warned_of(settings):
    def warnings():
        return [each.msg for each in checks.run_checks() if each.id == "project.W001"]

    assert warnings() == []
    settings.AREAS = ["a_school.app"]
    assert warnings() == ["The setting AREAS is no longer read."]
