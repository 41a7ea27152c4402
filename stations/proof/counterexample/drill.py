"""Writes a run to a danger down twice: as plain steps, and as a drill for the simulator."""

from collections.abc import Iterator
from itertools import groupby

from stations.interlocking.logic import holds
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Part, Ref
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.station import Promised
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Lane
from stations.interlocking.vocabulary import name_text, state_text
from stations.proof.counterexample.bookings import Trip, trips_of
from stations.proof.counterexample.choosing import ChosenRun
from stations.proof.counterexample.timer_holds import timer_orders
from stations.proof.counterexample.train_halts import TrainHalts
from stations.proof.report import Counterexample, Step
from stations.proof.system.dangers import announced_by
from stations.proof.system.moves import Move, MoveKind
from stations.proof.system.occupation import IN_REAR, Passage
from stations.proof.system.transitions import State
from stations.proof.system.ways import Way
from stations.proof.wording import DANGERS, place_text

_HAND = Text("{post}: {order}", "{post}: {order}")
_WAIT = Text("na {seconds} s is {part} {state}", "after {seconds} s {part} is {state}")
_TRAIN = {
    MoveKind.PASS: Text("trein {train} rijdt voorbij {what}", "train {train} passes {what}"),
    MoveKind.FORM: Text(
        "trein {train} staat gereed op {what}", "train {train} stands ready on {what}"
    ),
    MoveKind.TURN: Text(
        "trein {train} maakt kop op {what}", "train {train} changes ends on {what}"
    ),
    MoveKind.STABLE: Text(
        "trein {train} wordt van {what} gehaald", "train {train} is taken off {what}"
    ),
}
_COMES = Text("trein {train} komt uit {what}", "train {train} comes from {what}")
_RUNS = Text("trein {train} rijdt door", "train {train} runs on")
_ONTO = Text(", bezet {what}", ", occupies {what}")
_OFF = Text(", verlaat {what}", ", clears {what}")


def _pieces(lanes: "tuple[Lane, ...] | list[Lane]") -> list[str]:
    return [lane.piece.id for lane in lanes if lane.piece]


def _aspect(part: Part, state: State) -> str:
    return f"{part.full_name} {part.var.values[state[part.var.index]]}"


class CounterexampleWriter:
    """Puts a chosen run into words, and into the lines of a drill."""

    def __init__(self, staging: ChosenRun) -> None:
        trace, system, stock = staging.trace, staging.realism.system, staging.realism.stock
        self.system, self.station, self.stock = system, system.station, stock
        self.moves, self.danger = trace.moves, trace.danger
        self.states = list(system.states(trace.moves))
        self.trips, on = trips_of(self.station, trace.moves)
        self.halts = TrainHalts(system, trace.moves, self.trips, stock)
        self.timer_holds = (
            {} if staging.by_the_clock else timer_orders(staging.realism, trace.moves)
        )
        self.train = on[self.danger.passage].number if self.danger.passage else ""
        self.scenes = [list(run) for _, run in groupby(range(len(self.moves)), self._scene_key)]
        # A signal may have dropped in the very step that breaks what it promised.
        last_two = self.states[-2:][::-1]
        self.signals = [
            next((a, s) for s in last_two for a in way.arms if s[a.var.index])
            for way in self.danger.ways
        ]

    def _scene_key(self, index: int) -> Trip | int:
        """What groups moves into one step: a train's running between two events is one."""
        return (
            self.trips[index]
            if self.moves[index].doing in (MoveKind.HEAD, MoveKind.TAIL)
            else index
        )

    def write(self, abv: str = "", path: str = "") -> Counterexample:
        """The counterexample for a report. Its drill names edition `abv` and folder `path`."""
        danger = self.danger
        names = [arm.name for arm, _ in self.signals] + ["", ""]
        form, part, dead_end = danger.form, danger.part, self._dead_end()
        if part and form == "astray" and (derailer := self._derailer_beyond(part)):
            form, part, names[0] = "over derailer", derailer, part.name
        elif dead_end:
            form = "dead end"
        text = DANGERS[form].fill(
            part=name_text(part) if part else "",
            signal=names[0],
            other=names[1],
            train=self.train,
            piece=dead_end,
            promise=danger.promise.text if danger.promise else "",
        )
        parts = [*(arm for arm, _ in self.signals), *self._parts_at_fault()]
        one_line = " ".join(text.sentence().en.split())
        return Counterexample(
            code=danger.code,
            text=text.sentence(),
            parts=tuple(part.id for part in parts),
            steps=tuple(map(self._step, self.scenes)),
            drill="\n".join([f"# {one_line}", *self._drill(abv, path), ""]),
        )

    def _derailer_beyond(self, arm: Part) -> Part | None:
        """One that is on the rail or loose, on the way that the points give this signal."""
        state = self.states[-1]
        for way in (p.way for p in self.system.traffic.passages if arm in p.way.arms):
            wrong = [part for part, lie in way.lies.items() if not holds(lie, state)]
            if all(part.is_derailer for part in wrong):
                loose = (p for p in way.lies if p.is_derailer and holds(p.state("local"), state))
                return next(iter([*wrong, *loose]), None)
        return None

    def _parts_at_fault(self) -> list[Part]:
        danger = self.danger
        if danger.promise:
            return list(dict.fromkeys(ref.part for ref, _ in self._broken_by(danger.promise)))
        if danger.part and danger.code == "distant":
            mast = announced_by(self.station, danger.part)
            return [danger.part, *(mast.arms if mast else ())]
        return [danger.part] if danger.part else []

    def _broken_by(self, promise: Promised) -> Iterator[tuple[Ref, str]]:
        """The parts that the unkept clauses of a promise name, each with how it stands."""
        state = self.states[-1]
        unkept = [each for each in promise.keeps.conjuncts() if not holds(each.expr, state)]
        for each in unkept:
            unkept += each.branches
            if each.ref:
                is_so = holds(each.expr, state) is not each.negated
                yield each.ref, each.word if is_so else f"not {each.word}"

    def _dead_end(self) -> str:
        """The nameless piece that a signal leads to, if nothing else is wrong with its points."""
        if self.danger.form != "astray" or not self.danger.part:
            return ""
        track, state = self.station.track, self.states[-1]
        mast = track.mast_of[self.danger.part.id]
        lane = next(lane for lane in track.lanes.values() if lane.stands is mast)
        while following := lane.onward(state):
            if lane.points and lane.leg not in (None, state[lane.points.var.index]):
                return ""
            if (lane := following).mast:
                return ""
        return lane.piece.id if lane.piece and not (lane.next or lane.track) else ""

    def _step(self, scene: list[int]) -> Step:
        move, before, after = (
            self.moves[scene[0]],
            self.states[scene[0]],
            self.states[scene[-1] + 1],
        )
        old, new = self.station.appearance(before), self.station.appearance(after)
        under = (self._pieces_under(passage, after) for passage in self.system.traffic.passages)
        return Step(
            text=self._text(scene[0], before, after).sentence(),
            parts=move.action.parts if move.action else (),
            states={part: words for part, words in new.items() if old[part] != words},
            occupied=tuple(dict.fromkeys(piece for pieces in under for piece in pieces)),
        )

    @staticmethod
    def _pieces_under(passage: Passage, state: State, up_to: int | None = None) -> list[str]:
        """The pieces that the train of this passage is on, as far as the stretch `up_to`."""
        if not (value := state[passage.var.index]):
            return []
        tail, head = passage.positions[value - 1]
        stretches = passage.way.stretches[max(tail, 0) : (head if up_to is None else up_to) + 1]
        return _pieces([lane for stretch in stretches for lane in stretch])

    def _text(self, index: int, before: State, after: State) -> Text:
        move = self.moves[index]
        if move.action:
            order = ParsedCommand.of(move.action, self.station.parts).wording
            return _HAND.fill(post=move.action.post, order=order)
        if move.passage is None:
            part, word = self.system.timer_target(move)
            seconds = f"{move.delay / 1000:g}"
            return _WAIT.fill(seconds=seconds, part=name_text(part), state=state_text(word, part))
        trip, way = self.trips[index], move.passage.way
        if move.doing not in _TRAIN:
            return Text.same("").join(
                [_RUNS.fill(train=trip.number), *self._rail_changes(before, after)]
            )
        if move.doing is not MoveKind.PASS:
            return _TRAIN[move.doing].fill(
                train=trip.number, what=place_text(way.end.track or _pieces([way.end])[0])
            )
        if arm := self._cleared_arm(way, before):
            return _TRAIN[move.doing].fill(train=trip.number, what=arm.name)
        return _COMES.fill(train=trip.number, what=trip.origin)

    @staticmethod
    def _cleared_arm(way: Way, state: State) -> Part | None:
        return next((arm for arm in way.arms if state[arm.var.index]), None)

    def _rail_changes(self, before: State, after: State) -> Iterator[Text]:
        rails = [
            p for p in self.station.parts if p.kind is PartKind.TRACK or p.kind is PartKind.RAIL
        ]
        seen = [rail for rail in rails if rail.kind is PartKind.TRACK or not rail.spec.hidden]
        for pattern, change in ((_ONTO, (0, 1)), (_OFF, (1, 0))):
            if found := [r for r in seen if (before[r.var.index], after[r.var.index]) == change]:
                yield pattern.fill(
                    what=Text(" en ", " and ").join(place_text(r.name) for r in found)
                )

    def _drill(self, abv: str, path: str) -> Iterator[str]:
        yield f"station {path or self.station.slug}"
        yield from [f"edition {abv}"] if abv else []
        yield f"play {' '.join(self.station.spec.posts)}"
        for scene in self.scenes:
            if scene is self.scenes[-1]:
                earlier = (a for a, state in self.signals if state is not self.states[-1])
                yield from (f"expect {_aspect(arm, self.states[-2])}" for arm in earlier)
            yield from (line for index in scene for line in self.timer_holds.get(index, ()))
            yield from self._booking_lines(scene[0])
            yield from filter(None, map(self.halts.orders.get, scene))
            # Of a train's running, only where its head and its tail get to need be waited for.
            for index in sorted({self.moves[index].doing: index for index in scene}.values()):
                yield from self._lines(index)
        yield from self._final_expectations()

    def _lines(self, index: int) -> Iterator[str]:
        move = self.moves[index]
        if move.action:
            yield str(ParsedCommand.of(move.action, self.station.parts))
        elif move.passage is None:
            part, word = self.system.timer_target(move)
            outcome = self.system.vars[move.effects[0].var].is_(word)
            named = " " not in word and part.states.get(word) == outcome
            yield f"until {part.full_name} {word}" if named else f"wait {move.delay / 1000:g}"
        else:
            yield from self._train_lines(move, move.passage.way, self.trips[index])

    def _booking_lines(self, index: int) -> Iterator[str]:
        """The lines that book a train, if this move is the first of its trip."""
        move, trip = self.moves[index], self.trips.get(index)
        if trip and move.passage and move.passage.way is trip.ways[0]:
            if move.doing is MoveKind.TURN:
                yield from [f"resume train {trip.number}"] if index in self.halts.fetched else []
                yield f"until train {trip.number} arrived"
            if move.doing in (MoveKind.PASS, MoveKind.FORM, MoveKind.TURN):
                yield trip.booking(self.station, self.stock)

    def _train_lines(self, move: Move, way: Way, trip: Trip) -> Iterator[str]:
        train, (tail, head) = f"train {trip.number}", move.position
        if move.doing is MoveKind.STABLE:
            yield f"until {train} gone"
        elif move.doing in (MoveKind.PASS, MoveKind.HEAD):
            # Off the layout there is nothing to wait for, but the last piece before it.
            reached = _pieces(way.stretches[head])[:1] or _pieces(way.lanes)[-1:]
            yield from (f"until {train} on {piece}" for piece in reached)
        elif move.doing is MoveKind.TAIL:
            left = way.stretches[tail - 1][-1] if tail - 1 != IN_REAR else way.start
            if left and left.piece:
                yield f"until {train} not on {left.piece.id}"
            elif way.arms:
                yield f"until {train} past {way.arms[0].name}"

    def _final_expectations(self) -> Iterator[str]:
        """What the simulator must show for the danger to be real."""
        danger, state = self.danger, self.states[-1]
        if danger.promise:
            found = self._broken_by(danger.promise)
            yield from dict.fromkeys(f"expect {r.part.full_name}{r.side} {how}" for r, how in found)
            return
        parts = [arm for arm, shown in self.signals if shown is state]
        parts += self._parts_at_fault()
        parts += [points for way in danger.ways for points in way.lies]
        if danger.form == "astray":
            ways = (p.way for p in self.system.traffic.passages if danger.part in p.way.arms)
            parts += [points for way in ways for points in way.lies]
        for part in dict.fromkeys(parts):
            yield f"expect {_aspect(part, state)}"
            if part.kind is PartKind.WISSEL and holds(part.state("local"), state):
                yield f"expect {part.name} local"
        if passage := danger.passage:
            yield from self._expect_train_position(passage, state)

    def _expect_train_position(self, passage: Passage, state: State) -> Iterator[str]:
        part, way = self.danger.part, passage.way
        fouled = self.danger.ways[0].fouled if self.danger.ways else frozenset()
        stretches = passage.stretches_with(lambda lane: lane.piece in fouled) or [passage.last]
        last = way.last_stretch_with(part) if part else stretches[-1]
        pieces = self._pieces_under(passage, state, last) or _pieces(
            [way.start] if way.start else []
        )
        yield f"expect train {self.train} on {' '.join(pieces)}"
