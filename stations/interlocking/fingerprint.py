"""Digests of what a station compiles to.

Whatever is stored with variables, rules or steps by number is valid for one digest only. Texts and
clauses are left out, since nothing stored depends on them.
"""

import hashlib
from functools import lru_cache

from stations.interlocking.model import Model
from stations.interlocking.station import CompiledStation


@lru_cache(maxsize=48)
def of_model(model: Model) -> str:
    """A digest that changes with any variable, action or rule, whatever caused that."""
    actions = [
        (a.post, a.verb, a.part, a.side, a.guard, a.effects, [c.allowed for c in a.cautions])
        for a in model.actions
    ]
    return _digest(
        model.vars, model.initial, sorted(model.inputs), actions, model.rules, model.timed
    )


@lru_cache(maxsize=48)
def of_station(station: CompiledStation) -> str:
    """A digest of the model, the lanes of the track and the numbering of the procedures' steps."""
    lanes = [(lane.id, lane.length) for lane in station.track.lanes.values()]
    steps = [
        (
            procedure.id,
            [(step.post, step.kind.value, str(step.command)) for step in procedure.steps],
        )
        for procedure in station.procedures.values()
    ]
    return _digest(of_model(station.model), lanes, steps)


def _digest(*facts: object) -> str:
    return hashlib.sha256(repr(facts).encode()).hexdigest()
