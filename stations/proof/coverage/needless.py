"""Finds the assumptions, and the parts within them, that the proof can do without.

Each is tried by itself, with limited effort. What is reported is certain, but some may be missed.
"""

from collections.abc import Iterator
from math import inf

from stations.interlocking.parts import Part
from stations.interlocking.text import Text
from stations.proof.report import Remark
from stations.proof.search.prover import SIDE_EFFORT, Prover
from stations.proof.system.assumptions import Item, items_of, without
from stations.proof.system.transitions import build_system
from stations.proof.wording import NEEDLESS, NEEDLESS_PART, place_text

EFFORT = 4 * SIDE_EFFORT
CHANGE_DANGERS = ("unlocked", "hand_shunting")
"""Without these there are other dangers, so the system has to be made afresh."""
PREVENT_DANGERS = ("left_alone", "behind", "seen_free", "seals")
"""To break one of these is to court a danger, so in a large station no more is tried."""


def find_needless(proved: Prover, *, thorough: bool = False) -> Iterator[Remark]:
    """If `thorough`, the effort has no limit, and none is missed."""
    station = proved.system.station
    every = list(items_of(station))
    for entry, assumed in enumerate(station.assumptions):
        own = [item for item in every if item.entry == entry]
        found = [item for item in own if _is_needless(proved, [item], thorough=thorough)]
        clause = assumed.source.clause
        if found == own and (len(own) == 1 or _is_needless(proved, own, thorough=thorough)):
            yield Remark(text=NEEDLESS.fill(rule=assumed.text), parts=assumed.parts, clause=clause)
            continue
        for item in found:
            parts = (item.subject.id,) if isinstance(item.subject, Part) else ()
            text = NEEDLESS_PART.fill(part=_name(item), rule=assumed.text)
            yield Remark(text=text, parts=parts, clause=clause)


def _name(item: Item) -> Text:
    subject = item.subject
    return Text.same(subject.full_name) if isinstance(subject, Part) else place_text(subject)


def _is_needless(proved: Prover, items: list[Item], *, thorough: bool) -> bool:
    system, keys = proved.system, {item.key for item in items}
    if "switched_out" in keys:
        # It lets more trains run, so it is needed if it ever applies.
        return not proved.may_hold(system.station.assumptions[items[0].entry].period)
    hasty = proved.is_large and not thorough
    effort = inf if thorough else SIDE_EFFORT if hasty else EFFORT
    if not (hasty or keys.isdisjoint(CHANGE_DANGERS)):
        return _is_proved_afresh(proved, items, effort)
    excused = system.finder.excused()
    parts = (item.subject for item in items if item.key in CHANGE_DANGERS)
    dangers = [d for part in parts if isinstance(part, Part) for d in excused.get(part, ())]
    if not all(map(proved.rules_out, dangers)):
        return False
    if not proved.may_start(moves := system.breaches(set(items))):
        return True
    if hasty and not keys.isdisjoint(PREVENT_DANGERS):
        return False
    with proved.deadline.effort(effort):
        wider = proved.widened(moves, [*system.dangers, *dangers], proved.deadline)
        return wider.find_counterexample([m for m in moves if proved.may_start([m])]) is None
    return False


def _is_proved_afresh(proved: Prover, items: list[Item], effort: float) -> bool:
    station = proved.system.station
    for item in items:
        station = without(station, item)
    with proved.deadline.effort(5 * effort):
        return Prover(build_system(station), proved.deadline).find_counterexample() is None
    return False
