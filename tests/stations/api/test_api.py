import pytest
from django.core.management import call_command

HERE = "/api/v1/stations/westwoud/"


def test_stations_name_their_edition_in_force(client, amended, django_assert_num_queries):
    with django_assert_num_queries(3):
        stations = client.get("/api/v1/stations/").json()["results"]
    assert {"slug": "westwoud", "name": "Westwoud", "current_edition": 3} in stations
    assert client.get(HERE).json()["current_edition"] == 3


def test_editions_come_in_the_order_of_history(client, amended):
    editions = client.get(f"{HERE}editions/").json()["results"]
    assert [(e["abv"], e["status"], e["lost"]) for e in editions] == [
        ("4650", "superseded", False),
        ("5000", "superseded", True),
        ("6000", "current", False),
        ("7000", "future", False),
    ]


def test_an_edition_has_its_content_and_a_lost_one_none(client, amended):
    edition = client.get(f"{HERE}editions/3/").json()
    assert edition["clauses"][0]["body"]["en"].startswith("Five people")
    assert edition["files"] == amended[2].files
    assert "T.trekker.8" in [part["id"] for part in edition["parts"]]
    assert edition["procedures"][0]["steps"][0]["post"] == "Hn"
    lost = client.get(f"{HERE}editions/2/").json()
    assert (lost["lost"], lost["clauses"], lost["files"]) == (True, [], {})


def test_the_edition_in_force(client, amended):
    assert client.get(f"{HERE}in-force/").json()["edition"]["abv"] == "6000"
    then = client.get(f"{HERE}in-force/?on=1953-07-01").json()
    assert (then["edition"]["abv"], then["certain"]) == ("4650", False)


def test_a_comparison(client, amended):
    result = client.get(f"{HERE}compare/?from=1&to=3").json()
    assert result["marks"]["changed"] == ["T.handel.a1"]
    assert [(c["topic"], c["change"]) for c in result["changes"]] == [("locking", "added")]
    assert result["clauses"][0]["wording"]["en"][1]["runs"][0] == {
        "change": "removed",
        "text": "Four",
    }


@pytest.mark.parametrize(
    ("address", "status", "key"),
    [
        ("in-force/?on=soon", 400, "on"),
        ("in-force/?on=1900-01-01", 404, "detail"),
        ("compare/?from=1", 400, "to"),
        ("compare/?from=1&to=2", 409, "detail"),
        ("compare/?from=1&to=99", 404, "detail"),
        ("editions/99/", 404, "detail"),
    ],
)
def test_bad_requests_say_what_is_wrong(client, amended, address, status, key):
    answer = client.get(HERE + address)
    assert (answer.status_code, list(answer.json())) == (status, [key])


def test_nothing_can_be_written(client_of, editor, amended):
    assert client_of(editor).delete(f"{HERE}editions/3/").status_code == 405


def test_a_private_reader_has_a_private_api(client, client_of, trainee, library, settings):
    settings.PUBLIC_READER = False
    assert client.get(f"{HERE}editions/1/").status_code == 401
    assert client_of(trainee).get(f"{HERE}editions/1/").status_code == 200


def test_the_schema_is_valid_and_served(client, db, tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", file=str(tmp_path / "api.yaml"))
    assert b"/api/v1/stations/{slug}/compare/" in client.get("/api/schema/").content
