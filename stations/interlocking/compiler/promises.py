"""What a station's instruction promises of its apparatus, with the names looked up."""

from stations.interlocking.building.builder import Builder
from stations.interlocking.compiler.columns import filled
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import FALSE, TRUE
from stations.interlocking.model import Action
from stations.interlocking.parts import fold
from stations.interlocking.procedures.commands import actions_for, parse_command
from stations.interlocking.schema.assumptions import PromiseSpec
from stations.interlocking.station import Occurrence, Promised


def compile_promises(b: Builder) -> tuple[Promised, ...]:
    found = []
    for entry, spec in enumerate(b.spec.promises):
        with b.at("promises", entry):
            for column in spec.columns or ({},):
                found.append(_compile(b, entry, filled(spec, column, "columns", "text")))
    return tuple(found)


def _compile(b: Builder, entry: int, spec: PromiseSpec) -> Promised:
    if not spec.clause:
        raise WordingError(
            "a promise needs the 'clause' that makes it",
            "bij een belofte hoort de 'clause' die haar doet",
        )
    if bool(spec.after) != bool(spec.until):
        raise WordingError("'after' and 'until' go together", "'after' en 'until' horen bij elkaar")
    post = b.parts.post(spec.post) if spec.post else ""
    keeps, after = b.condition(spec.keeps, post), b.expr(spec.after or "always", post)
    until = tuple(_occurrence(b, line, post) for line in spec.until)
    if keeps.expr == TRUE or after == FALSE or (until and all(e.condition == TRUE for e in until)):
        raise WordingError(
            "this promise could never be broken, so it says nothing",
            "deze belofte kan nooit worden gebroken, en zegt dus niets",
        )
    return Promised(entry, spec.text, b.source(spec), keeps, after, until)


def _occurrence(b: Builder, line: str, post: str) -> Occurrence:
    """A line is a condition, or commands joined by `or`."""
    first, second, *_ = [*map(fold, line.split()), "", ""]
    if first not in b.parts.posts or {first, second} & b.parts.kinds:
        return Occurrence(b.expr(line, post), ())
    return Occurrence(FALSE, tuple(a for each in line.split(" or ") for a in _actions(b, each)))


def _actions(b: Builder, line: str) -> list[Action]:
    command = parse_command(line, b.parts)
    refs = () if command.request else command.refs
    if actions := [action for ref in refs for action in actions_for(command.verb, ref)]:
        return actions
    raise WordingError(
        f"'{line[:80]}' is not one movement of a control",
        f"'{line[:80]}' is niet één beweging van een toestel",
    )
