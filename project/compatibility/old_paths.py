"""Keeps the import paths of earlier releases working after modules and names have moved.

Each top-level package lists its moves in its `moved` module, and installs them when it is imported.
A key is `old.module`, or `module:name` for a name that has left a module, given by its path today.
A renamed method is `module:Class.method`, with the class as it is called today.
"""

import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any


def keep_working(moved: Mapping[str, str]) -> None:
    sys.meta_path.insert(0, _OldPaths(moved))


class _OldPaths(MetaPathFinder, Loader):
    def __init__(self, moved: Mapping[str, str]) -> None:
        self.moved = moved
        self.parents = {old.rpartition(".")[0] for old in moved if ":" not in old}
        # A module that has become a package answers for its old names too.
        self.extended = {old for old, new in moved.items() if new.startswith(f"{old}.")}
        self.extended |= {old.partition(":")[0] for old in moved if ":" in old}

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name in self.extended:
            spec = PathFinder.find_spec(name, path)
            if spec and spec.origin:
                spec.loader = _WithOldNames(name, spec.origin, self.moved)
            return spec
        if name in self.moved:
            return ModuleSpec(name, self, is_package=name in self.parents)
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__
        new = import_module(self.moved[old])
        if old not in self.parents:
            sys.modules[old] = new
            return

        # A package gets a stand-in, since its old submodules are not those of the new one.
        def find(name: str) -> Any:
            path = f"{old}.{name}"
            return import_module(path) if path in self.moved else getattr(new, name)

        vars(module)["__getattr__"] = find


class _WithOldNames(SourceFileLoader):
    def __init__(self, name: str, path: str, moved: Mapping[str, str]) -> None:
        super().__init__(name, path)
        self.moved = moved

    def exec_module(self, module: ModuleType) -> None:
        keys = (old.partition(":") for old in self.moved)
        renamed = [name for home, _, name in keys if home == self.name and name.isidentifier()]

        def find(name: str) -> Any:
            if name == "__all__" and renamed:
                return [*(own for own in vars(module) if not own.startswith("_")), *renamed]
            if new := self.moved.get(f"{self.name}:{name}"):
                home, _, new_name = new.partition(":")
                return getattr(import_module(home), new_name)
            folders = vars(module).get("__path__", ())
            is_own = name.startswith("__") or PathFinder.find_spec(f"{self.name}.{name}", folders)
            if self.name in self.moved and not is_own:
                return getattr(import_module(self.moved[self.name]), name)
            raise AttributeError(f"module {self.name!r} has no attribute {name!r}")

        vars(module)["__getattr__"] = find
        super().exec_module(module)
        self._add_old_methods(module)

    def _add_old_methods(self, module: ModuleType) -> None:
        for old, new in self.moved.items():
            home, _, name = old.partition(":")
            if home == self.name and "." in name:
                class_name, _, method = name.partition(".")
                owner = getattr(module, class_name)
                setattr(owner, method, vars(owner)[new.rpartition(".")[2]])
