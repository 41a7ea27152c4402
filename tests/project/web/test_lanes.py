"""Who waits for whom: in a queue, and on a real server whose slow work stands still."""

import asyncio
import html
import re
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from io import BytesIO
from threading import Event
from urllib.parse import urlencode

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from project.web.lanes import dispatch, gateway, marks
from project.web.lanes.marks import Kind
from project.web.lanes.queues import FairQueue, Full, Limits
from tests.support.cast import PASSWORD
from tests.support.pages.browsing import LAPTOP, assert_accessible, click_and_type
from tests.support.stack import wait_for

RUN = "0b9e7c1e-0000-4000-8000-000000000000"
BOOKLET = "/stations/westwoud/editions/1/booklet/"
TOKEN = "a" * 32


def run(coroutine):
    """On another thread, because the browser keeps an event loop running on this one."""
    with ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, coroutine).result()


def served(arrivals, **limits):
    """What becomes of requests that arrive together, each given as its address and name."""
    usual = {"places": 1, "places_each": 1, "visitor": 9, "nameless": 9, "address": 99}
    queue, outcomes = FairQueue(Limits(**usual | limits)), []

    async def ask(who):
        try:
            async with queue.turn(who[0], who[1:]):
                outcomes.append(who)
                await asyncio.sleep(0)
        except Full as full:
            outcomes.append(f"{who}:{429 if full.own_doing else 503}")

    async def together():
        await asyncio.gather(*map(ask, arrivals.split()))

    run(together())
    assert not queue._addresses
    return " ".join(outcomes)


def test_visitors_behind_one_address_take_turns():
    assert served("a1 a1 a1 a1 a2 a3") == "a1 a1 a2 a3 a1 a1"


def test_posing_as_many_visitors_gets_one_share():
    assert served("a1 a2 a3 a4 b1 b1") == "a1 a2 b1 a3 b1 a4"


def test_a_visitor_leaves_the_other_places_free():
    assert served("a1 a1 a2", places=2) == "a1 a2 a1"


def test_beyond_a_limit_is_refused_at_once_and_nobody_else():
    assert served("a1 a1 a1 a2", visitor=2) == "a1 a1:429 a1 a2"
    assert served("a a a1", nameless=1) == "a a:429 a1"
    assert served("a1 a2 a3 b1", address=2) == "a1 a3:503 a2 b1"
    assert served("a1 b1 c1 d1 e1", address=1) == "a1 e1:503 b1 c1 d1"


def test_waiting_for_ones_own_request_is_no_delay_and_giving_up_frees_the_place():
    async def story():
        queue, clock = FairQueue(Limits(1, 1, 9, 9, 9)), asyncio.get_running_loop().time

        async def ask(name):
            async with queue.turn("a", name) as since:
                return since

        async with queue.turn("a", "1"):
            gone, own, other = (asyncio.create_task(ask(name)) for name in "312")
            await asyncio.sleep(0.01)
            gone.cancel()
            released = clock()
        assert await other < released <= await own

    run(story())


@pytest.mark.parametrize(
    ("request_line", "kind"),
    [
        (f"POST /runs/{RUN}/commands/", Kind.URGENT),
        (f"POST /api/v1/runs/{RUN}/commands/", Kind.URGENT),
        (f"GET /api/v1/runs/{RUN}/state/", Kind.URGENT),
        (f"GET /api/v1/runs/{RUN}/state/?%74ime=5", Kind.SLOW),
        (f"GET /exams/attempts/{RUN}/state/", Kind.URGENT),
        (f"POST /exams/attempts/{RUN}/answers/1/", Kind.URGENT),
        (f"PUT /api/v1/attempts/{RUN}/answers/1/", Kind.URGENT),
        (f"POST /exams/attempts/{RUN}/submit/", Kind.URGENT),
        ("GET /accounts/login/", Kind.PAGES),
        ("POST /accounts/login/", Kind.PASSWORDS),
        ("POST /join/ABCD-2345/", Kind.PASSWORDS),
        ("GET /study/zaandam/failures/", Kind.PAGES),
        ("POST /study/zaandam/failures/", Kind.SLOW),
        ("POST /classes/1/import/", Kind.SLOW),
        ("POST /admin/stations/draft/import/", Kind.SLOW),
        ("GET /api/schema/", Kind.SLOW),
        ("GET /static/js/site.js", Kind.FILES),
        ("GET /nowhere", Kind.PAGES),
    ],
)
def test_each_request_has_its_lane(request_line, kind):
    method, path, query = re.fullmatch(r"(\w+) ([^?]*)\??(.*)", request_line).groups()
    environ = {"REQUEST_METHOD": method, "PATH_INFO": path, "QUERY_STRING": query}
    assert marks.kind_of(environ) is kind


def test_a_header_cannot_pose_as_the_proxys():
    headers = [(b"x-forwarded-for", b"127.0.0.2"), (b"x_forwarded_for", b"127.0.0.3")]
    scope = {"method": "GET", "path": "/", "query_string": b"", "http_version": "1.1"}
    assert gateway.environ_of(scope | {"headers": headers})["HTTP_X_FORWARDED_FOR"] == "127.0.0.2"


def send(stack, path, cookie="", form=None, **headers):
    if form:
        headers["Content-Type"] = "application/x-www-form-urlencoded"
    with closing(HTTPConnection("127.0.0.1", stack.port, timeout=90)) as connection:
        body = form and urlencode(form)
        connection.request("POST" if form else "GET", path, body, {"Cookie": cookie, **headers})
        answer = connection.getresponse()
        answer.text = html.unescape(answer.read().decode())
        return answer


def slow_processes(stack):
    web = stack.child("granian")
    return [each for each in web.children(recursive=True) if each.nice() > web.nice()]


def next_to_work(stack):
    """The slow process that worked last, and so gets the next request too."""
    assert send(stack, BOOKLET).status == 200
    before = {each: sum(each.num_ctx_switches()) for each in slow_processes(stack)}
    assert send(stack, BOOKLET).status == 200
    return wait_for(lambda: [p for p in before if sum(p.num_ctx_switches()) > before[p]])[0]


@contextmanager
def jammed(stack, cookie=""):
    """This visitor has two slow requests under way, which last until the end of the block."""
    stopped = next_to_work(stack)
    with ThreadPoolExecutor(3) as senders:
        try:
            stopped.suspend()
            asked = [senders.submit(send, stack, BOOKLET, cookie) for _ in range(3)]
            (refused,), _waiting = wait(asked, 60, FIRST_COMPLETED)
            yield refused.result()
        finally:
            stopped.resume()
    assert sorted(each.result().status for each in asked) == [200, 200, 429]


def test_a_classroom_behind_one_address_all_get_in(stack):
    name = stack.new_user(password=PASSWORD)

    def sign_in(_pupil):
        cookie = send(stack, "/accounts/login/").headers["Set-Cookie"].split(";")[0]
        form = {"username": name, "password": PASSWORD, "csrfmiddlewaretoken": cookie[-32:]}
        return send(stack, "/accounts/login/", cookie, form).status

    with ThreadPoolExecutor(40) as pupils:
        assert set(pupils.map(sign_in, range(40))) == {302}


def test_slow_work_that_stands_still_holds_up_nothing_else(stack):
    name = stack.new_user(password=PASSWORD)
    form = {"username": name, "password": PASSWORD, "csrfmiddlewaretoken": TOKEN}
    with jammed(stack) as refused:
        assert "tries again by itself" in refused.text
        assert int(refused.headers["Refresh"]) >= int(refused.headers["Retry-After"]) > 0
        assert stack.health() == send(stack, "/stations/").status == 200
        assert send(stack, "/accounts/login/", f"csrftoken={TOKEN}", form).status == 302
        in_dutch = send(stack, BOOKLET, **{"HX-Request": "true", "Accept-Language": "nl"})
        assert (in_dutch.status, in_dutch.text[:25]) == (429, '{"error": "De server is n')
        # With the cookie that came with the refusal, a classmate is a visitor of their own.
        assert send(stack, BOOKLET, refused.headers["Set-Cookie"].split(";")[0]).status == 200


@pytest.mark.one_database
def test_a_slow_process_that_dies_is_replaced(stack):
    assert send(stack, BOOKLET).status == 200
    victims = slow_processes(stack)
    for process in victims:
        process.kill()
    wait_for(lambda: not any(process.is_running() for process in victims))
    assert send(stack, BOOKLET).status == 200


@pytest.mark.one_database
def test_a_refused_form_comes_back_with_what_was_typed(stack, open_page):
    page = open_page(stack.new_user("instructor"), viewport=LAPTOP)
    page.goto(reverse("questions:import"))
    click_and_type(page.locator("#pasted"), 'Is <b> "één" & only?\nA. Yes\nB. No\nANSWER: A')
    session = next(each["value"] for each in page.context.cookies() if each["name"] == "sessionid")
    with jammed(stack, f"sessionid={session}"):
        page.get_by_role("button", name="Preview").click()
        expect(page.get_by_text("What you filled in has been kept.")).to_be_visible()
        assert_accessible(page)
    page.get_by_role("button", name="Send again").click()
    expect(page.get_by_role("cell", name='"één" & only?')).to_be_visible()


def test_guests_take_no_place_from_a_candidate_and_wait_for_theirs(monkeypatch):
    monkeypatch.setattr(dispatch, "Processes", lambda application: None)
    monkeypatch.setattr(dispatch, "GUESTS_GIVE_WAY_SECONDS", 60)
    begun, gates = [], {"guest-0": Event(), "candidate": Event()}

    def application(environ, start_response):
        begun.append(name := environ["HTTP_COOKIE"].removeprefix("sessionid="))
        assert name not in gates or gates[name].wait(30)
        start_response("200 OK", [])
        return BytesIO()

    async def story():
        lanes = dispatch.Lanes(application)

        def command(name):
            sent = {"REQUEST_METHOD": "POST", "PATH_INFO": f"/runs/{RUN}/commands/"}
            return asyncio.create_task(
                lanes.answer(sent | {"HTTP_COOKIE": f"sessionid={name}"}, b"")
            )

        guests = [command(f"guest-{number}") for number in range(9)]
        await asyncio.to_thread(wait_for, lambda: begun)
        candidate = command("candidate")
        await command("neighbour")
        gates["guest-0"].set()
        await guests[0]
        await command("neighbour")
        assert sorted(begun) == ["candidate", "guest-0", "neighbour", "neighbour"]
        gates["candidate"].set()
        await asyncio.gather(candidate, *guests)

    run(story())
    assert len(begun) == 12
