"""Read CSV and xlsx files into rows of text."""

import csv
import io
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass

from training.formats.errors import InputError
from training.formats.uploads import MEGABYTE

DELIMITERS = ";\t,|"
MAX_ROWS = 20_000
_MAX_COLUMNS = 200
_MAX_SHEETS = 30
_MAX_UNPACKED = 30 * MEGABYTE
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u00ad\u2060"))


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def csv_rows(text: str, delimiter: str) -> Iterator[Row]:
    """The rows that have content, each with the line on which it begins."""
    ran_out = False

    def lines() -> Iterator[str]:
        nonlocal ran_out
        yield from io.StringIO(text)
        ran_out = True

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for values in reader:
            # The reader only looks past the last line when it is still inside quotes.
            if ran_out:
                raise _open_quote(line)
            if line > MAX_ROWS:
                raise _too_many_rows()
            if any(values[_MAX_COLUMNS:]):
                raise InputError(
                    f"The row has more than {_MAX_COLUMNS} columns.",
                    f"De rij heeft meer dan {_MAX_COLUMNS} kolommen.",
                    line,
                )
            if any(cells := tuple(map(_clean, values[:_MAX_COLUMNS]))):
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        raise _open_quote(line) from None


def xlsx_sheets(data: bytes) -> dict[str, list[Row]]:
    """The rows of each visible sheet, by the sheet's name."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(entry.file_size for entry in archive.infolist())
        if unpacked > _MAX_UNPACKED:
            raise InputError(
                "The workbook is too large. Copy the list into a new one.",
                "De werkmap is te groot. Kopieer de lijst naar een nieuwe.",
            )
        with warnings.catch_warnings(action="ignore"):
            return _read_workbook(data)
    except InputError:
        raise
    # A damaged workbook makes zipfile, zlib, the XML parser or openpyxl raise almost anything.
    except Exception as error:
        raise InputError(
            "The file is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.",
            "Het bestand is geen xlsx-werkmap, of het is beschadigd. Sla het opnieuw op als xlsx "
            "of CSV.",
        ) from error


def _read_workbook(data: bytes) -> dict[str, list[Row]]:
    from openpyxl import load_workbook

    workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheets = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
    if len(sheets) > _MAX_SHEETS:
        raise InputError(
            f"The workbook has more than {_MAX_SHEETS} sheets.",
            f"De werkmap heeft meer dan {_MAX_SHEETS} werkbladen.",
        )
    result: dict[str, list[Row]] = {}
    for sheet in sheets:
        rows = result[sheet.title] = []
        # Explicit bounds, because the size that a sheet declares is often wrong.
        grid = sheet.iter_rows(1, 1_048_576, 1, _MAX_COLUMNS, values_only=True)
        for line, values in enumerate(grid, 1):
            if values.count(None) == len(values):
                continue
            if line > MAX_ROWS:
                raise _too_many_rows()
            if any(cells := tuple("" if v is None else _clean(str(v)) for v in values)):
                rows.append(Row(line, cells))
    return result


def _clean(value: str) -> str:
    value = " ".join(unicodedata.normalize("NFC", value.translate(_INVISIBLE)).split())
    # The apostrophe with which an export keeps a cell from being a formula is not content.
    return value[1:] if value.startswith(("'=", "'+", "'-", "'@")) else value


def _open_quote(line: int) -> InputError:
    return InputError(
        "A quotation mark is not closed, or a cell is far too long.",
        "Een aanhalingsteken wordt niet afgesloten, of een cel is veel te lang.",
        line,
    )


def _too_many_rows() -> InputError:
    return InputError(
        f"The file has more than {MAX_ROWS} rows.",
        f"Het bestand heeft meer dan {MAX_ROWS} rijen.",
    )
