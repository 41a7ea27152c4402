import html
import re
import socket
from contextlib import ExitStack

import pytest
from rest_framework.authtoken.models import Token

from project.web import limits
from tests.support.cast import PASSWORD


@pytest.fixture
def three_a_minute(settings, monkeypatch):
    settings.REQUESTS_PER_MINUTE = 3
    monkeypatch.setattr(limits, "_allowances", limits.Allowances())


def test_an_allowance_comes_back_evenly_and_refusals_cost_nothing():
    allowances = limits.Allowances()
    moments = [0, 0, 0, 0, 5, 20, 20, 1000, 1000, 1000, 1000]
    waits = [allowances.spend("someone", 3, now) for now in moments]
    assert waits == [0, 0, 0, 20, 15, 0, 20, 0, 0, 0, 20]


def test_one_busy_account_is_refused_and_not_its_classroom(
    three_a_minute, client, client_of, trainee, other_trainee
):
    busy = client_of(trainee)
    *allowed, refused = (busy.get("/accounts/") for _ in range(4))
    assert [response.status_code for response in (*allowed, refused)] == [200, 200, 200, 429]
    assert "At most 3 requests a minute" in refused.text
    assert 0 < int(refused["Retry-After"]) <= 20
    assert client_of(other_trainee).get("/accounts/").status_code == 200
    assert client.get("/accounts/login/").status_code == 200


def test_the_api_counts_by_token(three_a_minute, client, trainee, other_trainee):
    def statuses(user):
        headers = {"Authorization": f"Token {Token.objects.create(user=user).key}"}
        return [client.get("/api/v1/stations/", headers=headers).status_code for _ in range(4)]

    assert statuses(trainee) == statuses(other_trainee) == [200, 200, 200, 429]


@pytest.mark.parametrize(("proxies", "status"), [(1, 302), (0, 429)])
def test_only_our_own_proxy_can_tell_visitors_apart(client, trainee, settings, proxies, status):
    def sign_in(password, forwarded):
        form = {"username": "trainee", "password": password}
        return client.post("/accounts/login/", form, headers={"X-Forwarded-For": forwarded})

    settings.PROXIES = proxies
    for number in range(10):
        sign_in("wrong", f"127.0.1.{number}, 127.0.0.2")
    assert sign_in(PASSWORD, "127.0.0.2").status_code == 429
    assert sign_in(PASSWORD, "127.0.0.3").status_code == status


def test_slow_senders_hold_up_nobody(stack):
    half = (
        b"POST /accounts/login/ HTTP/1.1\r\nHost: localhost\r\nCookie: csrftoken=%s\r\n"
        b"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: 9\r\n\r\nuser"
    ) % (b"a" * 32)
    with ExitStack() as senders:
        for _ in range(12):
            sender = senders.enter_context(socket.create_connection(("127.0.0.1", stack.port)))
            sender.sendall(half)
        assert stack.health() == 200
        sender.sendall(b"name=")
        assert sender.recv(12) == b"HTTP/1.1 403"


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        pytest.param('{"name": "%s"}' % ("x" * 6 * 2**20), "5 MB", id="large"),
        pytest.param("[" * 100_000, "JSON", id="deep"),
        pytest.param('{"name": %s}' % ("9" * 5000), "JSON", id="long number"),
        pytest.param(r'{"name": "\ud800"}', "urrogate", id="half a character"),
    ],
)
def test_json_beyond_reason_is_refused_in_words(client_of, instructor, body, complaint):
    response = client_of(instructor).post("/api/v1/classes/", body, "application/json")
    assert response.status_code == 400
    assert complaint in str(response.json())


def test_a_form_beyond_the_limit_comes_back_whole_and_without_a_new_token(
    three_a_minute, client, db
):
    typed = {"username": 'an"na<', "password": "two\nlines", "csrfmiddlewaretoken": "another's"}
    *_allowed, refused = (client.post("/accounts/reset/", typed) for _ in range(4))
    fields = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', refused.content.decode())
    assert refused.status_code == 429
    assert [(name, html.unescape(value)) for name, value in fields] == list(typed.items())
    assert "no-store" in refused["Cache-Control"]
