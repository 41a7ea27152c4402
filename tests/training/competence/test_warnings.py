"""Whoever should know that somebody may not work, or should not, is told wherever they look."""

from datetime import timedelta
from io import BytesIO

import pytest
from django.utils import timezone
from openpyxl import load_workbook

from project.accounts.models import User
from tests.support import competence
from tests.support.library import stored
from training.classes.services import enrolling, signing_off
from training.competence import permissions, tasks
from training.competence.models import Qualification
from training.competence.services import certificates, qualifications
from training.formats.roster import Trainee
from training.homework.services import planning
from training.todo import to_do

UNSATISFACTORY, BAR = "Unsatisfactory observation", "may not work your post until you have signed"


def exported(client, **asked):
    answer = client.get("/competence/", {"format": "xlsx", **asked})
    return list(load_workbook(BytesIO(answer.content)).active.values)[1][5:8]


def doubts(assessor):
    return [line.label for line in to_do(assessor)].count(UNSATISFACTORY)


@pytest.mark.parametrize("answer", ["upholding", "demand", "suspension", "withdrawal"])
def test_an_unsatisfactory_observation_is_a_doubt_until_it_is_answered(
    answer, held, post_t, decide, instructor, trainee, client_of, mailbox
):
    competence.observe(instructor, post_t, trainee, False)
    competence.observe(instructor, post_t, trainee, True)
    tasks.send_due()
    assert [m.to for m in mailbox.deliver() if UNSATISFACTORY in m.subject] == [instructor.email]
    assessor = client_of(instructor)
    assert (doubts(instructor), exported(assessor)) == (1, ("Yes", "Competent", UNSATISFACTORY))
    assert assessor.get("/api/v1/register/").json()["results"][0]["warnings"] == [UNSATISFACTORY]
    decide(answer)
    assert doubts(instructor) == 0
    competence.observe(instructor, post_t, trainee, False)
    assert doubts(instructor) == (answer in ("upholding", "demand"))


def test_a_deactivated_person_may_not_work_and_is_asked_nothing(
    koog, held, post_t, classroom, instructor, trainee, other_trainee, client_of, wall
):
    wall.days(1)
    User.objects.filter(pk__in=[trainee.pk, other_trainee.pk]).update(is_active=False)
    assessor = client_of(instructor)
    assert exported(assessor)[:2] == ("No", "Account deactivated")
    assert exported(assessor, on=held.day) == ("Yes", "Competent", "Account deactivated")
    assert not assessor.get("/api/v1/register/").json()["results"][0]["standing"]["may_work"]
    assert not certificates.check(held.code).holds
    assert list(permissions.candidates(instructor, post_t)) == [trainee]
    competence.publish(koog, competence.LOCK_AT_T)
    assert signing_off.sheets(classroom) == []


@pytest.mark.parametrize("days", [0, 30])
def test_only_a_holder_is_told_that_an_amendment_keeps_them_from_the_post(
    days, koog, held, classroom, instructor, trainee, other_trainee, mailbox, client_of
):
    today = timezone.localdate()
    enrolling.enrol(instructor, classroom.pk, [Trainee("new@example.org", "No password", 1)])
    planning.assign(instructor, classroom.pk, [f"article/{competence.SLUG}/art-1"], today)
    edition = competence.publish(koog, competence.LOCK_AT_T, on=today + timedelta(days=days))
    tasks.send_due()
    mails = {m.to: m.text for m in mailbox.deliver() if m.subject.endswith(str(edition))}
    assert {to: BAR in text for to, text in mails.items()} == {
        trainee.email: True,
        other_trainee.email: False,
    }
    assert ("The deadline is" in mails[trainee.email]) == bool(days)
    for person, holds in ((trainee, True), (other_trainee, False)):
        (line,) = (each for each in to_do(person) if each.title == str(edition))
        assert (BAR in line.note, line.overdue) == (holds, holds and not days)
    signing_off.set_deadline(instructor, classroom.pk, edition.slug, edition.number, today)
    assert [e.due.date() for e in to_do(other_trainee) if e.title == str(edition)] == [today]
    for person, concerned in ((trainee, True), (instructor, False)):
        reader = client_of(person)
        assert (str(edition) in reader.get("/amendments/").text) == concerned
        assert ("Still to read" in reader.get(f"/stations/{competence.SLUG}/").text) == concerned


def test_a_qualification_exists_only_once_it_is_saved_with_a_need(koog, instructor, client_of):
    assessor, page = client_of(instructor), f"/competence/new/?post={competence.SLUG}+T"
    assert 'value="Koog=Zaandijk, Post T"' in assessor.get(page).text
    terms = {"title": "Mine", "assessors": instructor.pk, "needs_signatures": "on"}
    assert "at least one exam" in assessor.post(page, terms).text
    assert not Qualification.objects.exists()
    saved = assessor.post(page, terms | {"needs_observation": "on"})
    assert saved.url == Qualification.objects.get(title="Mine").get_absolute_url()


def test_a_title_names_the_station_once(instructor):
    post = stored("hembrug").compiled().playable[0]
    assert qualifications.propose(instructor, "hembrug", post).title == "Hembrug bridge post"
