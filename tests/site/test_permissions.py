"""Every route, by every method, as everybody."""

from copy import deepcopy

import pytest
from django.contrib.auth import get_user_model
from django.db import connection, transaction
from django.test import Client
from django.urls import reverse
from rest_framework.authtoken.models import Token

from tests.site import routes, showcase
from tests.site.audiences import ANONYMOUS, ASSESSORS, AUDIENCES, BOTH, CLASS, EVERYONE, INSTRUCTOR
from tests.support import cast

pytestmark = pytest.mark.one_database

WHO_MAY_KNOW = {
    showcase.OF_THE_CLASS: CLASS,
    showcase.OF_THE_TRAINEE: BOTH,
    showcase.OF_THE_BANK: INSTRUCTOR,
    showcase.OF_THE_HOLDER: BOTH | ASSESSORS,
}
# These name the class to whoever holds its code, a link or a lobby's address.
INVITATIONS = {"classes:code", "classes:welcome", "desk:lobby"}
SIGNING_OUT = {"accounts:sign-out", "admin:logout"}


def test_every_route_has_its_audience():
    assert {route.name for route in routes.all_routes()} == set(AUDIENCES)


def test_every_route_admits_its_audience_and_nobody_else(library, settings):
    settings.REQUESTS_PER_MINUTE = 100_000
    values = showcase.build()
    faults = [
        f"{who}, {route.name}: {fault}"
        for who in sorted(EVERYONE)
        for client in [client_of(who)]
        for route in routes.all_routes()
        for fault in faults_of(client, who, route, values)
    ]
    assert not faults, "\n".join(faults)
    assert words_shown("instructor", values) == set(WHO_MAY_KNOW)


def test_a_token_opens_what_a_session_opens(library):
    values = showcase.build()
    faults = []
    for user in get_user_model().objects.all():
        token, _made = Token.objects.get_or_create(user=user)
        client = Client(headers={"Authorization": f"Token {token}"})
        for route in routes.all_routes():
            if route.address(values).startswith("/api/v1/"):
                found = faults_of(client, user.username, route, values)
                faults += [f"{user.username}, {route.name}: {fault}" for fault in found]
    assert not faults, "\n".join(faults)


def words_shown(who, values):
    """If the owner saw none of the private words, that nobody else does would mean nothing."""
    lists = [reverse("classes:list"), reverse("questions:bank")]
    pages = [*lists, reverse("desk:notes", args=[values["run_id"]])]
    pages += [reverse("competence:record", args=[values["qualification_id"], values["user_id"]])]
    text = "".join(client_of(who).get(page).text for page in pages)
    return {word for word in WHO_MAY_KNOW if word in text}


def client_of(who):
    client = Client(raise_request_exception=False)
    if who != ANONYMOUS:
        client.force_login(get_user_model().objects.get(username=who), cast.BACKEND)
    return client


def faults_of(client, who, route, values):
    readers, writers = AUDIENCES[route.name]
    for methods, audience in ((["get"], readers), (route.writing_methods, writers)):
        tries = {method: attempt(client, method, route, values) for method in methods}
        admitted = [method for method, (answer, _) in tries.items() if admits(answer, route)]
        if bool(admitted) != (who in audience):
            yield ", ".join(f"{how} gave {got.status_code}" for how, (got, _) in tries.items())
        for method, (answer, writes) in tries.items():
            # No worker listens to this process, which /healthz rightly reports.
            if answer.status_code >= 500 and route.name != "healthz":
                yield f"{method} crashed"
            if writes and who not in audience:
                yield f"{method} was refused, yet ran {writes[0]}"
            if route.name not in INVITATIONS:
                yield from leaks(answer, who)


def attempt(client, method, route, values):
    """The answer and the statements that wrote, of a request that is then undone."""
    cookies, statements = deepcopy(client.cookies), []

    def noting(execute, sql, *rest):
        statements.append(sql)
        return execute(sql, *rest)

    with transaction.atomic(), connection.execute_wrapper(noting):
        answer = getattr(client, method)(route.address(values), **sound_request(route, values))
        transaction.set_rollback(True)
    client.cookies = cookies
    return answer, [sql for sql in statements if sql.startswith(("INSERT", "UPDATE", "DELETE"))]


def sound_request(route, values):
    """Some views read the body first, and a refusal of that would say nothing of permission."""
    forms = {"runs:again": {"time": 0}, "desk:train": values["train"]}
    documents = {
        "commands": {"id": "a", "text": values["command"]},
        "directives": {"id": "a", "text": values["directive"]},
        "clock": {"speed": 2},
        "api-attempt-answer": {"answer": "Because."},
        "api-attempt-override": {"passed": True, "reason": "Seen."},
    }
    key = route.name.removeprefix("runs:").removeprefix("api-run-")
    if key in documents:
        return {"data": documents[key], "content_type": "application/json"}
    return {"data": forms.get(route.name, {"post": values["post"]} if "desk" in key else {})}


def admits(answer, route):
    sign_in = (reverse("accounts:sign-in"), reverse("admin:login"))
    turned_away = answer.get("Location", "").startswith(sign_in) and route.name not in SIGNING_OUT
    return answer.status_code not in (401, 403, 404, 405) and not turned_away


def leaks(answer, who):
    body = answer.getvalue()
    for word, audience in WHO_MAY_KNOW.items():
        if who not in audience and word.encode() in body:
            yield f"shows {word}"
