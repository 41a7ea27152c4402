"""`serve` as an operator meets it: real processes, started, broken and stopped."""

import re
import socket
import sys

import psutil
import pytest
from django.contrib.auth import authenticate, get_user_model
from django.test import RequestFactory

from tests.support.stack import Stack, wait_for


def printed_accounts(stack):
    return dict(re.findall(r"^  (\w+) +(\S+)$", stack.output(), re.MULTILINE))


def signs_in(username, password):
    return bool(authenticate(RequestFactory().get("/"), username=username, password=password))


def change_password(username):
    user = get_user_model().objects.get(username=username)
    user.set_password("another one entirely")
    user.save()


def listening(stack):
    workers = stack.child("granian").children()
    return [w for w in workers if any(c.status == "LISTEN" for c in w.net_connections("inet"))]


def alive(processes):
    def runs(process):
        try:
            return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    return [process for process in processes if runs(process)]


@pytest.fixture
def unconfigured(tmp_path):
    with Stack(tmp_path, DATABASE_URL="", REDIS_URL="") as stack:
        yield stack


def test_from_a_first_start_through_failures_to_a_second(unconfigured):
    stack = unconfigured.start(from_nothing=True)
    accounts = printed_accounts(stack)
    link = re.search(rf"{stack.url}/setup/\S+", stack.output())[0]
    assert set(accounts) == {"trainee", "instructor", "editor"}
    assert stack.call(signs_in, "trainee", accounts["trainee"])
    assert stack.health() == 200
    sockets = [each for process in stack.children() for each in process.net_connections("inet")]
    assert {each.laddr for each in sockets if each.status == "LISTEN"} == {
        ("127.0.0.1", stack.port)
    }
    assert (stack.data / "secret").stat().st_mode & 0o077 == 0

    worker = stack.child("--queues live")
    worker.suspend()
    wait_for(lambda: stack.health() == 503)
    everything = stack.children()
    for victim in [worker, stack.child("granian")]:
        victim.kill()
    wait_for(lambda: stack.health() == 200)
    assert "The web server stopped" in stack.output()

    stack.call(change_password, "editor")
    everything += stack.children()
    stack.stop()
    assert stack.process.returncode == 0
    assert "Traceback" not in stack.output()
    wait_for(lambda: not alive(everything), 5)

    stack.environment["SEINHUIS_WEB_PROCESSES"] = "2"
    stack.start()
    wait_for(lambda: len(listening(stack)) == 2 or sys.platform != "linux")
    del accounts["editor"]
    assert printed_accounts(stack) == accounts
    assert link in stack.output()

    everything = stack.children()
    stack.process.kill()
    wait_for(lambda: not alive(everything), 10)


def test_a_port_in_use_is_refused_in_plain_words(unconfigured):
    with socket.create_server(("127.0.0.1", unconfigured.port)):
        second = unconfigured.manage("serve", "--port", str(unconfigured.port))
    assert second.returncode == 1
    assert f"port {unconfigured.port}" in second.stderr
    assert "Traceback" not in second.stderr
