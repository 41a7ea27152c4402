"""What a visitor is shown before they have done anything."""

from xml.etree import ElementTree

from stations.drawing.miniature import HEIGHT, WIDTH, draw_miniature
from stations.interlocking.library import load_station
from training.visits.services import showpiece


def test_the_film_passes_a_train_and_ends_as_it_began():
    station = load_station("westwoud")
    film, rest = showpiece.film(station), station.appearance(station.model.initial)
    lines = [scene["line"] for scene in film["scenes"] if scene["line"]]
    assert lines.index("Reverse handel G1.") < lines.index("Reverse handel A1.")
    assert "Last of all the signal" in [scene["title"] for scene in film["scenes"]]
    assert film["scenes"][film["still"]]["trains"]
    assert not film["scenes"][-1]["trains"]
    shown = rest | {part: to for scene in film["scenes"] for part, to in scene["parts"].items()}
    assert {part for part in rest if shown[part] != rest[part] and "handel" in part} == set()


def test_any_stations_lesson_can_be_the_kiosks_film():
    scenes = showpiece.film(load_station("hembrug"))["scenes"]
    assert any(scene["worked"] for scene in scenes)


def test_the_page_is_light_and_reads_only_the_school_and_the_editions(
    westwoud, client, django_assert_num_queries
):
    client.get("/")
    with django_assert_num_queries(2):
        answer = client.get("/", headers={"Accept-Encoding": "gzip"})
    assert len(answer.content) < 25_000
    page = client.get("/").text
    assert 'id="showpiece"' in page
    assert 'href="/course/"' in page
    assert 'aria-label="Westwoud: Track diagram"' in page


def test_a_private_reader_shows_no_station(westwoud, client, settings):
    settings.PUBLIC_READER = False
    assert "estwoud" not in client.get("/").text


def test_without_stations_there_is_still_a_way_in(db, client):
    assert "Sign in to start" in client.get("/").text


def test_a_miniature_holds_every_piece_of_track_and_names_the_neighbours():
    station = load_station("koog-zaandijk")
    drawn = ElementTree.fromstring(f"<svg>{draw_miniature(station).svg}</svg>")
    lines = drawn.find("path[@class='line']").get("d").split("M")[1:]
    points = [tuple(map(int, point.split())) for line in lines for point in line.split("L")]
    assert len(lines) == len(station.spec.layout.pieces)
    assert all(0 < x < WIDTH and 0 < y < HEIGHT for x, y in points)
    assert {name.text for name in drawn.iter("text")} == {"Wormerveer", "Zaandam"}
