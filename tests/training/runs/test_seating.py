import pytest

from project import broker
from project.refusals import Refused
from stations import editions
from tests.support.runs import Hands
from training.runs import attendance, channels, seating, starting, states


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
    assert "refused" in [finding["code"] for finding in box.finish().grade.findings]
    assert "refused" not in [finding["code"] for finding in block.finish().grade.findings]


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
    attendance.call_the_roll()
    wall.jump(61)
    attendance.call_the_roll()
    assert (played(box), box.run.pause) == ({"T"}, "")
    assert block.get("page").status_code == 200
    assert played(box) == {"T", "Bkr"}
