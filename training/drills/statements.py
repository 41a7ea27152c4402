"""Reads each line below a drill's heading into something that can be run."""

from collections.abc import Iterable, Sequence

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.journeys import find_failing_part, journey_for
from stations.interlocking.model import Term
from stations.interlocking.parts import fold
from stations.interlocking.procedures.commands import ParsedCommand, parse_command
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from training.drills import shorthands
from training.drills.checks import Check, read_check
from training.drills.errors import Unmet
from training.drills.pauses import Pauses
from training.drills.stage import Stage, Statement
from training.simulation import acting, directives

Words = Sequence[str]
DEFAULT_PATIENCE = 1_800_000
HEADING = ("station", "edition", "play", "seed")


class StatementReader:
    """Raises `WordingError`. Every line is read before any is run."""

    def __init__(self, station: CompiledStation, scenario: ScenarioSpec) -> None:
        self.station = station
        self.posts = list(scenario.posts)
        self.trains = {fold(train.number) for train in scenario.trains}
        self.pauses = Pauses(station, self.trains)

    def read(self, words: Words) -> Statement:
        first = fold(words[0])
        readers = {
            "expect": self._expect,
            "until": self._until,
            "stays": self._stays,
            "wait": self._wait,
            "refused": self._refused,
            "try": self._try,
            "halt": self.pauses.halt,
            "resume": self.pauses.resume,
        }
        if first in readers:
            return readers[first](words[1:])
        if first in directives.DIRECTIVES:
            return self._directive(words)
        if first in HEADING:
            raise WordingError(f"'{first}' belongs in the heading, before anything happens")
        if first not in self.station.parts.posts:
            known = [*self.station.spec.posts, *readers, *directives.DIRECTIVES, *HEADING]
            raise unknown("word", words[0], known)
        return self._action(words)

    def _check(self, words: Words) -> Check:
        return read_check(words, self.station, self.posts, self.trains)

    def _expect(self, words: Words) -> Statement:
        return self._within(words, 0)

    def _until(self, words: Words) -> Statement:
        if len(words) > 2 and fold(words[-2]) == "within":
            return self._within(words[:-2], _milliseconds(words[-1]))
        return self._within(words, DEFAULT_PATIENCE)

    def _within(self, words: Words, patience: int) -> Statement:
        check = self._check(words)
        wanted = " ".join(words) + (f" within {patience / 1000:g} s" if patience else "")

        def run(stage: Stage) -> None:
            limit = stage.simulation.now + patience
            while not check.holds(stage):
                if not stage.step(limit):
                    raise Unmet(f"expected {wanted}, found {check.found(stage)}")
            if check.message:
                stage.unheard[check.message] -= 1

        return run

    def _stays(self, words: Words) -> Statement:
        if len(words) < 3 or fold(words[-2]) != "for":
            raise WordingError("write 'stays CONDITION for SECONDS'")
        check, period = self._check(words[:-2]), _milliseconds(words[-1])

        def run(stage: Stage) -> None:
            start = stage.simulation.now
            while check.holds(stage):
                if not stage.step(start + period):
                    return
            after = (stage.simulation.now - start) / 1000
            raise Unmet(
                f"expected {' '.join(words)} s, found {check.found(stage)} after {after:g} s"
            )

        return run

    def _wait(self, words: Words) -> Statement:
        period = _milliseconds(" ".join(words))

        def run(stage: Stage) -> None:
            limit = stage.simulation.now + period
            while stage.step(limit):
                pass

        return run

    def _refused(self, words: Words) -> Statement:
        folded = [fold(word) for word in words]
        at = folded.index("by") if "by" in folded else len(words)
        command = parse_command(" ".join(words[:at]), self.station.parts)
        posts = (command.post, *self.station.spec.posts)
        refs = self.station.parts.find(words[at + 1 :], posts) if at < len(words) else []

        def run(stage: Stage) -> None:
            terms = acting.refusals(stage.simulation, command)
            if not terms:
                raise Unmet(f"expected '{command}' to be refused, found it allowed")
            blamed = {part for term in terms for part in term.parts}
            for ref in refs:
                if ref.part.id not in blamed:
                    raise Unmet(f"expected {ref.name} among the reasons, found: {_reasons(terms)}")

        return run

    def _try(self, words: Words) -> Statement:
        command = self._command(words)

        def run(stage: Stage) -> None:
            if stage.simulation.apply(str(command)).accepted:
                raise Unmet(f"expected '{command}' to be refused, found it allowed")

        return run

    def _played(self, word: str) -> str:
        if (post := self.station.parts.post(word)) not in self.posts:
            raise WordingError(f"post {post} works itself here; name it after 'play'")
        return post

    def _command(self, words: Words) -> ParsedCommand:
        command = parse_command(" ".join(words), self.station.parts)
        self._played(command.post)
        if command.verb == "authorise":
            self._train(command.target)
        return command

    def _train(self, number: str) -> str:
        if fold(number) not in self.trains:
            raise unknown("train", number, self.trains)
        return fold(number)

    def _action(self, words: Words) -> Statement:
        post, rest = self._played(words[0]), [fold(word) for word in words[1:]]
        if rest == ["restore"]:
            return lambda stage: _carry_out(stage, shorthands.restore(stage.simulation, post))
        if rest[:2] == ["prepare", "train"]:
            number = self._train(" ".join(words[3:]))
            return lambda stage: _prepare_train(stage, post, number)
        if rest[:1] == ["prepare"]:
            ref = self.station.parts.one(words[2:], post)
            return lambda stage: _carry_out(
                stage, shorthands.prepare_control(stage.simulation, post, ref)
            )
        if len(rest) == 1:
            raise unknown("shorthand", words[1], ["restore", "prepare"])
        command = self._command(words)
        return lambda stage: _carry_out(stage, [command])

    def _directive(self, words: Words) -> Statement:
        first, rest = fold(words[0]), words[1:]
        if first == "train":
            train = directives.read_train(rest)
            journey_for(self.station, train)
            self.trains.add(fold(train.number))
        elif first == "fault":
            find_failing_part(self.station, directives.read_fault(rest).part, self.posts)
        elif first == "takeover":
            self.posts.append(self.station.parts.post(" ".join(rest)))

        def run(stage: Stage) -> None:
            stage.simulation.apply(" ".join(words))

        return run


def _milliseconds(word: str) -> int:
    return round(directives.read_seconds(word) * 1000)


def _reasons(terms: Iterable[Term]) -> str:
    return "; ".join(term.reason.en for term in terms)


def _prepare_train(stage: Stage, post: str, number: str) -> None:
    _carry_out(stage, shorthands.prepare_train(stage.simulation, post, stage.train(number)))


def _carry_out(stage: Stage, commands: Iterable[ParsedCommand]) -> None:
    for command in commands:
        if refusals := stage.simulation.apply(str(command)).refusals:
            raise Unmet(f"expected '{command}' to work, found it refused: {_reasons(refusals)}")
