"""Marks a drawing as a part, which is all that the browser needs to show and work it."""

import json
from collections.abc import Mapping, Sequence

from stations.drawing import svg
from stations.drawing.moves import LEFT, LOOK, RIGHT, Move, moves_of
from stations.drawing.svg import Box, Svg
from stations.interlocking.parts import Part, Ref
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import VERBS, move_text, state_text

_GRIP_NAMES = {
    LEFT: Text("{part} linksom", "{part} anticlockwise"),
    RIGHT: Text("{part} rechtsom", "{part} clockwise"),
}
# The model knows these, but nobody in the box could see them.
_UNSEEN = {"none", "turned", "released", "waiting", "touched", "passed", "passing", "dropped"}


class Pen:
    """Draws one edition in one language."""

    def __init__(self, station: CompiledStation, language: str) -> None:
        self.station = station
        self.language = language
        self.at_rest = station.appearance(station.model.initial)

    def say(self, wording: Text | None) -> str:
        return wording.get(self.language) if wording else ""

    def visible(self, post: str) -> list[Part]:
        """The parts of a post in drawing order, or with no post those outdoors."""
        return [p for p in self.station.parts if p.post == post and p.id in self.at_rest]

    def part(
        self,
        part: Part,
        *shapes: Svg,
        grips: Mapping[str, Box],
        moves: Sequence[Move] | None = None,
    ) -> Svg:
        """Mark these shapes as a part.

        `grips` are the places to click. A part with only a LOOK grip here is not worked here.
        """
        if moves is None:
            worked = part.post or set(grips) != {LOOK}
            moves = moves_of(part, self.station) if worked else []
        outline = Box.spanning(corner for box in grips.values() for corner in box.corners)
        seconds = getattr(part.spec, "seconds", None)
        return svg.element(
            "g",
            f"part {part.kind}",
            svg.rect("halo", outline.grown(1), 6),
            svg.element("g", "art", *shapes, aria_hidden="true"),
            *(self._grip(part, name, box, alone=len(grips) == 1) for name, box in grips.items()),
            data_part=part.id,
            data_kind=part.kind,
            data_sound=part.kind.traits.sound,
            data_draws_attention="true" if part.kind.traits.draws_attention else None,
            data_name=part.name,
            data_purpose=self.say(part.purpose) or None,
            data_clause=part.source.clause or None,
            data_state=self.at_rest.get(part.id, ""),
            data_seconds=seconds or None,
            data_moves=json.dumps([self._offer(move) for move in moves]) if moves else None,
        )

    def _grip(self, part: Part, name: str, box: Box, *, alone: bool) -> Svg:
        label = part.name
        if name in _GRIP_NAMES:
            label = self.say(_GRIP_NAMES[name].fill(part=part.name))
        elif name == LOOK and not alone:
            label = self.say(move_text("check", [Ref(part)]))
        elif name in VERBS:
            label = self.say(move_text(name, [Ref(part)]))
        return svg.rect("grip", box, 4, data_grip=name, role="button", aria_label=label)

    def _offer(self, move: Move) -> dict[str, object]:
        # A short label suits a button beside the part's name, but not the report of what was done.
        in_full = {"words": self.say(move.command.wording)} if move.label else {}
        return in_full | {
            "command": str(move.command),
            "label": self.say(move.label or move.command.wording),
            "grips": move.grips,
            "when": move.when,
            "unless": move.unless,
        }

    def caption(
        self, x: float, y: float, words: Sequence[str], room: float = 0, size: float = svg.LETTERING
    ) -> Svg:
        """Whichever of these states holds, in writing, so that colour is never the only sign."""
        return svg.join(
            svg.text(f"caption if if-{word}", x, y, self.say(state_text(word)), size, room)
            for word in words
        )

    def caption_width(self, words: Sequence[str], size: float = svg.LETTERING) -> float:
        return max(svg.text_width(self.say(state_text(word)), size) for word in words)

    def vocabulary(self) -> dict[str, dict[str, str]]:
        """For each kind, the state words that are worth saying aloud."""
        said: dict[str, dict[str, str]] = {}
        for part in self.station.parts:
            skipped = set() if part.kind.traits.lies_reversed else {"normal", "reversed"}
            said.setdefault(part.kind, {}).update(
                (word, self.say(state_text(word)))
                for word in part.states
                if " " not in word and word not in _UNSEEN | skipped
            )
        return said
