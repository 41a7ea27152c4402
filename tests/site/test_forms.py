"""Every form of every page is handled once, however often it is sent."""

import re
from copy import deepcopy
from urllib.parse import urljoin

import pytest
from django.contrib.auth import get_user_model
from django.db import connection, transaction
from django.test import Client

from project.config import folders
from project.web import once
from tests.site import routes, showcase
from tests.site.audiences import ANONYMOUS, AUDIENCES
from tests.support import cast
from tests.support.pages.forms import forms_of

pytestmark = pytest.mark.one_database

VISITORS = ("trainee", "instructor", "editor", "administrator", ANONYMOUS)
PREVIEWS = {"admin:stations_draft_preview_article", "admin:stations_draft_preview_file"}
# A new kind needs a test in test_inputs.py.
INPUTS = {"text", "email", "password", "search", "number", "date", "datetime-local", "range"}
INPUTS |= {"checkbox", "radio", "file", "hidden", "submit", "button"}


def test_only_previews_and_the_api_are_left_out(db):
    left_out = {route.name for route in routes.all_routes() if not once.covers(route.view)}
    api = {route.name for route in routes.all_routes() if hasattr(route.view, "cls")}
    assert left_out - api == PREVIEWS


def test_every_form_in_a_template_has_the_token_that_it_is_known_by():
    """Also those that the showcase gives no occasion for."""
    folder = folders.ASSETS / "templates"

    def whole(text):
        included = r"""{% include ["']([\w/]+\.html)["'].*?%}"""
        return re.sub(included, lambda found: (folder / found[1]).read_text(), text)

    forms = [
        (path.name, form)
        for path in folder.rglob("*.html")
        for form in re.findall(r"<form[^>]*method=.post.*?</form>", path.read_text(), re.S | re.I)
    ]
    assert len(forms) > 80
    without = [name for name, form in forms if "{% csrf_token %}" not in whole(form)]
    # It sends a refused form again with the token that came, which may be no token of ours.
    assert without == ["not_now.html"]


def test_no_form_writes_when_it_is_sent_again(library):
    values, clients = showcase.build(), {who: Client() for who in VISITORS}
    for who in VISITORS[:-1]:
        clients[who].force_login(get_user_model().objects.get(username=who), cast.BACKEND)
    sent, writing = set(), 0
    for route in routes.all_routes():
        who = next((each for each in VISITORS if each in AUDIENCES[route.name][0]), None)
        if not who or hasattr(route.view, "cls") or route.name == "healthz":
            continue
        address = route.address(values)
        page = clients[who].get(address).getvalue()
        if not page.lstrip().lower().startswith(b"<!doctype html"):
            continue
        assert b"js/once.js" in page, address
        assert {*re.findall(r'<input[^>]* type="([\w-]+)"', page.decode())} <= INPUTS, address
        for form in (each for each in forms_of(page.decode()) if each.posts):
            target = urljoin(address, form.attributes.get("action") or "")
            if (key := (target, *form.fields)) not in sent:
                sent.add(key)
                fields = {name: value or "Something" for name, value in form.fields.items()}
                first, second = writes_of_two(clients[who], target, fields)
                assert not second, f"{target} on {address}"
                writing += bool(first)
    assert writing > 20


def writes_of_two(client, address, fields):
    cookies, statements = deepcopy(client.cookies), []

    def noting(execute, sql, *rest):
        if sql.startswith(("INSERT", "UPDATE", "DELETE")) and "project_receipt" not in sql:
            statements[-1].append(sql)
        return execute(sql, *rest)

    with transaction.atomic(), connection.execute_wrapper(noting):
        for _ in range(2):
            statements.append([])
            client.post(address, fields)
            client.cookies = deepcopy(cookies)
        transaction.set_rollback(True)
    return statements
