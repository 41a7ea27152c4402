"""Guests: how they come, where they may go, what they keep and when they are gone."""

from datetime import timedelta
from uuid import uuid4

import pytest
from django.db import models
from django.test import Client
from django.urls import reverse

from project import tasks
from project.accounts import arrivals, demo
from project.accounts.guests import services as guests
from project.accounts.models import Arrival, User
from project.models import Receipt
from tests.site import routes, showcase
from tests.site.audiences import ANONYMOUS, AUDIENCES
from tests.site.test_permissions import admits, attempt
from tests.support import cast
from tests.support.amending import NEW_LOCK, amend
from tests.support.library import stored
from tests.support.runs import Hands
from training.classes.services import enrolling, links
from training.classes.services import operations as classes
from training.formats.roster import Trainee
from training.questions.services import answering
from training.runs.models import Command, Run
from training.runs.services import starting, ticking
from training.study.models import Card, Mastery, Stage
from training.study.services import recall

DAY = 86_400
START, CHOOSE = "/study/westwoud/start/", "/runs/new/westwoud/"
LESSON, PRACTICE = {"mode": "lesson"}, {"scenario": "stoptrein-oost"}
NEWCOMER = {"name": "Ada Bos", "email": "ada@example.org"}
NEWCOMER |= {"password": cast.PASSWORD, "again": cast.PASSWORD}


def press(client, url=START, fields=LESSON, **more):
    answer = client.post(url, fields, **more)
    return Hands(client, Run.objects.get(pk=answer["Location"].split("/")[-2]))


def sign_in(client, name="trainee"):
    return client.post("/accounts/login/", {"username": name, "password": cast.PASSWORD})


def the_guest():
    return User.objects.get(is_guest=True)


def test_looking_makes_no_guest_and_neither_does_a_post_without_the_form(westwoud):
    crawler = Client(enforce_csrf_checks=True)
    for url in ("/", CHOOSE, "/study/westwoud/", "/study/westwoud/failures/"):
        assert crawler.get(url).status_code == crawler.head(url).status_code == 200
    assert crawler.get(START).status_code == crawler.get("/accounts/guest/").status_code == 405
    assert crawler.post(START, LESSON).status_code == 403
    assert not User.objects.exists()
    assert "sessionid" not in crawler.cookies


def test_a_stranger_passes_a_scenario_and_is_told_how_to_keep_it(westwoud, client):
    hands = press(client, CHOOSE, PRACTICE)
    hands.work("T")
    assert hands.finish().grade.passed
    assert "Keep your progress" in hands.get("result").text
    assert Mastery.objects.filter(user=the_guest(), stage=Stage.MASTERED).exists()
    assert Hands(Client(), hands.run).get("state").status_code == 401


def test_a_second_tab_and_a_later_visit_continue_the_lesson(westwoud, wall):
    client = Client(enforce_csrf_checks=True)
    client.get("/")
    token = {"X-CSRFToken": client.cookies["csrftoken"].value}
    first = press(client, headers=token)
    client.handler.enforce_csrf_checks = False
    first.do("T reverse handel 1")
    wall.jump(3600)
    assert "Continue the lesson" in client.get("/").text
    client.handler.enforce_csrf_checks = True
    assert press(client, headers=token).id == first.id
    assert (Run.objects.count(), User.objects.count()) == (1, 1)


def test_a_double_click_makes_one_guest(westwoud):
    clicks, sent = [Client(), Client()], LESSON | {"press": "1"}
    assert len({press(each, fields=sent).id for each in clicks}) == 1
    assert len({each.cookies["sessionid"].value for each in clicks}) == User.objects.count() == 1


def test_a_finished_lesson_is_started_anew(westwoud, client, wall):
    first = press(client)
    first.finish()
    assert press(client).id != first.id


def test_a_guest_is_admitted_only_to_practice(westwoud, client):
    stored("koog-zaandijk")
    values = showcase.build()
    live = press(client, fields={"mode": "guided", **PRACTICE})
    done = press(client, CHOOSE, PRACTICE)
    done.finish()
    values |= {"run_id": live.id, "finished_run_id": done.id}

    def is_admitted(who, route):
        methods = ("get", *route.writing_methods)
        return any(admits(attempt(who, how, route, values)[0], route) for how in methods)

    beyond_a_stranger = {
        route.name
        for route in routes.all_routes()
        if ANONYMOUS not in AUDIENCES[route.name][0] and not route.name.startswith("admin:")
        if is_admitted(client, route) and not is_admitted(Client(), route)
    }
    assert {name.partition(":")[0] for name in beyond_a_stranger} == {"runs", "study"}
    assert {"runs:commands", "runs:again", "study:guide", "study:recall"} <= beyond_a_stranger
    assert "That page needs an account" in client.get("/together/", follow=True).text
    assert ">Exams<" not in client.get("/runs/").text.replace(" ", "")


def test_staff_see_no_guests_and_demo_accounts_do_not_count_them(westwoud, client, client_of):
    press(client)
    assert set(demo.passwords()) == set(demo.ROLES)
    admin = client_of(User.objects.create_superuser("administrator"))
    for name in ("accounts_user_changelist", "authtoken_tokenproxy_add"):
        page = admin.get(reverse(f"admin:{name}")).text
        assert "Demo trainee" in page
        assert "Guest" not in page
        assert the_guest().username not in page


def test_a_page_that_needs_a_guest_offers_to_go_on_as_one(westwoud, client):
    assert "Go on as a guest" in client.get("/study/westwoud/recall/", follow=True).text
    for url in ("/exams/", f"/runs/{uuid4()}/"):
        assert "Go on as a guest" not in client.get(url, follow=True).text
    assert client.post("/accounts/guest/", {"next": "https://example.org/runs/"}).url == "/"
    assert client.get("/study/westwoud/recall/").status_code == 200
    assert "needs an account" not in client.get("/accounts/login/?next=/stations/").text


@pytest.mark.parametrize("setting", ["GUESTS", "PUBLIC_READER"])
def test_a_setting_turns_guests_off_also_those_who_are_in(westwoud, client, settings, setting):
    hands = press(client)
    setattr(settings, setting, False)
    assert hands.get("state").status_code == 401
    assert "Sign in to start" in client.get("/").text
    for answer in (Client().post(START, LESSON), Client().get(CHOOSE)):
        assert answer.url.startswith("/accounts/login/")
    assert User.objects.count() == 1


def test_guests_are_limited_for_each_network_and_in_all(westwoud, settings, wall):
    settings.ARRIVALS_PER_HOUR, settings.MAX_GUESTS = 2, 4

    def arrive(address):
        return Client(REMOTE_ADDR=address).post("/accounts/guest/")

    assert [arrive(f"2001:db8::{n}").status_code for n in (1, 2, 3)] == [302, 302, 429]
    assert arrive("192.0.2.1").status_code == 302
    wall.jump(3601)
    assert arrive("2001:db8::1").status_code == 302
    assert "no room for more guests" in arrive("192.0.2.2").text
    assert User.objects.count() == 4


def test_a_guest_cannot_start_runs_without_end(westwoud, client, monkeypatch, trainee):
    monkeypatch.setattr(starting, "MAX_GUEST_RUNS", 1)
    press(client).finish()
    assert "cannot start more runs" in client.post(CHOOSE, PRACTICE).text
    sign_in(client)
    assert press(client, CHOOSE, PRACTICE).run.live


def test_a_guest_is_deleted_after_a_day_and_nobody_else(westwoud, client, wall, trainee):
    hands = press(client)
    wall.jump(DAY - 60)
    later = press(Client())
    tasks.clear_guests()
    assert hands.get("state").status_code == 200
    wall.jump(60)
    assert hands.get("state").status_code == 401
    Receipt.objects.create(digest="d", browser="b", expires_at=wall.now, status=302)
    tasks.clear_guests()
    assert (Run.objects.get().pk, User.objects.count()) == (later.id, 2)
    assert Receipt.objects.exists()
    wall.jump(arrivals.PERIOD.total_seconds())
    tasks.clear_guests()
    assert not Arrival.objects.exists()


def test_a_guest_who_signs_out_leaves_nothing(westwoud, client):
    press(client)
    client.post("/accounts/logout/")
    assert (User.objects.count(), Run.objects.count()) == (0, 0)


def test_a_guests_trains_wait_while_the_worker_is_behind(
    westwoud, client, wall, trainee, monkeypatch
):
    theirs, own = press(client, CHOOSE, PRACTICE), starting.start(trainee, westwoud, "kruising")
    wall.jump(6)
    with monkeypatch.context() as patch:
        patch.setattr(ticking, "LONGEST_TICK", timedelta(0))
        ticking.advance_due()
    assert theirs.run.version == 0
    ticking.advance_due()
    assert theirs.run.version == Run.objects.get(pk=own.pk).version == 1


# Keeping progress


def test_signing_in_keeps_runs_and_the_lesson_goes_on(westwoud, client, trainee):
    hands = press(client)
    hands.do("T reverse handel 1")
    client.post("/accounts/login/", {"username": "trainee", "password": "wrong"})
    assert hands.get("state").status_code == 200
    sign_in(client)
    assert "has been kept" in client.get("/").text
    assert not client.cookies["sessionid"].value.startswith("guest")
    assert list(User.objects.all()) == [trainee] == [Command.objects.get().actor]
    assert not hands.run.of_guest
    assert press(client).id == hands.id
    hands.do("T normal handel 1")


def test_the_higher_stage_that_still_counts_is_kept(westwoud, trainee):
    amended, guest = amend(westwoud, "9001", "2020-01-01", NEW_LOCK), guests.create("guest")
    old, new = westwoud.compiled(), amended.compiled()
    steps = {name: {str(s.text.en) for s in p.steps} for name, p in new.procedures.items()}
    touched = next(name for name in steps if any("handel A1" in step for step in steps[name]))
    first, second, third = [n for n in old.procedures if n != touched][:3]
    for user, edition, procedure, stage in [
        (trainee, amended, first, Stage.MASTERED),
        (guest, amended, first, Stage.WATCHED),
        (trainee, amended, second, Stage.GUIDED),
        (guest, amended, second, Stage.MASTERED),
        (guest, amended, third, Stage.WATCHED),
        (trainee, westwoud, touched, Stage.MASTERED),
        (guest, amended, touched, Stage.GUIDED),
    ]:
        where = {"station": edition.station, "edition": edition, "post": "T"}
        Mastery.objects.create(user=user, procedure=procedure, stage=stage, **where)
    assert guests.adopt(trainee, guest)
    assert dict(Mastery.objects.values_list("procedure", "stage")) == {
        first: Stage.MASTERED,
        second: Stage.MASTERED,
        third: Stage.WATCHED,
        touched: Stage.GUIDED,
    }


def test_cards_end_up_as_if_the_account_had_answered_them(westwoud, trainee, other_trainee, wall):
    guest = guests.create("guest")
    known, missed, new = list(recall.Deck(westwoud, [], []).items)[:3]

    def answer(user, key, right=True):
        turn = recall.Deck.all_of(user, [westwoud])[0].turn(key)
        given = answering.best_answer(turn.item, recall.seed_of(user, turn)) if right else None
        recall.review(user, westwoud, key, turn.reviews, given)

    for users in [(trainee, other_trainee)] * 2 + [(guest, other_trainee)]:
        for user in users:
            answer(user, known)
            answer(user, missed, right=guest not in users)
            if guest in users:
                answer(user, new)
        wall.jump(10 * DAY)
    guests.adopt(trainee, guest)

    def cards(user):
        rows = Card.objects.filter(user=user)
        return {c.key: (c.reviews, c.memory["stability"], c.memory["state"]) for c in rows}

    assert cards(trainee) == cards(other_trainee)
    assert len(cards(trainee)) == 3


def test_everything_that_a_guest_can_own_is_merged():
    """A new table of a person's progress needs a function in `hooks.adopt_guest`."""
    owned = {
        relation.related_model._meta.label
        for relation in User._meta.get_fields(include_hidden=True)
        if isinstance(relation, models.ManyToOneRel) and relation.on_delete is models.CASCADE
        if relation.related_model._meta.app_label in ("runs", "study")
    }
    assert owned == {"runs.Seat"} | {
        f"study.{name}" for name in ("Mastery", "Hint", "Card", "Mistake", "ChapterProgress")
    }


def test_joining_a_class_lands_in_the_half_done_lesson(westwoud, client, instructor):
    hands, classroom = press(client), classes.create(instructor, "Spring")
    landed = client.post(f"/join/{classroom.code}/", NEWCOMER, follow=True)
    assert landed.redirect_chain[-1][0] == hands.url("page")
    assert "You are now in Spring" in landed.text
    assert hands.run.seats.get().user == classroom.trainees().get()


def test_a_first_password_lands_in_the_lesson_and_only_once(westwoud, client, instructor):
    classroom = classes.create(instructor, "Spring")
    enrolling.enrol(instructor, classroom.pk, [Trainee("Ada Bos", "ada@example.org", line=1)])
    ((_user, token),) = links.invitations(instructor, classroom.pk)
    landed = client.post(f"/welcome/{token}/", NEWCOMER, follow=True)
    assert landed.redirect_chain[-1][0] == Run.objects.get(mode="lesson").get_absolute_url()
    assert client.get("/begin/").url == "/"


def test_registration_is_closed_until_it_is_opened_and_then_limited(westwoud, client, settings):
    url = "/accounts/register/"
    assert client.post(url, NEWCOMER).status_code == 404
    assert url not in client.get("/accounts/login/").text
    settings.OPEN_REGISTRATION, settings.ARRIVALS_PER_HOUR = True, 2
    assert url in client.get("/accounts/login/").text
    hands = press(client, CHOOSE, PRACTICE)
    hands.work("T")
    hands.finish()
    assert client.post(url, NEWCOMER, follow=True).redirect_chain[-1][0] == "/"
    assert {row.user.name for row in Mastery.objects.all()} == {"Ada Bos"}
    assert "already has an account" in Client().post(url, NEWCOMER).text
    assert "Too many people" in Client().post(url, NEWCOMER | {"email": "b@example.org"}).text
    assert User.objects.count() == 1
