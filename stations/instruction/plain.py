"""Markdown as plain blocks of words, for comparing and searching."""

from typing import NamedTuple

from markdown_it.token import Token

from stations.instruction.markup import MARKDOWN


class Block(NamedTuple):
    """`kind` is paragraph, item, heading or row. An item of a numbered list has a `number`."""

    kind: str
    text: str
    number: str = ""


def blocks(source: str) -> list[Block]:
    found: list[Block] = []
    kind, number = "paragraph", ""
    cells: list[str] = []
    for token in MARKDOWN.parse(source):
        if token.type in ("list_item_open", "heading_open", "tr_open"):
            kind = {"li": "item", "tr": "row"}.get(token.tag, "heading")
            number = token.info
        elif token.type == "inline" and kind == "row":
            cells.append(_words(token))
        elif token.type in ("inline", "fence", "code_block", "tr_close"):
            found.append(Block(kind, " · ".join(cells) or _words(token), number))
            kind, cells, number = "paragraph", [], ""
    return [block for block in found if block.text]


def _words(token: Token) -> str:
    pieces = (" " if t.type.endswith("break") else t.content for t in token.children or [token])
    return " ".join("".join(pieces).split())
