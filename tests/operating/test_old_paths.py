"""Every public name of release 1.0.0 can still be imported from where it was."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType

import pytest

ROOT = Path(__file__).parents[2]
INTERFACE = Path(__file__).with_name("interface-1.0.0.txt")
SERVERS = ("project.asgi", "project.wsgi")
"""Importing these starts a server's threads, so the tests that start servers cover them."""


def test_every_name_of_the_first_release_is_there():
    lost = []
    for line in INTERFACE.read_text().splitlines():
        path, _, names = line.partition(":")
        if path not in SERVERS:
            module = import_module(path)
            found = {name: getattr(module, name, module) for name in names.split()}
            lost += [f"{path}.{name}" for name in found if isinstance(found[name], ModuleType)]
    assert lost == []


def test_an_old_path_gives_the_very_module_so_that_patching_it_works():
    from stations.interlocking.proof import system

    from stations.proof.system import transitions
    from training.simulation import advice as old
    from training.simulation.hints import advice

    assert (old, system) == (advice, transitions)
    assert import_module("stations.proof").system.__name__ == "stations.proof.system"


@pytest.mark.parametrize(
    "statement",
    [
        "from stations.interlocking.proof.hunting import *; Hunt, Recipes",
        "from stations.interlocking.compiler import compile_station",
        "import training.simulation.drills.running as r; r.run_drill",
        "from training.exchange.gift import reader",
    ],
)
def test_an_old_path_works_first_thing_and_without_django(statement):
    check = f"{statement}; import sys; assert 'django' not in sys.modules"
    subprocess.run([sys.executable, "-c", check], cwd=ROOT, check=True)


def test_a_renamed_method_answers_to_its_old_name():
    from stations.interlocking.proof.prover import Prover
    from stations.interlocking.proof.story import Story

    assert Prover.trace is Prover.find_counterexample
    assert Story.told is Story.write


def test_a_path_that_never_was_is_still_an_error():
    for path in ("training.simulation.nothing", "training.exchange.nothing"):
        with pytest.raises(ModuleNotFoundError):
            import_module(path)
    assert not hasattr(import_module("training.runs.api"), "nothing")
