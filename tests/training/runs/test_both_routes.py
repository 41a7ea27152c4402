"""The run page's routes and the REST API answer from the same endpoints."""

from urllib.parse import urlencode

import pytest

FORM = "application/x-www-form-urlencoded"


def post_to_api(hands, name, body, content_type="application/json"):
    body = urlencode(body) if content_type == FORM else body
    return hands.client.post(f"/api/v1/runs/{hands.id}/{name}/", body, content_type=content_type)


@pytest.mark.parametrize("content_type", ["application/json", FORM])
def test_a_command_sent_by_both_routes_is_carried_out_once(hands, content_type):
    body = {"id": 7, "text": "T reverse handel A2"}
    by_page = hands.post("commands", **body).json()
    by_api = post_to_api(hands, "commands", body, content_type).json()
    assert by_page["refusals"] == by_api["refusals"] != []
    assert hands.run.commands.count() == 1


@pytest.mark.parametrize("content_type", ["application/json", FORM])
def test_a_setting_that_the_api_is_not_sent_stays(hands, content_type):
    hands.post("clock", paused=True)
    assert post_to_api(hands, "clock", {"speed": 5}, content_type).status_code == 200
    assert (hands.run.speed, hands.run.pause) == (5, "asked")


def test_the_api_names_the_fields_at_fault(hands):
    for name, body, field in (("commands", {"id": 1}, "text"), ("clock", {"speed": "x"}, "speed")):
        response = post_to_api(hands, name, body)
        assert (response.status_code, list(response.json())) == (400, [field])
    assert hands.run.version == 0
