"""Commands as drills and the panel write them (`T pull trekker 2`), and what they do."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from stations.interlocking.engine import Engine
from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.logic import FALSE, holds
from stations.interlocking.model import Action, Caution, Term
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Catalogue, Part, Ref, fold
from stations.interlocking.text import Text
from stations.interlocking.track.route_requests import Request, parse_request
from stations.interlocking.vocabulary import MESSAGES, VERBS, move_text, name_text, order_text

_JAMMED = Text("{part} reageert niet", "{part} does not respond")
_OTHER_SIDE = Text("{part} moet eerst normaal worden gelegd", "{part} must go back to normal first")
_SYNONYMS: dict[tuple[str, str], str] = {
    ("press", PartKind.BEGINKNOP): "push",
    ("press", PartKind.EINDKNOP): "push",
    ("normal", PartKind.BEGINKNOP): "pull",
}


@dataclass(frozen=True, slots=True)
class ParsedCommand:
    """`target` is the post that a message goes to, or the train that gets an order."""

    post: str
    verb: str
    refs: tuple[Ref, ...] = ()
    target: str = ""
    request: Request | None = None
    addressee: Text | None = field(default=None, compare=False)
    """What the post that a message goes to is called."""

    @classmethod
    def of(cls, action: Action, parts: Catalogue) -> "ParsedCommand":
        side = "" if action.verb == "normal" else action.side
        return cls(action.post, action.verb, (Ref(parts[action.part], side),))

    @classmethod
    def routing(cls, request: Request) -> "ParsedCommand":
        entrance = request.routes[0].entrance
        buttons = (Ref(entrance), Ref(request.routes[-1].exit))
        return cls(entrance.post, "route", buttons, request=request)

    def __str__(self) -> str:
        if self.request:
            return f"{self.post} route {self.request}"
        target = f"train {self.target}" if self.verb == "authorise" else self.target
        return f"{self.post} {self.verb} {target or self._names()}"

    def _names(self) -> str:
        labels = " ".join(ref.part.label + ref.side for ref in self.refs)
        return f"{self.refs[0].part.kind} {labels}".strip()

    @property
    def wording(self) -> Text:
        if self.request:
            return order_text(self.verb, self.request.wording)
        if self.target:
            return order_text(self.verb, self.addressee or self.target)
        return move_text(self.verb, self.refs)


def verbs_of(part: Part) -> list[str]:
    verbs = [action.verb for action in part.actions]
    return list(dict.fromkeys(["press", *verbs] if "hold" in verbs else verbs))


def parse_command(line: str, parts: Catalogue) -> ParsedCommand:
    words = line.split()
    if len(words) < 3:
        raise WordingError(
            f"expected a post, a verb and what it acts on: '{line[:80]}'",
            f"noem een post, een handeling en een onderdeel: '{line[:80]}'",
        )
    post, verb, rest = parts.post(words[0]), fold(words[1]), words[2:]
    if verb not in VERBS:
        raise unknown("verb", words[1], VERBS)
    if verb in MESSAGES:
        if len(rest) != 1 or parts.post(rest[0]) == post:
            raise WordingError(
                f"'{verb}' takes the name of one other post",
                f"na '{verb}' komt de naam van één andere post",
            )
        target = parts.post(rest[0])
        return ParsedCommand(post, verb, target=target, addressee=parts.names.post(target))
    if verb == "authorise":
        if len(rest) != 2 or fold(rest[0]) != "train":
            raise WordingError("write 'authorise train NUMBER'", "schrijf 'authorise train NUMMER'")
        return ParsedCommand(post, verb, target=rest[1])
    if verb == "route":
        request = parse_request(rest, post, parts)
        _workable(Ref(request.routes[0].entrance), post, "push")
        return ParsedCommand.routing(request)
    verb = _SYNONYMS.get((verb, fold(rest[0])), verb)
    refs = tuple(_workable(ref, post, verb) for ref in parts.find(rest, (post,)))
    if not refs:
        raise WordingError(
            f"'{' '.join(rest)[:80]}' names no part", f"'{' '.join(rest)[:80]}' is geen onderdeel"
        )
    return ParsedCommand(post, verb, refs)


def _workable(ref: Ref, post: str, verb: str) -> Ref:
    part = ref.part
    if (part.post if verb == "check" else part.worked_by) not in (post, ""):
        raise WordingError(
            f"{part.name} belongs to {part.worked_by}, not to {post}",
            f"{part.name} hoort bij {part.worked_by}, niet bij {post}",
        )
    if verb == "check":
        return ref
    if verb not in verbs_of(part):
        raise unknown(f"verb for {part.name}:", verb, [*verbs_of(part), "check"])
    sides = sorted({action.side for action in actions_for(verb, Ref(part))})
    if verb == "normal" or (ref.side == "" and verb == "half" and len(sides) > 1):
        return Ref(part)
    if ref.side in sides:
        return ref
    if not ref.side and len(sides) == 1:
        return Ref(part, sides[0])
    if sides == [""]:
        return Ref(part)
    ways = [part.name + side for side in sides]
    raise WordingError(f"say which way: {' or '.join(ways)}", f"kies {' of '.join(ways)}")


def actions_for(verb: str, ref: Ref) -> list[Action]:
    """The model's actions that this verb can end in."""
    if verb == "press" and "hold" in verbs_of(ref.part):
        verb = "hold"
    return [a for a in ref.part.actions if a.verb == verb and ref.side in ("", a.side)]


class Attempt(NamedTuple):
    """What a command would do. If anything refuses, nothing of it happens."""

    actions: tuple[Action, ...] = ()
    refusals: tuple[Term, ...] = ()
    breaches: tuple[Caution, ...] = ()


def attempt(command: ParsedCommand, engine: Engine) -> Attempt:
    """Work out a command without changing the engine."""
    if command.request:
        return _attempt_routes(command.request, engine.copy())
    trial = engine
    done: list[Action] = []
    breaches: list[Caution] = []
    for ref in command.refs:
        if any(ref.part.id in action.parts for action in done):
            continue
        if ref.part.jams and ref.part.var.index in engine.stuck:
            return Attempt(refusals=(_own_refusal(ref.part, _JAMMED),))
        path = _path(command.verb, ref, trial.values)
        if path is None:
            return Attempt(refusals=(_own_refusal(ref.part, ref.part.unready or _OTHER_SIDE),))
        for action in path:
            if not trial.allows(action):
                return Attempt(refusals=_distinct(trial.failing(action)))
            breaches += [c for c in action.cautions if not holds(c.allowed, trial.values)]
            done.append(action)
            if len(path) > 1 or len(command.refs) > 1:
                trial = engine.copy() if trial is engine else trial
                trial.perform(action, 0)
    return Attempt(tuple(done), (), tuple(breaches))


def _attempt_routes(request: Request, trial: Engine) -> Attempt:
    """Entrance, then exit, for each route in turn. One that stands already is left as it is."""
    done: list[Action] = []
    for single in request.singly():
        route = single.routes[0]
        busy = route.entrance.in_use
        if not (holds(busy.expr, trial.values) or holds(route.standing, trial.values)):
            return Attempt(refusals=(busy,))
        for part, action in single.presses(trial.values):
            if part.var.index in trial.stuck:
                return Attempt(refusals=(_own_refusal(part, _JAMMED),))
            if not trial.allows(action):
                return Attempt(refusals=_distinct(trial.failing(action)))
            if route is request.routes[-1]:
                trial.anticipate(action)
            else:
                trial.perform(action, 0)
            done.append(action)
    return Attempt(tuple(done))


def _path(verb: str, ref: Ref, values: Sequence[int]) -> list[Action] | None:
    """The actions that lead to the position asked for: none if the part is there already."""
    wanted = actions_for(verb, ref)
    if verb == "press" and wanted[0].verb == "hold":
        release = actions_for("release", ref)
        return wanted + release if holds(wanted[0].start, values) else release
    direct = [action for action in wanted if holds(action.start, values)]
    if direct:
        return direct[:1]
    if any(action.goal is not None and holds(action.goal, values) for action in wanted):
        return []
    for half in actions_for("half", ref):
        if holds(half.start, values):
            return next(([half, a] for a in wanted if a.start == half.goal), None)
    return None


def _own_refusal(part: Part, pattern: Text) -> Term:
    return Term(FALSE, (part.id,), pattern.fill(part=name_text(part)), part.source)


def _distinct(terms: list[Term]) -> tuple[Term, ...]:
    """Each obstacle once, since two rows of a locking table often say the same."""
    first: dict[tuple[str, ...], Term] = {}
    for term in terms:
        first.setdefault(term.parts, term)
    return tuple(first.values())
