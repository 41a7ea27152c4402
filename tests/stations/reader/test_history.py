import datetime
import re

import pytest

from stations.models import Station
from stations.services.history import History
from tests.support.amending import amend

HERE = "/stations/westwoud/"
IN_ART_1 = ("Four people work", "Four signallers work")


@pytest.mark.parametrize(
    ("day", "abv", "certain"),
    [
        ("1953-06-01", "4650", False),
        ("1954-01-01", "4650", True),
        ("1958-12-31", "5000", False),
        ("1960-05-21", "5000", True),
        ("1960-05-22", "6000", True),
        ("9999-12-31", "7000", True),
    ],
)
def test_the_edition_in_force_on_a_day(amended, day, abv, certain):
    found = History(amended[0].station).on(datetime.date.fromisoformat(day))
    assert (found.edition.abv, found.certain) == (abv, certain)


@pytest.mark.parametrize(
    ("address", "status", "words"),
    [
        ("", 200, ["Five people", "Amended by abv 6000", "An amendment is coming: abv 7000"]),
        ("?on=1955-01-01", 200, ["Four people", "superseded by abv 5000 (1958)"]),
        ("?on=1958-03-01", 200, ["text of this edition is lost", "may not have been in force"]),
        ("?on=1900-01-01", 404, ["No edition on record", "abv 4650"]),
        ("?on=1960-02-31", 400, ["That is not a date"]),
        ("editions/4/", 200, ["Six coöperators", "not yet in force"]),
        ("editions/3/sheet/", 200, ["text that it replaced is lost"]),
        ("editions/4/sheet/", 200, ["<del>Five people</del><ins> Six coöperators</ins>"]),
        ("compare/?from=1&to=3", 200, ["<del>Four</del>", "handel 3 must be normal"]),
        ("compare/?from=2&to=3", 404, ["whose text survives"]),
        ("compare/?from=x", 404, ["whose text survives"]),
        ("clauses/art-1/", 200, ["Five people work", "<del>Four</del>", "Not yet in force"]),
        ("history/", 200, ["Text lost", "Summary of 7000", "22 May 1960"]),
    ],
)
def test_pages_tell_which_edition_they_show(client, amended, address, status, words):
    page = client.get(HERE + address)
    assert page.status_code == status
    assert [each for each in words if each not in page.text] == []


def test_a_clause_is_not_marked_with_amendments_that_came_later(client, amended):
    assert "Amended by" not in client.get(f"{HERE}editions/1/").text
    assert "Amended by abv 7000" not in client.get(HERE).text
    assert [v.edition.abv for v in History(amended[0].station).versions("art-2")] == ["4650"]


def test_a_corrected_edition_stays_readable_and_points_on(client, amended, editor):
    wrong = amended[2]
    edit = ("text.yaml", "Five people", "Five signallers")
    right = amend(wrong, "6000", wrong.date, edit, corrects=wrong, published_by=editor)
    page = client.get(wrong.get_absolute_url()).text
    assert "Five people" in page
    assert f'href="{right.get_absolute_url()}">Read the correction' in page
    assert "Five signallers" in client.get(HERE).text
    assert "<del> people</del>" in client.get(f"{right.get_absolute_url()}sheet/").text


def corrected(edition, old, new, date=None):
    edit, links = ("text-1-general.yaml", old, new), {"corrects": edition, "based_on": edition}
    when = {"place": edition.place, "starts": edition.starts}
    return amend(edition, edition.abv, date or edition.date, edit, **links, **when)


def sheet_of(client, edition):
    """The page, and the articles that it shows as amended and as corrected."""
    page = client.get(f"{edition.get_absolute_url()}sheet/")
    results = [page.context["result"], *(each["result"] for each in page.context["corrections"])]
    return page, [[change.clause.id for change in result.clauses] for result in results]


def test_a_correction_leaves_the_amendment_on_its_sheet(client, library):
    original = library["koog-zaandijk"]
    page, (amended,) = sheet_of(client, original)
    previous = page.context["before"]
    assert (previous.abv, "art-5" in amended, "art-1" in amended) == ("8541", True, False)
    once = corrected(original, *IN_ART_1)
    twice = corrected(once, IN_ART_1[1], IN_ART_1[0], date="1967")
    page, shown = sheet_of(client, once)
    assert (page.context["before"], shown) == (previous, [["art-1", *amended], ["art-1"]])
    assert "What was corrected on" in page.text
    page, shown = sheet_of(client, twice)
    assert (page.context["before"], shown) == (previous, [amended, ["art-1"], ["art-1"]])
    assert re.search(rb"<del>1966</del>\s+<ins>1967</ins>", page.content)
    listed = client.get("/stations/koog-zaandijk/history/").text
    assert listed.count("1966 (replaced by a correction)</option>") == 4
    assert "1967</option>" in listed


def test_correcting_an_earlier_edition_adds_nothing_to_a_later_amendment(client, library):
    later = library["koog-zaandijk"]
    page, shown = sheet_of(client, later)
    corrected(page.context["before"], *IN_ART_1)
    assert sheet_of(client, later)[1] == shown
    assert later not in [version.edition for version in History(later.station).versions("art-1")]
    again = amend(later, "8857", "1967", corrects=later, place=later.place)
    assert (sheet_of(client, later)[1], sheet_of(client, again)[1]) == (shown, [*shown, []])


def test_only_members_see_who_published(client, client_of, trainee, editor, amended):
    assert f"{editor}," in client_of(trainee).get(f"{HERE}history/").text
    assert f"{editor}," not in client.get(f"{HERE}history/").text


@pytest.mark.parametrize(
    ("slug", "record"),
    [
        ("westwoud", [("4650", "", "1953", False)]),
        (
            "koog-zaandijk",
            [
                ("8370", "", "", True),
                ("8401", "", "", True),
                ("8541", "", "1965", False),
                ("8857", "1", "1966", False),
            ],
        ),
        (
            "hembrug",
            [
                ("4999", "", "", True),
                ("5136", "1", "1955-04-06", True),
                ("5448", "2", "1956-01-11", False),
            ],
        ),
        ("alkmaar", [("", "", "1968", False)]),
        ("zaandam", [("", "", "", False)]),
    ],
)
def test_the_real_history_is_loaded(library, slug, record):
    history = History(Station.objects.get(slug=slug))
    assert [(e.abv, e.sheet, e.date, e.lost) for e in history.standing] == record
