import pytest

from stations.interlocking.library import bundled_slugs, load_station
from training.playback.services import record_film


@pytest.mark.parametrize("slug", bundled_slugs())
def test_every_procedure_plays_to_its_end_with_each_step_once(slug):
    station = load_station(slug)
    for procedure in station.procedures.values():
        played = record_film(station, procedure)
        shown = [step.index for frame in played.frames for step in frame.steps]
        assert played.complete, procedure.id
        assert len(shown) == len(set(shown)), procedure.id
        assert {step.index for step in procedure.steps} == set(shown), procedure.id


def test_a_closing_wait_is_played_until_the_bridge_is_locked():
    station = load_station("hembrug")
    rest, *frames = record_film(station, station.procedures["brug"]).frames
    assert frames[-1].steps == station.procedures["brug"].steps[-1:]
    assert {part: words for f in [rest, *frames] for part, words in f.parts.items()} == rest.parts


def test_a_frame_shows_its_step_done(client, library):
    address = "/stations/westwoud/editions/1/frames/van-hoorn/I/"
    frames = client.get(address, headers={"accept-language": "nl"}).json()["frames"]
    [frame] = [f for f in frames if "leg handel A1 om" in [step["text"] for step in f["steps"]]]
    assert "stop" in frames[0]["parts"]["sein.a1"].split()
    assert "clear" in frame["parts"]["sein.a1"].split()
    assert frame["trains"]
