import pytest

from tests.support.runs import Hands
from training.desk.models import Shift
from training.desk.services import choices, shifts
from training.runs.models import Run
from training.runs.services.turn import states
from training.simulation.hints.advice import advise

THROUGH = "koog-zaandijk/doorgaand"
POLL = {"HX-Request": "true"}


@pytest.fixture
def lobby(classroom, trainee, client_of):
    return client_of(trainee).post("/together/", {"offer": THROUGH}).url


@pytest.fixture
def crew(lobby, trainee, other_trainee, client_of):
    host, guest = client_of(trainee), client_of(other_trainee)
    host.post(f"{lobby}take/", {"post": "T"})
    guest.post(f"{lobby}take/", {"post": "I"})
    host.post(f"{lobby}begin/")
    run = Run.objects.get()
    return {"T": Hands(host, run), "I": Hands(guest, run)}


def work(crew, posts):
    """These posts do their work, until it is done or they wait for another."""
    hands = crew[posts[0]]
    while not (simulation := states.simulation_of(hands.run)).done:
        due = [(post, advise(simulation, post)[0].command) for post in posts]
        if step := next((each for each in due if each[1]), None):
            crew[step[0]].do(step[1])
        elif simulation.next_due() is None or hands.post("clock", skip=True).status_code != 200:
            return


def codes(hands):
    return [finding["code"] for finding in hands.finish().grade.findings]


def test_a_lobby_seats_each_at_their_post(lobby, trainee, other_trainee, client_of):
    host, guest = client_of(trainee), client_of(other_trainee)
    assert "must take a post first" in host.post(f"{lobby}begin/", follow=True).text
    host.post(f"{lobby}take/", {"post": "T"})
    assert "Somebody else works T" in guest.post(f"{lobby}take/", {"post": "T"}, follow=True).text
    assert "no such post" in guest.post(f"{lobby}take/", {"post": "Wm"}, follow=True).text
    seen = guest.post(f"{lobby}take/", {"post": "I"}, follow=True).context["seen"]
    for action in ("give-up", "begin", "close"):
        assert guest.post(f"{lobby}{action}/", {"post": "T"}).status_code == 403
    asked = {"seen": seen, "waiting": ""}
    assert guest.get(lobby, asked, headers=POLL).status_code == 204

    url = host.post(f"{lobby}begin/").url
    assert host.post(f"{lobby}begin/").url == url
    assert guest.get(lobby, asked, headers=POLL)["HX-Redirect"] == url
    run = Run.objects.get()
    assert {seat.user: seat.posts for seat in run.seats.all()} == {
        trainee: ["T"],
        other_trainee: ["I"],
    }
    assert (run.time, run.pause) == (0, "")


def test_a_latecomer_relieves_the_automatic_staff(lobby, wall, trainee, other_trainee, client_of):
    host = client_of(trainee)
    host.post(f"{lobby}take/", {"post": "T"})
    url = host.post(f"{lobby}begin/").url
    wall.wait(3)
    assert client_of(other_trainee).get(url).status_code == 404
    assert client_of(other_trainee).post(f"{lobby}take/", {"post": "I"}).url == url
    assert states.simulation_of(Run.objects.get()).played == ["T", "I"]
    assert "Other trainee" in host.get(f"{url}notes/").text


def test_only_the_one_who_dawdles_is_charged_for_the_delay(crew, wall):
    work(crew, ["T"])
    crew["T"].post("clock", speed=3)
    wall.wait(150, every=2)
    work(crew, ["T", "I"])
    assert codes(crew["T"]) == []
    assert codes(crew["I"]) == ["delay"]


def test_trying_again_is_practice_at_ones_own_post(crew):
    for hands in crew.values():
        hands.finish()
    crew["I"].client.post(crew["I"].url("again"), {"time": 0})
    again = Run.objects.get(source__isnull=False)
    assert (again.mode, states.simulation_of(again).played) == ("practice", ["I"])


def test_an_instructor_hosts_a_class_without_a_post(
    classroom, instructor, trainee, other_trainee, client_of
):
    host = client_of(instructor)
    asked = {"offer": THROUGH, "classroom": classroom.pk}
    lobby = host.post("/together/", asked).url
    assert host.post("/together/", asked).url == lobby
    assert lobby in client_of(trainee).get("/together/").text
    assert lobby not in client_of(other_trainee).get("/together/").text
    client_of(other_trainee).post(f"{lobby}take/", {"post": "I"})
    assert host.post(f"{lobby}begin/").url == lobby
    assert "Make it fail" in host.get(Run.objects.get().get_absolute_url()).text


def test_the_host_frees_a_post_and_closes_the_lobby(lobby, trainee, other_trainee, client_of):
    client_of(other_trainee).post(f"{lobby}take/", {"post": "I"})
    assert (
        "Take post I"
        in client_of(trainee).post(f"{lobby}give-up/", {"post": "I"}, follow=True).text
    )
    client_of(trainee).post(f"{lobby}close/")
    assert not Shift.objects.exists()
    waiting = client_of(other_trainee).get(lobby, headers=POLL)
    assert waiting["HX-Redirect"] == "/together/"


def test_only_work_for_several_posts_is_offered(classroom, trainee, client_of):
    stations = {offer.edition.slug for offer in shifts.offers(trainee)}
    assert {"koog-zaandijk", "alkmaar"} <= stations
    assert "westwoud" not in stations
    assert client_of(trainee).post("/together/", {"offer": "westwoud/dienst"}).status_code == 400


def test_a_post_that_only_looks_on_is_not_offered(library):
    station = library["alkmaar"].compiled()
    assert choices.busy_posts(station, station.spec.scenarios["iii-spoor-i"]) == ["T", "III"]
