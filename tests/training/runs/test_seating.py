import pytest

from project import broker
from project.refusals import Refused
from stations.services import editions
from tests.support.runs import Hands
from training.runs.services import attendance, seating, starting
from training.runs.services.turn import channels, states


@pytest.fixture
def crew(library, wall, trainee, other_trainee, client_of):
    """Westwoud, with a second trainee at the block post."""
    old = library["westwoud"]
    manned = "    name: Blokker\n    playable: true\n"
    files = {name: text.replace("    name: Blokker\n", manned) for name, text in old.files.items()}
    entry = old.compiled().spec.editions[-1]
    edition = editions.record(old.station, entry, files, starts=old.starts)
    run = starting.start(trainee, edition, "stoptrein-oost", ["t"], seed=1)
    seating.join(other_trainee, run.pk, ["Bkr"])
    return Hands(client_of(trainee), run), Hands(client_of(other_trainee), run)


def played(hands):
    return set(states.simulation_of(hands.run).played)


def test_each_works_and_is_graded_on_their_own_post(crew, editor):
    box, block = crew
    with pytest.raises(Refused, match="Somebody else works Bkr"):
        seating.join(editor, box.id, ["Bkr"])
    assert block.send("T close overweg").status_code == 400
    assert not box.send("T reverse handel A1").json()["accepted"]
    assert box.post("discard").status_code == 403
    box.finish()
    assert "refused" not in [finding["code"] for finding in block.finish().grade.findings]
    assert "refused" in [finding["code"] for finding in box.finish().grade.findings]


def test_finishing_early_only_leaves_while_others_are_at_work(crew):
    box, block = crew
    assert block.post("finish").json() == {"url": block.url("left")}
    assert (box.run.live, played(box)) == (True, {"T"})
    assert "Take my post back" in block.get("left").text
    assert block.post("finish").json() == {"url": block.url("left")}
    box.work("T")
    assert box.finish().grade.passed
    assert block.get("left").url == block.url("result")


def test_nobody_hurries_the_clock_past_a_colleague(crew):
    box, _block = crew
    assert "at most 3" in box.post("clock", speed=20).json()["error"]
    assert box.post("clock", speed=3).status_code == 200
    answers = [box.post("clock", skip=True) for _ in range(3)]
    assert "Post Bkr has something to do" in answers[-1].json()["error"]


def test_the_staff_work_a_post_that_is_left(crew, trainee, other_trainee):
    box, block = crew
    seating.leave(other_trainee, box.id)
    assert block.send("Bkr announce T").status_code == 409
    with pytest.raises(Refused, match="last one"):
        seating.leave(trainee, box.id)
    box.work("T")
    assert box.finish().grade.passed


def test_who_is_gone_is_relieved_until_they_open_the_page(crew, wall, trainee, monkeypatch):
    box, block = crew
    listening = {channels.of_seat(box.run.seats.get(user=trainee).pk)}
    monkeypatch.setattr(broker, "listened_to", lambda names: listening)
    attendance.check_attendance()
    wall.jump(61)
    attendance.check_attendance()
    assert (played(box), box.run.pause) == ({"T"}, "")
    assert block.get("page").status_code == 200
    assert played(box) == {"T", "Bkr"}
