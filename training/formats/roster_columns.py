"""Work out from a roster's header which column holds what."""

import re
import unicodedata
from dataclasses import dataclass
from enum import Enum, auto

from training.formats.errors import InputError, quote
from training.formats.tables import Row


class Role(Enum):
    EMAIL = auto()
    FULL_NAME = auto()
    NAME = auto()  # The whole name, or the surname when a first name stands beside it.
    PERSON = auto()  # "Student" may head a name or a number, so any other name column wins.
    CALLED = auto()
    FIRST = auto()
    INITIALS = auto()
    INFIX = auto()
    SURNAME = auto()


_PERSON = "cursist|deelnemer|leerling|student|kandidaat|trainee|participant|candidate|learner"
_HEADINGS = {
    Role.FULL_NAME: "fullname|displayname|volledigenaam|weergavenaam|voorenachternaam",
    Role.NAME: "names?|naam|namen",
    Role.PERSON: f"(?:{_PERSON})(?:s|en)?",
    Role.CALLED: "roepnaam|preferredname",
    Role.FIRST: "firstnames?|first|givennames?|forenames?|voornaam|voornamen",
    Role.INITIALS: "initials|voorletters?|initialen",
    Role.INFIX: "tussenvoegsels?|voorvoegsels?|tussenv|tussen|tv|tsv|tussenvgsl|infix|prefix|"
    "(?:sur|last)?nameprefix|middlenames?",
    Role.SURNAME: "surname|lastname|last|familyname|achternaam|familienaam",
    Role.EMAIL: r"\w*email\w*|mail(?:adres|address)?",
}
_PATTERNS = {
    role: re.compile(f"(?:{_PERSON})?(?:{words})(?:{_PERSON})?")
    for role, words in _HEADINGS.items()
}


def role_of(heading: str) -> Role | None:
    if "@" in heading or len(heading) > 60:
        return None
    bare = re.sub(r"\(.*?\)", "", unicodedata.normalize("NFKD", heading.casefold()))
    key = re.sub(r"[^a-z]", "", bare)
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(key)), None)


def header_score(row: Row) -> int:
    """How many kinds of column the row names; nothing unless one is the e-mail address."""
    roles = {role_of(cell) for cell in row.cells if cell} - {None}
    return len(roles) if Role.EMAIL in roles else 0


@dataclass(frozen=True)
class Columns:
    by_role: dict[Role, int]
    width: int

    def email(self, row: Row) -> str:
        return row.cell(self.by_role[Role.EMAIL])

    def name(self, row: Row) -> str:
        cell = {role: row.cell(self.by_role.get(role)) for role in Role}
        if cell[Role.FULL_NAME]:
            return cell[Role.FULL_NAME]
        first = cell[Role.CALLED] or cell[Role.FIRST] or cell[Role.INITIALS]
        name, surname, infix = cell[Role.NAME], cell[Role.SURNAME], cell[Role.INFIX]
        if name and surname:
            if _contains(name, surname):
                return name
            first = first or name
        elif name and any(
            cell[role] and name.casefold().startswith(f"{cell[role].casefold()} ")
            for role in (Role.CALLED, Role.FIRST, Role.INITIALS)
        ):
            return name
        last = surname or name
        if last.casefold().startswith(f"{infix.casefold()} "):
            infix = ""
        return " ".join(filter(None, (first, infix, last))) or cell[Role.PERSON]


def _contains(name: str, part: str) -> bool:
    return f" {part.casefold()} " in f" {name.casefold().replace(',', ' ')} "


def read_header(header: Row, rows: list[Row]) -> Columns:
    found: dict[Role, list[int]] = {}
    for column, heading in enumerate(header.cells):
        if heading and (role := role_of(heading)):
            found.setdefault(role, []).append(column)
    if found.keys() <= {Role.EMAIL, Role.INFIX}:
        raise InputError(
            'There is no name column. Head one "Name", or use "First name" and "Surname".',
            'Er is geen naamkolom. Noem een kolom "Naam", of gebruik "Voornaam" en "Achternaam".',
            header.line,
        )
    by_role = {role: _only(role, columns, header, rows) for role, columns in found.items()}
    return Columns(by_role, len(header.cells))


def _only(role: Role, columns: list[int], header: Row, rows: list[Row]) -> int:
    """The one column for ``role``. Rivals that are empty or say the same do not count."""
    sign = "@" if role is Role.EMAIL else ""
    filled = {
        tuple(row.cell(column) for row in rows): column
        for column in columns
        if any(row.cell(column) and sign in row.cell(column) for row in rows)
    }
    if len(filled) > 1:
        a, b = (f"{c + 1} ({quote(header.cell(c))})" for c in list(filled.values())[:2])
        raise InputError(
            f"It is not clear whether to use column {a} or column {b}. Remove or rename one.",
            f"Het is niet duidelijk of kolom {a} of kolom {b} geldt. Verwijder of hernoem er een.",
            header.line,
        )
    return next(iter(filled.values()), columns[0])
