"""A request's body is read whole or refused in words."""

import json
import socket
from contextlib import closing
from http.client import HTTPConnection

import pytest
from django.contrib.auth import get_user_model
from jsonschema import validate
from rest_framework.authtoken.models import Token

from training.classes.models import Classroom
from training.classes.services import operations


def token_and_class(username):
    user = get_user_model().objects.get(username=username)
    return Token.objects.create(user=user).key, operations.create(user, "Before").pk


def name_of(class_id):
    return Classroom.objects.get(pk=class_id).name


@pytest.fixture
def owned(stack):
    return stack.call(token_and_class, stack.new_user("instructor"))


def patch_in_chunks(stack, owned, chunks):
    token, class_id = owned
    headers = {"Authorization": f"Token {token}", "Content-Type": "application/json"}
    with closing(HTTPConnection("127.0.0.1", stack.port, timeout=60)) as connection:
        connection.request("PATCH", f"/api/v1/classes/{class_id}/", iter(chunks), headers)
        answer = connection.getresponse()
        return answer.status, json.load(answer)


def test_a_body_in_chunks_is_read(stack, owned):
    status, answer = patch_in_chunks(stack, owned, [b'{"name"', b': "After"}'])
    assert (status, answer["name"], stack.call(name_of, owned[1])) == (200, "After", "After")


def test_chunks_have_the_same_limit(stack, owned):
    status, answer = patch_in_chunks(stack, owned, [b" " * 2**20] * 20 + [b"{}"])
    assert (status, answer) == (413, {"detail": "A request may be at most 20 MB."})


def test_chunks_that_break_off_change_nothing(stack, owned):
    token, class_id = owned
    request = (
        f"PATCH /api/v1/classes/{class_id}/ HTTP/1.1\r\nHost: localhost\r\n"
        f"Authorization: Token {token}\r\nContent-Type: application/x-www-form-urlencoded\r\n"
        "Transfer-Encoding: chunked\r\n\r\n8\r\nname=Aft\r\n"
    )
    with socket.create_connection(("127.0.0.1", stack.port), timeout=60) as sender:
        sender.sendall(request.encode())
        assert stack.health() == 200
        sender.shutdown(socket.SHUT_WR)
        assert sender.recv(12) != b"HTTP/1.1 200"
    assert stack.health() == 200
    assert stack.call(name_of, class_id) == "Before"


def test_a_server_that_gives_no_length_is_answered_with_411(client_of, instructor):
    address = f"/api/v1/classes/{operations.create(instructor, 'Before').pk}/"
    answer = client_of(instructor).generic("PATCH", address, HTTP_TRANSFER_ENCODING="chunked")
    assert answer.status_code == 411
    assert "Content-Length" in answer.json()["detail"]


def test_json_that_calls_itself_a_form_is_not_passed_over(client_of, instructor):
    address = f"/api/v1/classes/{operations.create(instructor, 'Before').pk}/"
    client, form = client_of(instructor), "application/x-www-form-urlencoded"
    answer = client.patch(address, '{"name": "After"}', form)
    assert answer.status_code == 400
    assert "application/json" in answer.json()["detail"]
    assert client.patch(address, "name=After", form).json()["name"] == "After"


def test_the_schema_declares_the_errors_that_are_given(client, client_of, instructor, trainee):
    schema = client.get("/api/schema/?format=json").json()
    declared = schema["paths"]["/api/v1/classes/"]["post"]["responses"]
    answers = {
        400: client_of(instructor).post("/api/v1/classes/", {"name": ""}),
        401: client.post("/api/v1/classes/"),
        403: client_of(trainee).post("/api/v1/classes/", {"name": "Mine"}),
        404: client_of(trainee).post("/api/v1/classes/nothing/"),
        415: client_of(instructor).post("/api/v1/classes/", "name", "text/plain"),
    }
    for status, answer in answers.items():
        assert answer.status_code == status
        shape = declared[str(status)]["content"]["application/json"]["schema"]
        validate(answer.json(), shape | {"components": schema["components"]})
    operations_ = [each for path in schema["paths"].values() for each in path.values()]
    assert all({"400", "404", "429"} <= set(each["responses"]) for each in operations_)
