"""Read a class list, CSV or xlsx, as people really save it."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

from training.formats.errors import InputError, Message, Problems, quote
from training.formats.roster_columns import Columns, Role, header_score, read_header
from training.formats.tables import DELIMITERS, Row, csv_rows, xlsx_sheets
from training.formats.uploads import MEGABYTE, check_size, encoding_notices, read_text

MAX_BYTES = 5 * MEGABYTE
MAX_NAME = 150
_MAX_EMAIL = 254
_HEADER_WITHIN = 30
_ATOM = r"[a-z0-9!#$%&'*+/=?^_`{|}~-]+"
_EMAIL = re.compile(rf"{_ATOM}(\.{_ATOM})*@([^\W_]([\w-]*[^\W_])?\.)+[^\W\d_][\w-]*[^\W_]")


@dataclass(frozen=True)
class Trainee:
    email: str
    name: str
    line: int


@dataclass
class Roster:
    trainees: list[Trainee] = field(default_factory=list)
    notices: list[Message] = field(default_factory=list)

    def to_json(self) -> dict[str, list[dict[str, str]]]:
        return {"trainees": [{"email": t.email, "name": t.name} for t in self.trainees]}


def read_roster(data: bytes) -> Roster:
    """Every trainee in the file, or an ``InputError`` that lists each bad line."""
    check_size(data, MAX_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            "This is an old Excel file (.xls), or it has a password. Save it as xlsx or CSV.",
            "Dit is een oud Excel-bestand (.xls), of het heeft een wachtwoord. Sla het op als "
            "xlsx of CSV.",
        )
    if data.startswith(b"PK\x03\x04"):
        return _read_rows(_roster_sheet(xlsx_sheets(data)), [])
    text = read_text(data)
    return _read_rows(list(csv_rows(text, _delimiter(text))), encoding_notices(data))


def _delimiter(text: str) -> str:
    """The delimiter under which the top of the file looks most like a roster."""

    def score(delimiter: str) -> tuple[int, int, int]:
        rows: list[Row] = []
        with suppress(InputError):
            rows.extend(islice(csv_rows(text, delimiter), _HEADER_WITHIN))
        addresses = sum(1 for row in rows for cell in row.cells if _address(cell))
        return max(map(header_score, rows), default=0), addresses, text.count(delimiter)

    return max(DELIMITERS, key=score)


def _roster_sheet(sheets: dict[str, list[Row]]) -> list[Row]:
    lists = [name for name, rows in sheets.items() if any("@" in "".join(r.cells) for r in rows)]
    lists = [name for name in lists if _header_index(sheets[name]) is not None] or lists
    if len(lists) > 1:
        names = ", ".join(map(quote, lists))
        raise InputError(
            f"More than one sheet holds a list ({names}). Save the one you mean by itself.",
            f"Meer dan één werkblad bevat een lijst ({names}). Sla het bedoelde blad apart op.",
        )
    return sheets[lists[0]] if lists else next(filter(None, sheets.values()), [])


def _header_index(rows: list[Row]) -> int | None:
    # A title may mention e-mail too, so the row that names the most columns wins.
    scores = [
        0 if any(map(_address, row.cells)) else header_score(row) for row in rows[:_HEADER_WITHIN]
    ]
    return scores.index(max(scores)) if any(scores) else None


def _read_rows(rows: list[Row], notices: list[Message]) -> Roster:
    index = _header_index(rows)
    if index is None:
        return _read_trainees(rows, _without_header(rows), notices)
    header = rows[index]
    for row in rows[:index]:
        if any("@" in cell for cell in row.cells):
            notices.append(
                Message(
                    "This row stands above the header and was not imported.",
                    "Deze rij staat boven de kopregel en is niet ingelezen.",
                    row.line,
                )
            )
    body = [row for row in rows[index + 1 :] if row.cells != header.cells]
    if not body:
        raise InputError(
            "There are no trainees under the header.",
            "Er staan geen cursisten onder de kopregel.",
            header.line,
        )
    return _read_trainees(body, read_header(header, body), notices)


def _without_header(rows: list[Row]) -> Columns:
    """A list with no header is clear only if it is just a name and an address."""
    used = sorted({column for row in rows for column, cell in enumerate(row.cells) if cell})
    if len(used) == 2:
        for email, name in (used, used[::-1]):
            first = rows[0].cell(name)
            if _address(rows[0].cell(email)) and "@" not in first and not first.isdigit():
                return Columns({Role.EMAIL: email, Role.NAME: name}, used[-1] + 1)
    raise InputError(
        'No header with an e-mail column was found. Put "Name" and "Email" (or "First name", '
        '"Surname" and "Email") above the columns.',
        'Er is geen kopregel met een e-mailkolom gevonden. Zet "Naam" en "E-mail" (of "Voornaam", '
        '"Achternaam" en "E-mail") boven de kolommen.',
        rows[0].line if rows else None,
    )


def _read_trainees(rows: list[Row], columns: Columns, notices: list[Message]) -> Roster:
    problems = Problems()
    seen: dict[str, Trainee] = {}
    for row in rows:
        with problems.at(row.line):
            trainee = _trainee(row, columns)
            earlier = seen.setdefault(trainee.email, trainee)
            if earlier is not trainee:
                notices.append(_repeated(trainee, earlier))
    problems.raise_any()
    return Roster(list(seen.values()), notices)


def _repeated(trainee: Trainee, earlier: Trainee) -> Message:
    if trainee.name.casefold() != earlier.name.casefold():
        raise InputError(
            f"{trainee.email} is also on line {earlier.line}, with another name "
            f"({quote(earlier.name)}). Each trainee needs an address of their own.",
            f"{trainee.email} staat ook op regel {earlier.line}, met een andere naam "
            f"({quote(earlier.name)}). Elke cursist heeft een eigen adres nodig.",
        )
    return Message(
        f"{trainee.email} is also on line {earlier.line} and is imported once.",
        f"{trainee.email} staat ook op regel {earlier.line} en wordt één keer ingelezen.",
        trainee.line,
    )


def _trainee(row: Row, columns: Columns) -> Trainee:
    if any(row.cells[columns.width :]):
        raise InputError(
            "The row has more cells than the header. Put a name with a comma in quotation marks.",
            "De rij heeft meer cellen dan de kopregel. Zet een naam met een komma tussen "
            "aanhalingstekens.",
        )
    typed, name = columns.email(row), columns.name(row)
    if not typed:
        shown = quote(" ".join(row.cells))
        raise InputError(f"{shown} has no e-mail address.", f"{shown} heeft geen e-mailadres.")
    email = _address(typed)
    if email is None:
        raise InputError(
            f"{quote(typed)} is not an e-mail address.",
            f"{quote(typed)} is geen e-mailadres.",
        )
    if not name:
        raise InputError(f"{email} has no name.", f"{email} heeft geen naam.")
    if len(name) > MAX_NAME:
        raise InputError(
            f"The name is longer than {MAX_NAME} characters.",
            f"De naam is langer dan {MAX_NAME} tekens.",
        )
    return Trainee(email, name, row.line)


def _address(cell: str) -> str | None:
    """The address in a cell, also as a mail program copies it: "Name <address>;"."""
    if cell.count("@") != 1 or len(cell) > _MAX_EMAIL:
        return None
    text = cell.lower().rstrip(";, ")
    if text.endswith(">"):
        text = text[:-1].rpartition("<")[2]
    text = text.removeprefix("mailto:")
    return text if _EMAIL.fullmatch(text) else None
