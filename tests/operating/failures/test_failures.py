"""The default installation, broken in the middle of an exam."""

from contextlib import contextmanager, suppress

import psutil
import pytest
from playwright.sync_api import expect

from project import broker
from tests.operating.failures.candidates import Candidate
from tests.support import school
from tests.support.pages import browsing
from tests.support.pages.frame import Frame
from tests.support.stack import wait_for
from training.exams.models import Attempt
from training.exams.services.rules import timing


def empty_the_broker():
    assert broker.client().dbsize()
    broker.client().flushall()


def kill(server, words):
    """A web server's own child goes on answering until `serve` has ended that too."""
    victim = server.child(words)
    orphans = victim.children()
    end(victim)
    wait_for(lambda: not any(map(is_alive, orphans)))


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE
    return False


def end(victim):
    """While `serve` is held still, nobody reaps it."""
    victim.kill()
    with suppress(psutil.NoSuchProcess):
        wait_for(lambda: victim.status() == psutil.STATUS_ZOMBIE)


def kill_the_broker(embedded):
    victim = psutil.Process(embedded.call(brokers_process))
    assert victim in embedded.children()
    end(victim)


def brokers_process():
    return broker.client().info()["process_id"]


FAILURES = {
    "workers killed": lambda embedded: [kill(embedded, f"--queues {q}") for q in ("jobs", "live")],
    "schedule killed": lambda embedded: kill(embedded, " beat"),
    "web server killed": lambda embedded: kill(embedded, "granian"),
    "broker killed": kill_the_broker,
    "broker emptied": lambda embedded: embedded.call(empty_the_broker),
}


@pytest.mark.parametrize("failure", FAILURES)
def test_nothing_is_lost_or_doubled_and_everything_resumes(embedded, failure):
    with Candidate(embedded) as candidate:
        FAILURES[failure](embedded)
        candidate.wait_until_on()
    wait_for(lambda: embedded.health() == 200)
    candidate.wait_for_the_worker()
    candidate.hand_in()
    candidate.assert_undisturbed()


@contextmanager
def web_server_down(embedded):
    """`serve` is held still meanwhile, or it would have another running at once."""
    supervisor, web = psutil.Process(embedded.process.pid), embedded.child("granian")
    supervisor.suspend()
    try:
        for process in [web, *web.children(recursive=True)]:
            process.kill()
        yield
    finally:
        supervisor.resume()


def clocks(attempt_id):
    """The time given back, and the seconds for which the task has been moved on."""
    attempt = Attempt.objects.get(pk=attempt_id)
    run = attempt.responses.get(position=school.TASK).run
    return attempt.credit, (run.clocked_at - run.started_at), attempt.outages.count()


def test_an_exam_goes_on_without_worker_and_broker_and_gets_no_time_back(embedded):
    candidate, supervisor = Candidate(embedded), psutil.Process(embedded.process.pid)
    supervisor.suspend()
    try:
        kill(embedded, "--queues live")
        kill_the_broker(embedded)
        _credit, before, _outages = embedded.call(clocks, candidate.attempt)
        wait_for(
            lambda: embedded.call(clocks, candidate.attempt)[1] > before + timing.SILENCE * 1.5
        )
        candidate.write_the_right_answer()
    finally:
        supervisor.resume()
    wait_for(lambda: embedded.health() == 200)
    candidate.hand_in()
    credit, _moved, outages = embedded.call(clocks, candidate.attempt)
    assert (credit.total_seconds(), outages) == (0, 0)


def test_a_frozen_web_server_is_an_outage(embedded):
    candidate, web = Candidate(embedded), embedded.child("granian").children()[0]
    wait_for(lambda: embedded.call(broker.web_is_up))
    web.suspend()
    try:
        wait_for(lambda: not embedded.call(broker.web_is_up))
        wait_for(lambda: embedded.call(stands_still, candidate.attempt))
    finally:
        web.resume()
    candidate.write_the_right_answer()
    candidate.hand_in()
    assert embedded.call(clocks, candidate.attempt)[0] > timing.SILENCE


def stands_still(attempt_id):
    return bool(timing.read(Attempt.objects.get(pk=attempt_id)).counted)


def kept(attempt_id):
    written, task = Attempt.objects.get(pk=attempt_id).responses.order_by("position")
    return written.answer, [command.text for command in task.run.commands.all()]


def test_the_pages_say_that_they_reconnect_and_send_what_was_done_meanwhile(embedded, browser):
    candidate, windows = Candidate(embedded), browsing.Windows(browser, embedded)
    paper, box = (windows.open(candidate.username) for _ in range(2))
    paper.goto(f"/exams/attempts/{candidate.attempt}/")
    box.goto(f"/runs/{candidate.run}/")
    frame = Frame(box)

    with web_server_down(embedded):
        expect(box.get_by_text("Reconnecting…").locator("visible=true")).to_be_visible()
        box.get_by_role("button", name="handel G1: normal", exact=True).press("Enter")
        expect(box.get_by_text("Still to be sent: 1.")).to_be_visible()
        paper.locator(f"#q{school.WRITTEN}").get_by_role("textbox").fill("trekker")
        expect(paper.locator("#paper-status")).to_contain_text("no connection")

    expect(paper.locator("#paper-status")).to_have_text("All answers are saved.", timeout=90_000)
    frame.expect("T handel G1", "reversed")
    expect(box.get_by_text("Reconnecting…").locator("visible=true")).to_have_count(0)
    assert embedded.call(kept, candidate.attempt) == ("trekker", ["T reverse handel G1"])
    windows.close()
    assert windows.errors == []
