"""The hook by which editing is given a simulator, which lives a layer above it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from project.hooks import Registry

if TYPE_CHECKING:
    from stations.editing.services.trials import Simulator

simulator: Registry[Simulator] = Registry()
"""What runs a draft's drills, procedures and scenarios. There must be exactly one."""
