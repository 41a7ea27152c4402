"""The danger that a step guards against, read from the track and the locks.

Each is one of the dangers that the proof rules out. A step that guards against none has none.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, Ref
from stations.interlocking.procedures.procedure import Procedure, Step, StepKind
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import AND, OR, Text
from stations.interlocking.track.graph import MINUS, Lane
from stations.interlocking.vocabulary import names_text
from stations.proof.limits import GaveUp
from stations.proof.system.ways import Way, find_ways, open_line
from training.simulation.track import roads
from training.study.services.coaching.rehearsal import (
    causes,
    held_with,
    is_ruled_out,
    rehearse,
    thrown_by,
)

NAMED = 3
"""A sentence that names more parts than this is not read."""


@dataclass(frozen=True, slots=True)
class Danger:
    """`code` is a key of the proof's `PROPERTIES`, and `parts` are those that `text` names."""

    code: str
    text: Text
    parts: tuple[Part, ...] = ()

    def about(self, parts: Sequence[Part], *, every: bool = False) -> "Danger":
        """The danger at any of these parts, of which the first few will do, or at `every` one."""
        named = tuple(dict.fromkeys(parts))[: None if every else NAMED]
        words = names_text([Ref(part) for part in named], AND if every else OR)
        return Danger(self.code, self.text.fill(parts=words), named)


def _danger(code: str, nl: str, en: str) -> Danger:
    return Danger(code, Text(nl, en))


_ASTRAY = _danger(
    "points",
    "anders stuurt {parts} de trein het verkeerde spoor op",
    "otherwise {parts} would send the train onto the wrong track",
)
_BURST = _danger(
    "points",
    "anders rijdt de trein {parts} open, en kan hij ontsporen",
    "otherwise the train would force its way through {parts}, and could be derailed",
)
_DERAILED = _danger(
    "points",
    "anders ontspoort de trein op {parts}",
    "otherwise the train would be derailed by {parts}",
)
_FLANK = _danger(
    "conflict",
    "zo kan niets over {parts} de trein in de flank rijden",
    "this keeps anything from running over {parts} into the side of the train",
)
_UNBOLTED = _danger(
    "points",
    "zonder grendel kunnen de tongen van {parts} onder de trein bewegen, en ontspoort hij",
    "without the bolt, the blades of {parts} could move under the train and derail it",
)
_THROWN = _danger(
    "route-lock",
    "zo kan niemand {parts} vlak voor of onder de trein omleggen",
    "this way nobody can throw {parts} just ahead of the train or under it",
)
_ROUTE = _danger(
    "route-lock",
    "de rijweg legt {parts} vast, zodat er geen wissel onder de trein omloopt",
    "the route locks {parts}, so that no points can move under the train",
)
_OPPOSED = _danger(
    "conflict",
    "zo kan {parts} geen trein tegen deze in laten rijden",
    "this way {parts} cannot let a train run head on into this one",
)
_CROSSED = _danger(
    "conflict",
    "zo kan {parts} geen andere trein in de weg van deze sturen",
    "this way {parts} cannot send another train into the path of this one",
)
_SINGLE_LINE = _danger(
    "conflict",
    "maar één kant tegelijk heeft de rijrichting, zodat treinen op het enkelspoor niet op elkaar "
    "in rijden",
    "only one end at a time has the direction, so that two trains never meet on the single line",
)
_RELEASED = _danger(
    "conflict",
    "zo kan er geen rijweg door dit gebied komen, en rijdt geen trein op het rangeerdeel",
    "this bars routes through the area, so that no train can run into the shunting",
)
_LEFT_CLEAR = _danger(
    "block",
    "blijft {parts} veilig, dan kan een volgende trein achter op deze rijden",
    "if {parts} stayed clear, a following train could run into the back of this one",
)
_BLOCKED = _danger(
    "block",
    "zo blijft {parts} op onveilig, en kan geen tweede trein deze het blok in volgen",
    "this keeps {parts} at stop, so that no second train can follow this one into the section",
)
_ONE_TRAIN = _danger(
    "block",
    "de ontblokking geldt voor één trein, zodat er nooit twee in het blok zijn",
    "the release is good for one train, so that there are never two in the section",
)
_GIVEN_BACK = _danger(
    "block",
    "geeft u het blok terug terwijl de trein er nog in is, dan kan een tweede op hem rijden",
    "if the section were given back with the train still in it, a second could run into it",
)
_NOT_EMPTY = _danger(
    "block",
    "anders kan de vorige trein nog op de lijn zijn, en rijdt deze erop",
    "otherwise the last train may still be on the line, and this one could run into it",
)
_CLOSED = {
    PartKind.OVERWEG: _danger(
        "barriers",
        "met de bomen open kan de trein wegverkeer aanrijden",
        "with the barriers open, the train could hit road traffic",
    ),
    PartKind.BRUG: _danger(
        "bridge",
        "zolang {parts} niet dicht is, kan een trein te water raken",
        "until {parts} is closed, a train could run into the water",
    ),
}
_KEPT_CLOSED = {
    PartKind.OVERWEG: _danger(
        "barriers",
        "zo kan niemand de bomen vlak voor de trein openen en wegverkeer het spoor op laten",
        "this way nobody can raise the barriers and let road traffic in front of the train",
    ),
    PartKind.BRUG: _danger(
        "bridge",
        "zo kan niemand {parts} vlak voor of onder de trein openen",
        "this way nobody can open {parts} just ahead of the train or under it",
    ),
}
_KEPT_OFF = _danger(
    "bridge",
    "zo kan {parts} geen trein de open brug op sturen",
    "this way {parts} cannot send a train onto the open bridge",
)


@lru_cache(maxsize=4096)
def danger_of(station: CompiledStation, procedure: Procedure, step: Step) -> Danger | None:
    """The nearest danger that this step guards against."""
    if step.part is None:
        return None
    return next(_Reading(station, procedure, step, step.part).dangers(), None)


def danger_of_open(gate: Part) -> Danger:
    """What may happen while a crossing or a bridge is not closed."""
    return _CLOSED[gate.kind].about([gate])


class _Reading:
    def __init__(
        self, station: CompiledStation, procedure: Procedure, step: Step, part: Part
    ) -> None:
        self.station, self.procedure, self.step, self.part = station, procedure, step, part
        self.rehearsal = rehearse(station, procedure)
        self.road = list(self.rehearsal.road)
        self._is_bolt = getattr(part.spec, "works", "") == "grendel"
        self.moved = {var for action in step.actions[:1] for var in action.moves}

    def dangers(self) -> Iterator[Danger]:
        step = self.step
        yield from self._of_the_block()
        if step.route:
            yield from _about(_ROUTE, self._panel_points(), every=True)
        elif step.actions and step.actions[0].verb == "close":
            yield danger_of_open(self.part)
        elif step.behind:
            yield from _about(_LEFT_CLEAR, self._signals_changed(to_stop=True))
        elif step.kind is StepKind.CHECK:
            yield from self._of_holding()
            yield from self._of_the_line()
        elif not self._signals_changed(to_stop=False):
            yield from self._of_the_points()
            yield from self._of_a_release()
            yield from self._of_holding()

    def _of_the_block(self) -> Iterator[Danger]:
        """Windows, by what the station's block systems use them for."""
        station, step = self.station, self.step
        if getattr(self.part.spec, "role", "").startswith("enkelspoor"):
            yield _SINGLE_LINE
        if not any(action.verb == "operate" for action in step.actions):
            return
        worked = {station.parts[part] for action in step.actions for part in action.parts}
        for block in station.spec.blocks:
            if self._named(block.blokvenster) in worked:
                arms = [ref.part for name in block.signals for ref in station.parts.find(name)]
                yield _BLOCKED.about(arms)
        for block in station.spec.blocks:
            if block.system == "C" and self._named(block.voorbijgangsvenster) in worked:
                yield _GIVEN_BACK
            if block.ontblokvenster and self._named(block.ontblokvenster) in worked:
                yield _ONE_TRAIN

    def _named(self, name: str) -> Part:
        return self.station.parts.one(name).part

    def _panel_points(self) -> list[Part]:
        assert self.step.route is not None
        return [lane.points for lane in self.step.route.lanes[:-1] if lane.points]

    def _signals_changed(self, *, to_stop: bool) -> list[Part]:
        """The signals that this step clears, or puts back where no train has done so."""
        before, after = self.rehearsal.states.get(self.step, ((), ()))
        was, now = (after, before) if to_stop else (before, after)
        arms = self.station.called_by(self.moved) if before else []
        return [arm for arm in arms if now[arm.var.index] and not was[arm.var.index]]

    def _of_the_points(self) -> Iterator[Danger]:
        thrown = thrown_by(self.station, self.moved)
        met = [lane for lane, _following in pairwise(self.road) if lane.points in thrown]
        yield from _about(_DERAILED, [p for p in _points(met) if p.is_derailer])
        yield from _about(_ASTRAY, _points([lane for lane in met if lane.leg is None]))
        yield from _about(_BURST, _points(met))
        if self._is_bolt:
            bolted = self.station.bolted_by(self.moved)
            yield from _about(_UNBOLTED, [p for p in roads.points_of(self.road) if p in bolted])
        yield from _about(_FLANK, [points for points in thrown if self._shields(points)])

    def _shields(self, points: Part) -> bool:
        """Whether they lie away from the road as the train goes by, and else would lead into it."""
        for lane in self.station.track.lanes.values():
            if lane.points is points and len(lane.next) == 2:
                for leg, following in enumerate(lane.next):
                    if joined := self._joins_road(following):
                        return self.rehearsal.road[joined][points.var.index] == MINUS - leg
        return False

    def _joins_road(self, lane: Lane) -> Lane | None:
        """The lane of the road at whose end this one comes out, over plain track."""
        while not lane.points and len(lane.next) == 1:
            lane = lane.next[0]
        return next((own for own in self.road if own.points and own.points is lane.points), None)

    def _of_a_release(self) -> Iterator[Danger]:
        panel = self.station.spec.nx.get(self.part.post)
        switches = [name for each in panel.releases for name in each.switches] if panel else []
        if self.part.kind is PartKind.SCHAKELAAR and self.part.label in switches:
            yield _RELEASED

    def _of_holding(self) -> Iterator[Danger]:
        """What cannot happen for as long as the part stays as this step leaves or finds it."""
        if not self._lasts() or not (held := self._held):
            return
        follows = causes(self.station)
        if self.step.kind is StepKind.ACT:
            fast = (p for p in roads.points_of(self.road) if p.var.index in follows)
            levers = ((p, follows[p.var.index] - {p.var.index}) for p in fast)
            danger = _UNBOLTED if self._is_bolt else _THROWN
            yield from _about(danger, [p for p, own in levers if own and own <= held.keys()])
        for gate in roads.gates_of(self.road):
            if gate.var.index in held and gate.var.values[held[gate.var.index]] == "closed":
                yield _KEPT_CLOSED[gate.kind].about([gate])
        yield from self._of_other_signals()

    def _lasts(self) -> bool:
        """Whether this post leaves the part so until the train has come, or the bridge is open."""
        role = self.procedure.roles[self.step.post]
        for later in (each for each in role.steps if each.index > self.step.index):
            if later.behind or any(action.verb == "open" for action in later.actions):
                return True
            if later.part is self.part and later.actions:
                return False
        return True

    @cached_property
    def _held(self) -> dict[int, int]:
        if self.step not in self.rehearsal.states:
            return {}
        fixed = set(self.moved)
        if self.step.kind is StepKind.CHECK:
            # A lamp holds nothing, but stays as it is only while its causes do.
            own = self.part.var.index
            fixed = {own, *(causes(self.station).get(own, ()) if not self.part.actions else ())}
        return held_with(self.station, fixed, self.rehearsal.states[self.step][1])

    def _of_other_signals(self) -> Iterator[Danger]:
        calls, own = self.station.calls, set(self.road)
        barred = {arm for arm, call in calls.items() if is_ruled_out(call, self._held)}
        ways = [way for way in _ways(self.station) if way.start not in own]
        against = (way for way in ways if any(lane.reverse in own for lane in open_line(way)))
        across = (way for way in ways if way.fouled & roads.pieces_of(self.road))
        opened = {s.part for s in self.procedure.steps if s.part and s.part.kind is PartKind.BRUG}
        over = (way for way in ways if opened.intersection(way.gates))
        for danger, found in ((_OPPOSED, against), (_CROSSED, across), (_KEPT_OFF, over)):
            yield from _about(danger, [arm for way in found for arm in way.arms if arm in barred])

    def _of_the_line(self) -> Iterator[Danger]:
        """A lamp that a train on this one's road would light, by way of a relay or not."""
        follows = causes(self.station)
        near = follows.get(self.part.var.index, frozenset())
        sources = near.union(*(follows.get(var, ()) for var in near))
        rails = (rail for piece in roads.pieces_of(self.road) for rail in piece.rails)
        if self.part.kind is PartKind.LAMPJE and any(r.var.index in sources for r in rails):
            yield _NOT_EMPTY


def _about(danger: Danger, parts: Sequence[Part], *, every: bool = False) -> Iterator[Danger]:
    if parts:
        yield danger.about(parts, every=every)


def _points(lanes: Sequence[Lane]) -> list[Part]:
    return [lane.points for lane in lanes if lane.points]


@lru_cache(maxsize=16)
def _ways(station: CompiledStation) -> list[Way]:
    try:
        return find_ways(station)
    except GaveUp:
        return []
