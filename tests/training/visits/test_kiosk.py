"""The kiosk: what it offers, what it keeps out, and that it lasts all day."""

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.test import Client

from project.accounts.models import User
from project.config import environment
from project.web.lanes import marks
from project.web.streams import tickets
from tests.support.runs import Hands
from training.runs.models import Run
from training.runs.services import starting
from training.visits import tasks
from training.visits.services import kiosk

MUSEUM = "https://museum.example.org"


@pytest.fixture(autouse=True)
def _offers(westwoud, settings):
    settings.KIOSK = ["westwoud/lesson", "westwoud/stoptrein-oost", "westwoud/gone", "nowhere/a"]
    settings.KIOSK_SITES = [MUSEUM]


def choose(client, offer="westwoud/stoptrein-oost", **more):
    return client.post("/kiosk/start/", {"offer": offer, **more}, "application/json")


def visit(client=None, **choice):
    client = client or Client(enforce_csrf_checks=True)
    url = choose(client, **choice).json()["url"]
    return Hands(client, Run.objects.get(pk=url.split("/")[-2]))


def test_a_visit_needs_no_cookie_and_can_be_tried_again():
    hands = visit(guided=False, language="nl")
    assert 'lang="nl"' in hands.get("page").text
    hands.work("T")
    hands.post("finish")
    assert hands.run.seats.get().grade.passed
    result = hands.get("result").text
    ways_out = ("/accounts/", '"/study/', "/course/skip/", "/drill/", 'href="/"')
    assert not [way for way in ways_out if way in result]
    again = hands.client.post(hands.url("again"), {"time": 0}, follow=True)
    assert again.status_code == 200
    assert MUSEUM in again["Content-Security-Policy"]
    assert not hands.client.cookies


def test_only_what_was_chosen_is_offered(client):
    page = client.get("/kiosk/").text
    assert "Your first train" in page
    assert "Uw eerste trein" in page
    assert "Two trains cross" not in page
    assert kiosk.unknown_names() == ["westwoud/gone", "nowhere/a"]
    for answer in (
        choose(client, "westwoud/kruising"),
        choose(client, "westwoud/gone"),
        client.post("/kiosk/start/", '{"offer": "westwoud/lesson"}', "text/plain"),
    ):
        assert answer.status_code == 400
    assert not User.objects.exists()


def test_named_sites_may_frame_the_kiosk_and_nothing_else(westwoud, trainee, client_of):
    client, own = client_of(trainee), starting.start(trainee, westwoud, "kruising")
    for url in ("/kiosk/", visit(client).url("page")):
        answer = client.get(url)
        assert answer["Content-Security-Policy"].endswith(f"frame-ancestors 'self' {MUSEUM}")
        assert "X-Frame-Options" not in answer
        assert trainee.name not in answer.text
    for url in ("/", "/stations/", "/accounts/login/", "/runs/", own.get_absolute_url()):
        answer = client.get(url)
        assert answer["Content-Security-Policy"].endswith("frame-ancestors 'none'")
        assert answer["X-Frame-Options"] == "DENY"
    client.post(f"/kiosk/leave/{own.pk}/")
    assert client.get(own.get_absolute_url()).status_code == 200


def test_a_visit_is_a_guests_whoever_is_signed_in(trainee, client_of):
    hands = visit(client_of(trainee))
    assert hands.run.of_guest
    assert not trainee.seats.exists()
    sent = {"PATH_INFO": hands.url("commands"), "HTTP_COOKIE": "sessionid=abc"}
    assert marks.lane_of(sent) is marks.Kind.GUESTS
    assert tickets.channels_of(hands.state()["stream"], hands.client.cookies["sessionid"].value)
    assert hands.send("fault venster 5", to="directives").status_code == 404


def test_it_runs_all_day_beside_the_limits_on_guests(settings, monkeypatch, client):
    settings.MAX_GUESTS = settings.ARRIVALS_PER_HOUR = 1
    monkeypatch.setattr(kiosk, "MOST_AT_ONE_ADDRESS", 2)
    visits = [visit(offer="westwoud/lesson") for _ in range(4)]
    assert [hands.get("state").status_code for hands in visits] == [404, 404, 200, 200]
    assert client.post("/accounts/guest/").status_code == 302
    settings.GUESTS = False
    for _ in range(2):
        assert client.post(f"/kiosk/leave/{visits[2].id}/").status_code == 200
    assert Run.objects.get().pk == visits[3].id
    assert visit().get("state").status_code == 200


def test_a_full_kiosk_ends_only_a_visit_that_was_left_alone(monkeypatch, wall):
    monkeypatch.setattr(kiosk, "MOST_VISITS", 2)
    busy, left = visit(), visit()
    assert choose(Client()).status_code == 429
    wall.jump(121)
    busy.do("T reverse handel 1")
    visit()
    assert (busy.get("state").status_code, left.get("state").status_code) == (200, 404)
    wall.jump(1800)
    busy.do("T normal handel 1")
    wall.jump(200)
    tasks.clear_kiosk()
    assert Run.objects.get().pk == busy.id


def test_without_the_setting_there_is_no_kiosk(settings, client):
    hands = visit()
    settings.KIOSK = []
    assert client.get("/kiosk/").status_code == choose(client).status_code == 404
    assert hands.get("state").status_code == 401


def test_a_wrong_setting_is_named(monkeypatch):
    monkeypatch.setenv("SITES", f"{MUSEUM}/, https://*.example.org:8443")
    assert environment.sites("SITES") == [MUSEUM, "https://*.example.org:8443"]
    for site in ("*", "museum.example.org", f"{MUSEUM}/page", f"{MUSEUM};sandbox"):
        monkeypatch.setenv("SITES", site)
        with pytest.raises(ImproperlyConfigured, match="SITES must"):
            environment.sites("SITES")
    for offers, public in (("westwoud", True), ("westwoud/lesson", False)):
        monkeypatch.setenv("SEINHUIS_KIOSK", offers)
        with pytest.raises(ImproperlyConfigured, match="SEINHUIS_KIOSK"):
            environment.kiosk_offers(public)
