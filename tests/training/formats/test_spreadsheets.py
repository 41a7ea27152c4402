import csv
import io
from datetime import datetime
from zoneinfo import ZoneInfo

import pytest
from openpyxl import load_workbook

from training.formats.spreadsheets import write_csv, write_xlsx

FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "\t=1+1", " =1+1", "a;=1+1", "a,=1+1", "a\n=1+1"]
MOMENT = datetime(2026, 7, 1, 14, 30, tzinfo=ZoneInfo("Europe/Amsterdam"))


@pytest.mark.parametrize("language", ["en", "nl"])
@pytest.mark.parametrize("opened_with", ",;")
def test_no_csv_cell_is_a_formula_whichever_delimiter_opens_it(language, opened_with):
    text = write_csv([["x", name] for name in FORMULAS], language).decode("utf-8-sig")
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=opened_with) for cell in row]
    assert sum("1+1" in cell for cell in cells) == 8
    assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))]


def test_csv_numbers_stay_numbers_in_the_reader_s_language():
    row = ["Één", -2.5, 3, None, MOMENT]
    assert write_csv([row]).decode() == "\ufeffÉén,-2.5,3,,2026-07-01 14:30:00\r\n"
    assert write_csv([row], "nl").decode() == "\ufeffÉén;-2,5;3;;2026-07-01 14:30:00\r\n"


def test_xlsx_text_stays_text_and_numbers_stay_numbers():
    data = write_xlsx({"Klas 1/2: cijfers": [[*FORMULAS, "#N/A"], [-2.5, MOMENT, "a\x01b"]]})
    sheet = load_workbook(io.BytesIO(data))["Klas 1 2  cijfers"]
    assert [(c.value, c.data_type) for c in sheet[1]] == [(f, "s") for f in [*FORMULAS, "#N/A"]]
    assert [cell.value for cell in sheet[2][:3]] == [-2.5, MOMENT.replace(tzinfo=None), "ab"]
