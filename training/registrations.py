"""What training adds to editing: the simulator that tries a draft."""

from stations.editing import hooks as editing_hooks
from training import draft_simulator

editing_hooks.simulator.register(draft_simulator)
