"""Reads one line of a procedure into its steps."""

from collections.abc import Sequence
from dataclasses import replace

from stations.interlocking.builder import Builder
from stations.interlocking.commands import Command, actions_for, parse_command
from stations.interlocking.conditions import Condition
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.logic import any_of, tester
from stations.interlocking.model import Source
from stations.interlocking.nx.requests import Request
from stations.interlocking.parts import Catalogue, fold
from stations.interlocking.procedures import Gate, Step, StepKind
from stations.interlocking.schema.procedures import StepSpec
from stations.interlocking.text import Text
from stations.interlocking.track import Mast, Track
from stations.interlocking.vocabulary import MESSAGES

_MILESTONES = {
    "arrived": Text("de trein is binnen", "the train has arrived"),
    "gone": Text("de trein is uit het zicht", "the train has gone"),
    "near": Text("de trein nadert {what}", "the train is approaching {what}"),
    "at": Text("de trein staat bij {what}", "the train stands at {what}"),
    "past": Text("de trein is {what} geheel voorbij", "the whole train has passed {what}"),
}
_UNTIL = Text("wacht: {what}", "wait until {what}")


def find_place(words: str, track: Track) -> str:
    wanted = fold(" ".join(words.split()))
    for place in track.places:
        if fold(place) in (wanted, f"track {wanted}") and (
            fold(place) == wanted or wanted not in map(fold, track.places)
        ):
            return place
    if wanted in track.aliases:
        return track.aliases[wanted]
    raise unknown("place", words, track.places)


def find_places(words: str, track: Track) -> tuple[str, ...]:
    """The place of this name, or else the "a" and "b" halves of the track that it names."""
    try:
        return (find_place(words, track),)
    except WordingError:
        whole = "track " + fold(" ".join(words.split())).removeprefix("track ")
        if halves := tuple(p for p in track.places if fold(p) in (f"{whole}a", f"{whole}b")):
            return halves
        raise


def find_mast(words: str, parts: Catalogue, track: Track) -> Mast:
    part = parts.one(words).part
    if part.id not in track.mast_of:
        raise WordingError(
            f"{part.name} is not a main signal that stands on the track",
            f"{part.name} is geen hoofdsein dat langs het spoor staat",
        )
    return track.mast_of[part.id]


def milestone(words: Sequence[str], parts: Catalogue, track: Track, post: str = "") -> Gate:
    """Read what follows `train`: `gone`, `at track I`, `past sein A` and the like."""
    word, what = fold(words[0]) if words else "", " ".join(words[1:])
    if word not in _MILESTONES or bool(what) == (word in ("arrived", "gone")):
        forms = ["arrived", "gone", "at track X", "at sein X", "near sein X", "past sein X"]
        raise unknown("state of a train", " ".join(words), forms)
    wording = _MILESTONES[word].fill(what=what)
    if not what:
        return Gate(wording, milestone=word)
    if fold(words[1]) == "track" and word == "at":
        spoor = Text(what.replace("track", "spoor"), what)
        return Gate(_MILESTONES[word].fill(what=spoor), milestone=f"at {find_place(what, track)}")
    part = parts.one(what, post).part
    if part.id in track.mast_of:
        return Gate(wording, milestone=f"{word} {track.mast_of[part.id].id}")
    if word != "past" or part.kind not in ("sein", "wissel", "overweg", "brug"):
        raise WordingError(
            f"a train cannot be {word} {part.name}", f"een trein kan niet '{word} {part.name}' zijn"
        )
    return Gate(wording, milestone=f"past {part.id}")


class StepReader:
    def __init__(self, b: Builder, track: Track) -> None:
        self.b = b
        self.track = track

    def gate(self, text: str, post: str) -> Gate:
        words = text.split()
        if words and fold(words[0]) == "train":
            return milestone(words[1:], self.b.parts, self.track, post)
        return _state_gate(self.b.condition(text, post), post)

    def read(self, spec: StepSpec, line: int, around: Source) -> list[Step]:
        given = [text for text in (spec.do, spec.wait, spec.observe) if text.strip()]
        if len(given) != 1:
            raise WordingError(
                "a step has exactly one of 'do', 'wait' and 'observe'",
                "een stap heeft precies één van 'do', 'wait' en 'observe'",
            )
        first, *rest = given[0].split()
        post = self.b.parts.post(first)
        step = Step(
            index=0,
            line=line,
            id=spec.id,
            row=spec.row,
            post=post,
            kind=StepKind.OBSERVE,
            text=Text("", ""),
            source=self.b.source(spec, around),
            when=tuple(self.gate(text, post) for text in spec.when),
            unless=self.gate(spec.unless, post) if spec.unless else None,
            early=spec.early,
            minor=spec.minor,
            breach=spec.breach,
            pause=None if spec.pause is None else round(spec.pause * 1000),
        )
        if spec.do:
            steps = self._commands(step, parse_command(spec.do, self.b.parts), spec.shows)
        elif spec.wait:
            steps = [self._wait(step, rest)]
        elif spec.text is None:
            raise WordingError(
                "an 'observe' step needs a 'text'", "bij een stap met 'observe' hoort een 'text'"
            )
        else:
            steps = [step]
        if spec.text and len(steps) == 1:
            steps[0].text = spec.text
        return steps

    def _wait(self, step: Step, words: list[str]) -> Step:
        if words and fold(words[0]) == "hears":
            if len(words) != 3 or fold(words[2]) not in MESSAGES:
                raise WordingError(
                    f"write 'POST hears POST {'|'.join(MESSAGES)}'",
                    f"schrijf 'POST hears POST {'|'.join(MESSAGES)}'",
                )
            sender, verb = self.b.parts.post(words[1]), fold(words[2])
            step.kind, step.text = StepKind.HEAR, _UNTIL.fill(what=MESSAGES[verb].fill(post=sender))
            step.gate = Gate(step.text, milestone=f"{sender} {verb} {step.post}")
        else:
            step.kind, step.gate = StepKind.WAIT, self.gate(" ".join(words), step.post)
            step.text = _UNTIL.fill(what=step.gate.wording)
        return step

    def _commands(self, step: Step, command: Command, shows: str) -> list[Step]:
        if command.verb in MESSAGES:
            return [replace(step, kind=StepKind.SEND, command=command, text=command.wording)]
        if command.request:
            return [_route_step(step, single) for single in command.request.singly()]
        if not command.refs:
            raise WordingError(
                f"'{command.verb}' cannot be a step of a procedure",
                f"'{command.verb}' kan geen stap van een procedure zijn",
            )
        steps: list[Step] = []
        for ref in command.refs:
            single = replace(command, refs=(ref,))
            each = replace(step, command=single, part=ref.part, text=single.wording)
            if command.verb == "check":
                each.kind = StepKind.CHECK
                if shows:
                    each.gate = _state_gate(Condition.of(ref, fold(shows)), step.post)
                    each.text = Text("controleer: {x}", "check that {x}").fill(x=each.gate.wording)
            elif any(ref.part.id in action.parts for s in steps for action in s.actions):
                steps[-1].text = command.wording
                continue
            else:
                each.kind, each.actions = StepKind.ACT, tuple(actions_for(command.verb, ref))
                goals = [a.goal for a in each.actions if a.goal is not None]
                each.goal = tester(any_of(goals)) if goals and command.verb != "press" else None
            steps.append(each)
        return steps


def _route_step(step: Step, request: Request) -> Step:
    """It is the exit button that sets a route, so that is what completes the step."""
    command, route = Command.routing(request), request.routes[0]
    step = replace(step, kind=StepKind.ACT, command=command, text=command.wording)
    return replace(step, part=route.entrance, actions=(route.action,), goal=tester(route.standing))


def _state_gate(condition: Condition, post: str) -> Gate:
    return Gate(condition.wording(post), condition.expr, tester(condition.expr))
