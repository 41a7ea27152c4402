import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from training.formats.errors import InputError
from training.formats.roster import read_roster
from training.formats.spreadsheets import write_csv, write_xlsx

TRAINEES = [
    {"email": "een@example.org", "name": "Één van der Cursist"},
    {"email": "twee@example.org", "name": "Twéé Leerling"},
    {"email": "drie@example.org", "name": "Drie 't Kandidaat"},
]
SHEET = [["Naam", "E-mail"], *([t["name"], t["email"]] for t in TRAINEES)]


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("top", ["", "Klas 2, voorjaar; e-mail\n,,,\n\n", "sep=,\n"])
def test_byte_order_marks_delimiters_and_titles_change_nothing(samples, delimiter, encoding, top):
    text = top + samples["roster.csv"].decode() + ",,,\n\n"
    data = text.replace(",", delimiter).replace("\n", "\r\n").encode(encoding)
    assert read_roster(data).to_json() == {"trainees": TRAINEES}


@pytest.mark.parametrize(
    "text",
    [
        "NAME,EMAIL\nEen de Cursist,EEN@Example.org",
        "E-mailadres ; Klas ; Volledige naam\n een@example.org ;2; Een  de\u00a0Cursist ",
        "First name,Surname,Email address\nEen,de Cursist,mailto:een@example.org",
        "last_name,prefix,first_name,e_mail\nCursist,de,Een,Een <een@example.org>;",
        "Voornaam;Naam;Mail\nEen;de Cursist;een@example.org",
        "Voornaam;Naam;Mail\nEen;Een de Cursist;een@example.org",
        "Name;Surname;Email\nEen;de Cursist;een@example.org",
        "Voorletters;Roepnaam;Tussenv.;Achternaam;Email\nE.;Een;de;de Cursist;een@example.org",
        "Student,Naam cursist,E-mail (school),E-mail 2\n12,Een de Cursist,een@example.org,",
        "Naam,Email\nEen de Cursist,een@example.org\nNaam,Email",
        "Een de Cursist;een@example.org",
    ],
)
def test_headers_and_name_columns(text):
    (trainee,) = read_roster(text.encode()).trainees
    assert (trainee.name, trainee.email) == ("Een de Cursist", "een@example.org")


def test_what_the_reader_decided_is_pointed_out():
    text = "Docent,docent@example.org\nNaam,Email\nÉén,een@example.org\nÉén,EEN@example.org"
    roster = read_roster(text.encode("cp1252"))
    assert [trainee.line for trainee in roster.trainees] == [3]
    assert [notice.line for notice in roster.notices] == [None, 1, 4]


@pytest.mark.parametrize(
    ("text", "lines", "cause"),
    [
        ("Naam,Email\nA,a@example\n\nB,b@example.org\nC,c example.org", [2, 5], "not an e-mail"),
        ('Naam,Email\n"A\nB",a@example.org\nC,', [4], "no e-mail address"),
        ("Naam,Email\n,a@example.org", [2], "no name"),
        ("Naam,Email\nA,a@example.org\nB,A@example.org", [3], "also on line 2"),
        ("Email,Naam\na@example.org,Cursist, Een", [2], "more cells"),
        ('Email,Naam\na@example.org,"A\nb@example.org,B\n', [2], "quotation mark"),
        ("Naam,Email,Email ouder\nA,a@example.org,b@example.org", [1], "column 2 .* or column 3"),
        ("Klas\nNummer,Email\n1,a@example.org", [2], "no name column"),
        ("Naam,Telefoon\nA,1", [1], "No header with an e-mail column"),
        ("Een,Cursist,a@example.org", [1], "No header"),
        ("Naam,Email\n,\n", [1], "no trainees"),
        pytest.param("Naam,Email," * 150, [1], "more than 200 columns", id="wide"),
    ],
)
def test_errors_name_the_lines_and_the_cause(text, lines, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_roster(text.encode())
    assert [message.line for message in caught.value.messages] == lines


def test_a_workbook_with_a_cover_sheet_a_title_and_a_margin():
    workbook = Workbook()
    workbook.active.append(["Vragen? docent@example.org"])
    sheet = workbook.create_sheet("Klas")
    for row in [["Klas 2"], [], *SHEET[:2], [], *SHEET[2:]]:
        sheet.append([None, *row])
    workbook.save(saved := io.BytesIO())
    roster = read_roster(saved.getvalue())
    assert roster.to_json() == {"trainees": TRAINEES}
    assert [trainee.line for trainee in roster.trainees] == [4, 6, 7]


def test_two_sheets_with_a_list_are_ambiguous():
    with pytest.raises(InputError, match='"Ochtend", "Avond"'):
        read_roster(write_xlsx({"Ochtend": SHEET, "Avond": SHEET}))


def test_an_old_workbook_and_one_that_unpacks_too_far_are_refused():
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(31 * 1024 * 1024))
    with pytest.raises(InputError, match="too large"):
        read_roster(packed.getvalue())
    with pytest.raises(InputError, match="old Excel"):
        read_roster(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")


@settings(derandomize=True, database=None, deadline=None, max_examples=30)
@given(st.integers(4, 4000))
def test_a_cut_off_workbook_is_explained(length):
    with pytest.raises(InputError, match="damaged"):
        read_roster(write_xlsx({"Klas": SHEET})[:length])


def test_an_exported_list_imports_again():
    data = write_csv([["Naam", "E-mail"], ["=1+1", "een@example.org"]], "nl")
    assert read_roster(data).trainees[0].name == "=1+1"
