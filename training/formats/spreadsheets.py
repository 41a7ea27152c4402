"""Write CSV and xlsx in which text stays text, whatever it begins with."""

import csv
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import TYPE_CHECKING

# openpyxl is imported where it is used: it would add a fifth of a second to every process.
if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

CSV_TYPE = "text/csv; charset=utf-8"
XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

# What Excel holds in a cell. It counts a character such as an emoji as two.
MAX_CELL = 32_767

Value = str | int | float | Decimal | date | None
Rows = Iterable[Sequence[Value]]

_FORMULA_STARTS = ("=", "+", "-", "@")
# A spreadsheet set to the other delimiter splits a cell there, and the rest would be a formula.
_FORMULA_AFTER_BREAK = re.compile(r'([,;\t\r\n])(?=[ "]{0,20}[=+@-])')
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_csv(rows: Rows, language: str = "en") -> bytes:
    """CSV as Excel opens it: with a byte-order mark, and in Dutch with ";" and decimal commas."""
    dutch = language.startswith("nl")
    output = io.StringIO()
    writer = csv.writer(output, delimiter=";" if dutch else ",")
    writer.writerows([_csv_cell(_writable(value), dutch) for value in row] for row in rows)
    return output.getvalue().encode("utf-8-sig")


def write_xlsx(sheets: Mapping[str, Rows]) -> bytes:
    """A workbook with a sheet for each title. The first row of each is its header."""
    from openpyxl import Workbook

    workbook = Workbook()
    if sheets:
        workbook.remove(workbook.worksheets[0])
    for title, rows in sheets.items():
        name = re.sub(r"[\\/*?:\[\]]", " ", _UNWRITABLE.sub("", title))[:31].strip(" '")
        _fill(workbook.create_sheet(name or None), rows)
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def _fill(sheet: "Worksheet", rows: Rows) -> None:
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    widths: dict[int, int] = {}
    for line, row in enumerate(_fitted(rows), 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(line, column, value)
            if isinstance(value, str):
                cell.data_type = "s"
                # Keeps it text even after someone edits the cell.
                cell.quotePrefix = value.startswith(_FORMULA_STARTS)
            if line == 1:
                cell.font = Font(bold=True)
            widths[column] = max(widths.get(column, 8), len(str(value)))
    for column, width in widths.items():
        sheet.column_dimensions[get_column_letter(column)].width = min(width + 2, 60)
    sheet.freeze_panes = "A2"


def _fitted(rows: Rows) -> list[list[Value]]:
    """Text too long for a cell goes on in further columns, after those that the sheet has."""
    table = [[_writable(value) for value in row] for row in rows]
    width = max(map(len, table), default=0)
    further: dict[tuple[int, int], int] = {}
    for row in table:
        for column, value in enumerate(row[:width]):
            if isinstance(value, str) and len(value) > MAX_CELL // 2:
                row[column], *rest = _pieces(value)
                for number, piece in enumerate(rest, 2):
                    place = further.setdefault((column, number), width + len(further))
                    _put(row, place, piece)
    for (column, number), place in further.items():
        heading = table[0][column] if column < len(table[0]) else None
        if place >= len(table[0]) or table[0][place] is None:
            _put(table[0], place, f"{heading or ''} ({number})"[-MAX_CELL // 2 :])
    return table


def _pieces(text: str) -> list[str]:
    pieces, start, size = [], 0, 0
    for index, character in enumerate(text):
        units = 2 if character > "\uffff" else 1
        if size + units > MAX_CELL:
            pieces.append(text[start:index])
            start, size = index, 0
        size += units
    return [*pieces, text[start:]]


def _put(row: list[Value], place: int, value: Value) -> None:
    row.extend([None] * (place + 1 - len(row)))
    row[place] = value


def _writable(value: Value) -> Value:
    if isinstance(value, str):
        return _UNWRITABLE.sub("", value)
    if isinstance(value, datetime):
        # Spreadsheets have no time zones: the time is written as its own zone's clock shows it.
        return value.replace(tzinfo=None, microsecond=0)
    if isinstance(value, float | Decimal) and not math.isfinite(value):
        return None
    return value


def _csv_cell(value: Value, dutch: bool) -> str:
    if isinstance(value, str):
        text = _FORMULA_AFTER_BREAK.sub(r"\1'", value)
        return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text
    if dutch and isinstance(value, float | Decimal):
        return str(value).replace(".", ",")
    return "" if value is None else str(value)
