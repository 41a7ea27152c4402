"""`halt` and `resume`: a train or a timed part that takes longer than it need."""

from collections.abc import Collection, Sequence

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.parts import fold
from stations.interlocking.station import CompiledStation
from training.drills.stage import Stage, Statement
from training.simulation.track import driving


class Pauses:
    def __init__(self, station: CompiledStation, trains: Collection[str]) -> None:
        self.station, self.trains = station, trains

    def halt(self, words: Sequence[str]) -> Statement:
        match [fold(word) for word in words]:
            case ["train", number]:
                return self._tell_driver(number, driving.AT_ONCE)
            case ["train", number, "with", end, "on", _] if end in driving.ENDS:
                if (piece := words[-1]) not in self.station.track.pieces:
                    raise unknown("piece", piece, self.station.track.pieces)
                return self._tell_driver(number, f"{end} {piece}")
            case [] | ["train", *_]:
                raise WordingError("write 'halt train N [with head|tail on PIECE]' or 'halt PART'")
        rules = self._timers(words)
        return lambda stage: stage.held.update(rules)

    def resume(self, words: Sequence[str]) -> Statement:
        match [fold(word) for word in words]:
            case ["train", number]:
                return self._tell_driver(number, "")
            case [] | ["train", *_]:
                raise WordingError("write 'resume train N' or 'resume PART'")
        rules = self._timers(words)
        return lambda stage: stage.let_go(rules)

    def _tell_driver(self, number: str, where: str) -> Statement:
        if number not in self.trains:
            raise unknown("train", number, self.trains)

        def run(stage: Stage) -> None:
            stage.simulation.halt(stage.train(number), where)

        return run

    def _timers(self, words: Sequence[str]) -> list[int]:
        model, found = self.station.model, []
        owners = [model.vars[rule.effects[0].var].part for rule in model.timed]
        for ref in self.station.parts.find(words, tuple(self.station.spec.posts)):
            if ref.part.id not in owners:
                raise WordingError(f"{ref.name} does nothing that takes time")
            found += [index for index, owner in enumerate(owners) if owner == ref.part.id]
        return found
