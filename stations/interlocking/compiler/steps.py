"""Reads one line of a procedure into its steps."""

from dataclasses import replace

from stations.interlocking.building.builder import Builder
from stations.interlocking.conditions import Condition
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import any_of, tester
from stations.interlocking.model import Source
from stations.interlocking.parts import fold
from stations.interlocking.procedures.commands import ParsedCommand, actions_for, parse_command
from stations.interlocking.procedures.milestones import message, milestone
from stations.interlocking.procedures.procedure import Gate, Step, StepKind
from stations.interlocking.schema.procedures import StepSpec
from stations.interlocking.text import Text
from stations.interlocking.track.graph import Track
from stations.interlocking.track.route_requests import Request
from stations.interlocking.vocabulary import MESSAGES, wait_text

_CHECK = Text("controleer of {what}", "check that {what}")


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
            heard = MESSAGES[verb].fill(post=self.b.parts.names.post(sender))
            step.kind = StepKind.HEAR
            step.gate = Gate(heard, milestone=message(sender, verb, step.post))
        else:
            step.kind, step.gate = StepKind.WAIT, self.gate(" ".join(words), step.post)
        step.text = wait_text(step.gate.wording)
        return step

    def _commands(self, step: Step, command: ParsedCommand, shows: str) -> list[Step]:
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
                    each.text = _CHECK.fill(what=each.gate.wording.dependent)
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
    """The step that sets an NX route. The exit button is what completes it."""
    command, route = ParsedCommand.routing(request), request.routes[0]
    step = replace(step, kind=StepKind.ACT, command=command, text=command.wording)
    return replace(step, part=route.entrance, actions=(route.action,), goal=tester(route.standing))


def _state_gate(condition: Condition, post: str) -> Gate:
    expr = condition.expr
    return Gate(condition.wording(post), expr, tester(expr), state=condition.key(post))
