"""A form-encoded body says no more than the same fields in JSON."""

import pytest
from django.test import RequestFactory
from rest_framework import serializers
from rest_framework.parsers import FormParser, MultiPartParser
from rest_framework.request import Request

from project.web.api import accepted
from training.classes.services import operations

FORM = "application/x-www-form-urlencoded"


class Switches(serializers.Serializer):
    name = serializers.CharField()
    optional = serializers.BooleanField(required=False)
    on = serializers.BooleanField(default=True)
    undecided = serializers.BooleanField(allow_null=True, required=False)


@pytest.mark.parametrize(
    ("sent", "more"),
    [({}, {"on": True}), ({"on": "false", "optional": "1"}, {"on": False, "optional": True})],
)
def test_a_boolean_that_is_left_out_is_not_turned_off(sent, more):
    request = RequestFactory().post("/", {"name": "a", **sent})
    assert accepted(Switches, Request(request, [FormParser(), MultiPartParser()])) == {
        "name": "a",
        **more,
    }


def test_an_exam_and_a_class_keep_their_defaults(instructor, client_of):
    client, classroom = client_of(instructor), operations.create(instructor, "Autumn course")
    exam = client.post("/api/v1/exams/", f"classroom={classroom.pk}&title=Blocks", FORM).json()
    assert (exam["closed_book"], exam["critical_fails"], exam["max_attempts"]) == (True, True, 1)
    assert client.post("/api/v1/classes/", "name=Spring", FORM).json()["joinable"] is True
