"""Files of any size, for the importers and the compiler to read."""

import io

from openpyxl import Workbook

_MARKDOWN = (
    "At post **T**, handel {n} is *reversed* for a train to [track II](https://example.org/{n}). "
    "The signaller then checks:\n- that `venster {n}` is free;\n- that the barriers are down.\n"
    "What holds the lever now?"
)
_STATION = """
format: 1
slug: row
name: Row
about: A long row of levers.
editions: [{summary: The first edition.}]
clauses: [{id: art-1, title: The levers, nl: De handels., en: The levers.}]
posts: {M: {name: Middle, playable: true, clause: art-1}}
layout:
  clause: art-1
  nodes: {west: [40, 70], east: [900, 70]}
  boundaries: {A: {nodes: west, name: West}, B: {nodes: east, name: East}}
  pieces: {line: {from: west, to: east, length: 3000}}
apparatus:
  M:
"""


def roster_csv(rows: int, batch: str) -> bytes:
    return "\n".join(",".join(row) for row in _roster(rows, batch)).encode()


def roster_xlsx(rows: int, batch: str) -> bytes:
    book, file = Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in _roster(rows, batch):
        sheet.append(row)
    book.save(file)
    return file.getvalue()


def _roster(rows: int, batch: str) -> list[tuple[str, str]]:
    people = ((f"Anna de Vries {n}", f"anna{n}{batch}@example.org") for n in range(rows))
    return [("Name", "Email"), *people]


def gift(questions: int) -> bytes:
    """In Markdown, which is the dearest format of text. A question is about 300 bytes."""
    options = "{=Trekker *%d* #Right. ~The key of **points** 3 ~Nothing at all ~The `sper`}"
    texts = (f"[markdown]{_MARKDOWN.format(n=n)} {options % n}" for n in range(questions))
    return "\n\n".join(texts).encode()


def aiken(questions: int) -> bytes:
    text = "What holds handel {n}?\nA. Trekker {n}\nB. A key\nC. Nothing\nANSWER: A\n"
    return "\n".join(text.format(n=n) for n in range(questions)).encode()


def moodle_xml(questions: int) -> bytes:
    text = (
        '<question type="multichoice"><name><text>Handel {n}</text></name>'
        '<questiontext format="html"><text><![CDATA[<p>What holds <b>handel {n}</b>?</p>]]></text>'
        '</questiontext><answer fraction="100"><text>Trekker {n}</text></answer>'
        '<answer fraction="0"><text>A key</text></answer></question>'
    )
    return f"<quiz>{''.join(text.format(n=n) for n in range(questions))}</quiz>".encode()


def row_of_levers(levers: int, locking: str) -> dict[str, str]:
    """A station's files. `locking` is that of lever `{n}`, and may name `{next}` and `{ahead}`."""
    rows = (
        f"    handel {n}: {{{locking.format(n=n, next=n + 1, ahead=n + 10)}}}\n"
        for n in range(1, levers + 1)
    )
    return {"station.yaml": _STATION + "".join(rows)}
