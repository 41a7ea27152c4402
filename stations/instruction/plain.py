"""Markdown as plain blocks of words, for comparing and searching."""

from typing import NamedTuple

from markdown_it.token import Token

from stations.instruction.markup import MARKDOWN


class Block(NamedTuple):
    """`kind` is paragraph, item, heading or row."""

    kind: str
    text: str


def blocks(source: str) -> list[Block]:
    found: list[Block] = []
    kind = "paragraph"
    cells: list[str] = []
    for token in MARKDOWN.parse(source):
        if token.type in ("list_item_open", "heading_open", "tr_open"):
            kind = {"li": "item", "tr": "row"}.get(token.tag, "heading")
        elif token.type == "inline" and kind == "row":
            cells.append(_words(token))
        elif token.type in ("inline", "fence", "code_block", "tr_close"):
            found.append(Block(kind, " · ".join(cells) or _words(token)))
            kind, cells = "paragraph", []
    return [block for block in found if block.text]


def _words(token: Token) -> str:
    pieces = (" " if t.type.endswith("break") else t.content for t in token.children or [token])
    return " ".join("".join(pieces).split())
