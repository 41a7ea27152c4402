"""Editions that were published under an earlier proof, and proofs that need not be made twice."""

import datetime
from contextlib import suppress

import pytest

from stations.editing import tasks
from stations.editing.services import changing, checking, contents, starting, submitting
from stations.models import Proof
from stations.proof import verify
from stations.services import proofs
from tests.support import exams
from tests.support.editing import publish, replace, submit, work
from tests.support.published import TARN, published_by_1_0_0
from tests.support.runs import Wall
from training.classes.services import operations as classes
from training.exams.services import sitting
from training.runs.models import Run
from training.runs.services import starting as run_starting

TOLD = "A newer proof finds"


def tarn(editor, length, year):
    files = {"station.yaml": TARN.replace("length: 200", f"length: {length}")}
    return published_by_1_0_0(editor, files=files, starts=datetime.date(year, 1, 1))


def proof_tab(client, edition):
    return client.get(f"{edition.get_absolute_url()}proof/").text


@pytest.fixture
def unsafe(editor, draft):
    """The template, but its barriers can be opened before a train."""
    replace(editor, draft, "apparatus.yaml", "needs: overweg", "only_if: overweg")
    edition = published_by_1_0_0(editor, "halte", draft.files)
    tasks.renew_proofs()
    return edition


def test_a_station_that_was_proved_without_trains_is_now_unsafe(editor, trainee, client_of):
    edition, client = published_by_1_0_0(editor), client_of(editor)
    page = proof_tab(client, edition)
    for words in ("none of the 3 dangers", "Bridge.", "Drivers stop.", "being proved again"):
        assert words in page
    assert TOLD not in client.get("/admin/").text

    tasks.renew_proofs()
    assert edition.station.current_edition() == edition
    for address in ("/", "/admin/", starting.amend(editor, edition).get_absolute_url()):
        assert f"{TOLD} Tarn, edition 1 unsafe" in client.get(address).text
    assert TOLD not in client.get(starting.new_station(editor, "x", "X").get_absolute_url()).text
    assert TOLD not in client_of(trainee).get("/").text
    page = proof_tab(client_of(trainee), edition)
    assert "today’s proof does not show it safe" in page
    assert "banner success" not in page
    address = f"/admin/stations/draft/proof/{edition.pk}/"
    assert address in client.get("/").text
    assert "Watch it happen" in client.get(address).text
    assert "T reverse handel 1" in client.get(f"{address}?drill").text


def test_editors_are_told_until_a_proved_edition_takes_over(editor, unsafe, client_of, monkeypatch):
    draft = starting.amend(editor, unsafe)
    assert work(submit(editor, draft)).status == "refused"
    replace(editor, draft, "apparatus.yaml", "only_if: overweg", "needs: overweg")
    wall = Wall(monkeypatch)
    publish(editor, draft, date=str(wall.now.date() + datetime.timedelta(days=2)))
    page = client_of(editor).get(draft.reviews.first().get_absolute_url()).text
    assert "could not be compared with edition 1" in page
    assert TOLD in client_of(editor).get("/").text
    wall.jump(3 * 24 * 3600)
    assert TOLD not in client_of(editor).get("/").text
    assert "Unsafe:" in proof_tab(client_of(editor), unsafe)


def test_an_unsafe_edition_is_still_read_run_and_examined_on(
    unsafe, instructor, trainee, client_of, monkeypatch
):
    assert proofs.not_proved() == [(unsafe, "unsafe")]
    assert client_of(trainee).get(unsafe.get_absolute_url()).status_code == 200
    wall, run = Wall(monkeypatch), run_starting.start(trainee, unsafe, "one-train", seed=1)
    exams.work(wall, trainee, run)
    classroom = classes.create(instructor, "Class")
    classes.join(trainee, classroom.code)
    exam = exams.set_exam(instructor, classroom, [exams.task(unsafe, "one-train")], unsafe)
    attempt = sitting.start(trainee, exam.pk)
    exams.work(wall, trainee, sitting.start_task(trainee, attempt.pk, 1))
    sitting.submit(trainee, attempt.pk)
    assert [(run.edition, run.live) for run in Run.objects.all()] == [(unsafe, False)] * 2


def test_all_are_proved_again_and_those_in_force_first(editor):
    past, current, coming = (
        tarn(editor, n, year) for n, year in enumerate((2001, 2002, 2999), 201)
    )
    Proof.objects.filter(pk=past.content_id).delete()
    assert [proofs.renew() for _ in range(4)] == [current, coming, past, None]
    assert proofs.not_proved() == [(current, "unsafe"), (coming, "unsafe")]
    assert proofs.report_of(past).verdict == "unsafe"


def test_an_undecided_edition_is_not_tried_again(editor, client_of, monkeypatch):
    edition = published_by_1_0_0(editor)
    monkeypatch.setattr(proofs, "verify", lambda station: verify(station, seconds=0))
    assert [proofs.renew(), proofs.renew()] == [edition, None]
    assert "leaves Tarn, edition 1 undecided" in client_of(editor).get("/admin/").text
    assert "Undecided:" in proof_tab(client_of(editor), edition)


@pytest.mark.parametrize("fault", [MemoryError, SystemExit])
def test_a_proof_that_breaks_off_holds_up_no_other_and_is_given_up(editor, monkeypatch, fault):
    past, current, wall, tries = (
        tarn(editor, 201, 2001),
        tarn(editor, 202, 2002),
        Wall(monkeypatch),
        [],
    )

    def failing(station):
        if station is current.compiled():
            tries.append(station)
            raise fault
        return verify(station)

    def turn():
        """`SystemExit` stands for the death of the worker."""
        with suppress(SystemExit):
            tasks.renew_proofs()

    monkeypatch.setattr(proofs, "verify", failing)
    turn()
    turn()
    assert (len(tries), proofs.outdated(past), proofs.outdated(current)) == (1, False, True)
    for _ in range(4):
        wall.jump(proofs.SILENCE.seconds + 1)
        turn()
    assert (len(tries), proofs.not_proved()) == (2, [(current, "undecided")])


def test_an_edition_that_no_longer_compiles_is_told_with_its_mistake(
    editor, client_of, monkeypatch
):
    edition = published_by_1_0_0(editor, files={"station.yaml": TARN.replace("works:", "wroks:")})
    wall = Wall(monkeypatch)
    for _ in range(3):
        tasks.renew_proofs()
        wall.jump(proofs.SILENCE.seconds + 1)
    assert (proofs.renew(), proofs.not_proved()) == (None, [(edition, "undecided")])
    assert "wroks" in client_of(editor).get(f"/admin/stations/draft/proof/{edition.pk}/").text


def test_a_model_is_proved_once_however_it_is_worded(editor, draft, monkeypatch):
    proved = []
    for module in (checking, proofs):
        monkeypatch.setattr(module, "verify", lambda each: proved.append(each) or verify(each))
    work(submitting.submit(editor, draft.pk, draft.version))
    first = publish(editor, draft)
    draft.reviews.all().delete()
    reworded = starting.amend(editor, first)
    replace(editor, reworded, "station.yaml", "A post with one signal", "A box with one signal")
    second = publish(editor, reworded)
    assert (len(proved), proofs.report_of(second).proved) == (1, True)
    unlocked = starting.amend(editor, second)
    replace(editor, unlocked, "apparatus.yaml", "needs: overweg", "only_if: overweg")
    assert work(submit(editor, unlocked)).proof["verdict"] == "unsafe"


def test_a_bundled_proof_serves_a_change_of_wording(editor, westwoud):
    draft = starting.amend(editor, westwoud)
    replace(editor, draft, "text.yaml", "Four people", "Five people")
    assert proofs.already_proved(contents.read(draft.files, draft.slug).station).promises
    replace(editor, draft, "promises.yaml", "trekker 8 out and sein B stop", "sein B stop")
    assert proofs.already_proved(contents.read(draft.files, draft.slug).station) is None


def test_the_review_names_what_is_needless_and_what_is_no_longer_promised(editor, draft, client_of):
    keeps = "overweg closed while handel A reversed"
    promise = f"promises: [{{clause: art-1, keeps: {keeps}, post: T, text: Shut.}}]"
    changing.save_file(editor, draft.pk, "claims.yaml", promise, "")
    draft = starting.amend(editor, publish(editor, draft))
    assumed = "assumptions: [{clause: art-1, seen_free: sein A, text: T looks first.}]"
    replace(editor, draft, "claims.yaml", promise, assumed)
    spare = "  sein X: {post: T, at: road-e, facing: left, shows: {clear: never}}\n  rail 1:"
    replace(editor, draft, "layout.yaml", "  rail 1:", spare)
    review = work(submitting.submit(editor, draft.pk, draft.version))
    page = client_of(editor).get(review.get_absolute_url()).text
    assert "This promise is dropped: ‘Shut.’" in page
    assert "New assumption: ‘T looks first.’" in page
    assert review.proof["needless"][0]["text"]["en"] in page.partition("Assumed without need")[2]
