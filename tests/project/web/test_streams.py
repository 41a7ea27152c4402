from contextlib import closing
from http.client import HTTPConnection

from django.test import RequestFactory

from project import broker
from project.web.streams import tickets


def address(session, channel):
    request = RequestFactory().get("/", headers={"Cookie": f"sessionid={session}"})
    return tickets.stream_url(request, channel)


def get(stack, path, **headers):
    connection = HTTPConnection("127.0.0.1", stack.port, timeout=30)
    connection.request("GET", path, headers={"Connection": "close", **headers})
    return closing(connection.getresponse())


def test_a_stream_carries_its_own_channel_in_order(stack):
    with get(stack, stack.call(address, "mine", "here"), Cookie="sessionid=mine") as stream:
        assert stream.getheader("Content-Type") == "text/event-stream"
        for channel, number in [("here", 1), ("there", 2), ("here", 3)]:
            stack.call(broker.publish, channel, {"n": number})
        data = (line for line in stream if line.startswith(b"data"))
        assert [next(data), next(data)] == [b'data: {"n":1}\n', b'data: {"n":3}\n']


def test_an_address_serves_only_the_browser_it_was_made_for(stack):
    path = stack.call(address, "mine", "here")
    for asked, session in [(path, "another"), (path[:-4], "mine")]:
        with get(stack, asked, Cookie=f"sessionid={session}") as response:
            assert response.status == 403


def test_an_address_expires(monkeypatch):
    path = address("mine", "here")
    assert tickets.channels_of(path, "mine") == ["here"]
    monkeypatch.setattr(tickets, "VALID_SECONDS", -1)
    assert tickets.channels_of(path, "mine") == []


def test_an_oversized_request_is_refused_unread(stack):
    with get(stack, "/accounts/login/", **{"Content-Length": str(2**30)}) as response:
        assert (response.status, response.read()) == (413, b"A request may be at most 20 MB.")
