"""The shorthand `route SIGNAL [to EXIT] [down|up]`: which buttons it stands for."""

from collections.abc import Sequence
from dataclasses import dataclass

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.logic import Values, holds
from stations.interlocking.model import Action
from stations.interlocking.part_kinds import PartKind
from stations.interlocking.parts import Catalogue, Part, fold, spec_of
from stations.interlocking.schema.nx import EntranceSpec, ExitSpec
from stations.interlocking.text import Text
from stations.interlocking.track.routes import Entrance, Route

MAX_ROUTES = 4

_WAY = Text("de rijweg van {signal} naar {end}{mode}", "the route from {signal} to {end}{mode}")
_MODES = {
    "push": Text("", ""),
    "down": Text(" voor beperkte snelheid", " for restricted speed"),
    "up": Text(" voor automatische bediening", " for automatic working"),
}


@dataclass(frozen=True, slots=True)
class Request:
    """Routes that follow one another, and the verb for the first entrance."""

    routes: tuple[Route, ...]
    verb: str = "push"

    def __str__(self) -> str:
        mode = "" if self.verb == "push" else f" {self.verb}"
        return f"{self.routes[0].entrance.label} to {_end(self.routes[-1])}{mode}"

    @property
    def wording(self) -> Text:
        signal, last = self.routes[0].entrance.signal.name, self.routes[-1]
        end = last.exit.names.place(_end(last))
        return _WAY.fill(signal=signal, end=end, mode=_MODES[self.verb])

    def singly(self) -> list["Request"]:
        """One request for each route.

        Later entrances are turned like the first if they can be, and else pushed.
        """
        first, *rest = self.routes
        if not rest:
            return [self]
        return [Request((first,), self.verb)] + [
            Request((route,), self.verb if self.verb in _turns(route) else "push") for route in rest
        ]

    def presses(self, values: Values) -> list[tuple[Part, Action]]:
        """The buttons that have still to be worked for the first route."""
        route, standing = self.routes[0], holds(self.routes[0].standing, values)
        opening = next(action for action in route.entrance.actions if action.verb == self.verb)
        wanted: list[tuple[Part, Action]] = []
        if holds(opening.start, values) and not (standing and self.verb == "push"):
            wanted.append((route.entrance, opening))
        return wanted if standing else [*wanted, (route.exit, route.action)]


def _turns(route: Route) -> tuple[str, ...]:
    return spec_of(route.entrance, EntranceSpec).turns


def _end(route: Route) -> str:
    if route.place.startswith("track "):
        return route.place
    return f"sein {route.exit.label}" if route.lanes[-1].stands else route.exit.label


def parse_request(words: Sequence[str], post: str, parts: Catalogue) -> Request:
    rest = [fold(word) for word in words]
    verb = rest.pop() if len(rest) > 1 and rest[-1] in ("down", "up") else "push"
    if len(rest) > 1 and rest[0] in (PartKind.SEIN, PartKind.BEGINKNOP):
        rest.pop(0)
    if len(rest) == 2 or rest[1:2] not in ([], ["to"]):
        raise WordingError(
            "write 'route SIGNAL [to track X] [down|up]'",
            "schrijf 'route SEIN [to track X] [down|up]'",
        )
    entrance = parts.one([PartKind.BEGINKNOP, rest[0]], post).part
    assert isinstance(entrance, Entrance)
    if len(rest) == 1:
        return Request((entrance.routes[0],), verb)
    wanted, chains = " ".join(rest[2:]), _chains(entrance)
    # A bare number also names either half of a track, if no track has just that number.
    for halves in (False, True):
        if found := [chain for chain in chains if wanted in _names(chain[-1], halves=halves)]:
            return Request(min(found, key=_preference), verb)
    known = dict.fromkeys(_end(chain[-1]) for chain in chains)
    raise unknown(f"destination from {entrance.signal.name}:", wanted, known)


def _chains(entrance: Entrance) -> list[tuple[Route, ...]]:
    """Every sequence of consecutive routes from this entrance, up to a limit."""
    chains: list[tuple[Route, ...]] = [(route,) for route in entrance.routes]
    for chain in chains:
        if len(chain) < MAX_ROUTES and (onward := chain[-1].onward) and len(chains) < 5000:
            chains += [(*chain, route) for route in onward.routes]
    return chains


def _names(route: Route, *, halves: bool) -> set[str]:
    place = fold(route.place)
    if halves:
        return {place.removesuffix("a"), place.removesuffix("b")}
    labels = [fold(label) for label in (route.exit.label, *route.exit.spec.aliases)]
    kinds = ("", "sein ", "eindknop ")
    return {place, place.removeprefix("track "), *(k + label for k in kinds for label in labels)}


def _preference(chain: tuple[Route, ...]) -> tuple[bool, bool, int, int, int]:
    """How good a chain of routes is, as a key to sort by.

    A single route if there is one; else the main line, however many signals stand on it.
    """
    return (
        spec_of(chain[-1].exit, ExitSpec).last,
        len(chain) > 1,
        sum(not route.through for route in chain),
        sum(route.turnouts for route in chain),
        len(chain),
    )
