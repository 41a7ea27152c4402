"""In a shared run, a pass and mastery are for the person who did the work."""

import pytest

from tests.support.runs import Hands
from training.desk.services import shifts
from training.runs.modes import PRACTICE, WATCH
from training.runs.services import operations, starting
from training.runs.services.turn import states
from training.simulation.hints.advice import advise
from training.study.models import Mastery

pytestmark = pytest.mark.one_database

TOO_LITTLE = "Too little own work"


@pytest.fixture
def lobby(classroom, trainee, other_trainee, client_of):
    """`lobby(name, "I")`: the other trainee has post T, and the trainee the posts given."""

    def begun(name, *posts):
        shift = shifts.open_lobby(other_trainee, f"koog-zaandijk/{name}")
        shifts.take(other_trainee, shift.pk, "T")
        for post in posts:
            shifts.take(trainee, shift.pk, post)
        run = shifts.begin(other_trainee, shift.pk).run
        return shift, Hands(client_of(other_trainee), run), Hands(client_of(trainee), run)

    return begun


def work_together(crew, until=lambda post, command: False):
    """Follow the hints at these posts until the end, or until a command that is not given."""
    first = next(iter(crew.values()))
    while not (simulation := states.simulation_of(first.run)).done:
        hints = [(post, advise(simulation, post)[0].command) for post in crew]
        post, command = next((hint for hint in hints if hint[1]), ("", ""))
        if command and until(post, command):
            return
        if command:
            crew[post].do(command)
        else:
            assert first.post("clock", skip=True).status_code == 200


def grade_at(hands, post):
    return next(seat.grade for seat in hands.run.seats.all() if post in seat.posts)


def mastered(user):
    return set(Mastery.objects.filter(user=user).values_list("procedure", flat=True))


def test_both_who_worked_pass_and_master_it(lobby, trainee, other_trainee):
    _shift, box, other = lobby("doorgaand", "I")
    work_together({"T": box, "I": other})
    box.finish()
    assert [grade_at(box, post).passed for post in "TI"] == [True, True]
    assert mastered(trainee) and mastered(other_trainee)
    assert "from start to finish" in other.get("result").text


def test_a_post_taken_after_the_work_earns_nothing_anywhere(
    lobby, trainee, instructor, classroom, client_of
):
    shift, box, late = lobby("doorgaand")
    box.work("T")
    shifts.take(trainee, shift.pk, "I")
    box.finish()
    assert grade_at(box, "T").passed
    assert not mastered(trainee)
    teacher = client_of(instructor)
    pages = [late.get("result"), late.client.get("/runs/")]
    pages.append(teacher.get(f"/classes/{classroom.pk}/runs/", {"trainee": trainee.pk}))
    for page in pages:
        assert TOO_LITTLE in page.text
        assert "Passed" not in page.text
        assert "from start to finish" not in page.text
    (seat,) = late.client.get(f"/api/v1/runs/{late.id}/results/").json()["results"]
    assert (seat["passed"], seat["too_little_work"]) == (False, True)
    assert seat["staff_steps"] > 0


@pytest.mark.parametrize("leaves", [True, False])
def test_one_click_is_too_little(leaves, lobby, trainee):
    _shift, box, other = lobby("doorgaand", "I")
    other.do("I check venster 14")
    if leaves:
        other.post("finish")
        box.work("T")
    box.post("finish")
    other.post("finish")
    assert not grade_at(box, "I").passed
    assert grade_at(box, "I").too_little_work or not leaves
    assert not mastered(trainee)


@pytest.mark.parametrize(("procedures", "passes"), [(1, False), (7, True)])
def test_who_leaves_a_shift_keeps_the_procedures_that_they_worked(
    procedures, passes, lobby, trainee
):
    _shift, box, other = lobby("dienst", "I")
    roles = {key for key, each in box.run.station.procedures.items() if "I" in each.roles}

    def had_enough(_post, _command):
        done = [e for e in box.events() if e.kind == "completed" and e.data["procedure"] in roles]
        return len(done) >= procedures

    work_together({"T": box, "I": other}, had_enough)
    other.post("finish")
    box.work("T")
    box.finish()
    grade = grade_at(box, "I")
    assert (grade.passed, grade.too_little_work) == (passes, not passes)
    assert 0 < len(mastered(trainee)) <= procedures
    assert "from start to finish" not in other.get("result").text


def test_trying_a_watched_run_again_from_its_end_is_no_pass(classroom, library, trainee, client_of):
    run = starting.start(trainee, library["westwoud"], "doorgaand-oost", mode=WATCH)
    hands = Hands(client_of(trainee), run)
    while not hands.state()["done"]:
        hands.post("clock", skip=True)
    again = starting.start_from(trainee, run.pk, hands.run.time, mode=PRACTICE)
    assert operations.finish(trainee, again.pk).seat.grade.too_little_work
