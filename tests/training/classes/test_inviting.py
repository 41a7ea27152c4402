"""Invitations to a class, by mail."""

from django.test import Client
from django.urls import reverse

from training.classes.services import enrolling, operations
from training.formats.roster import Trainee

NEW = {"password": "a longer secret 42", "again": "a longer secret 42"}


def test_a_class_list_mails_each_newcomer_once(mailbox, instructor, editor):
    classroom = operations.create(instructor, "Evening")
    listed = [Trainee(name="New", email="New@example.org", line=1)]
    listed.append(Trainee(name="Editor", email=editor.email, line=2))
    for _twice in range(2):
        enrolling.enrol(instructor, classroom.pk, listed)
    new, known = mailbox.deliver()
    assert (new.to, new.subject) == ("new@example.org", "Invitation to Evening")
    assert (known.to, known.path) == (editor.email, "/classes/")
    assert Client().post(new.path, NEW).status_code == 302


def test_the_instructor_sees_a_failure_and_sends_again(mailbox, instructor, client_of):
    classroom, teacher = operations.create(instructor, "Evening"), client_of(instructor)
    page = classroom.get_absolute_url()
    mailbox.refusals["new@example.org"] = "550 Mailbox full"
    teacher.post(page, {"name": "New", "email": "new@example.org"})
    assert mailbox.deliver() == []
    assert "Mail failed" in teacher.get(page).text
    mailbox.refusals.clear()
    assert "1 mail is on its way" in teacher.post(f"{page}invitations/", follow=True).text
    assert len(mailbox.deliver()) == 1
    assert "Mail failed" not in teacher.get(page).text


def test_a_reset_by_mail_ends_the_request_to_the_instructor(mailbox, instructor, trainee, client):
    operations.join(trainee, operations.create(instructor, "Evening").code)
    client.post("/accounts/reset/", {"account": "trainee"})
    assert trainee.memberships.get().reset_asked_at
    client.post(mailbox.deliver()[0].path, NEW)
    assert trainee.memberships.get().reset_asked_at is None


def test_the_instructor_corrects_an_address_until_it_has_been_used(
    mailbox, classroom, teacher, trainee, editor
):
    page = classroom.get_absolute_url()
    teacher.post(page, {"name": "New", "email": "nwe@example.org", "language": "nl"})
    (astray,) = mailbox.deliver()
    ids = [classroom.pk, classroom.trainees().get(name="New").pk]
    form, api = reverse("classes:rename", args=ids), reverse("api-class-trainee", args=ids)
    taken = teacher.post(form, {"name": "New", "email": editor.email.upper()})
    assert "already has an account" in taken.text
    for _twice in range(2):
        teacher.post(form, {"name": "New", "email": "New@example.org"})
    (right,) = mailbox.deliver()
    assert (right.to, Client().get(astray.path).status_code) == ("new@example.org", 410)
    assert '<html lang="nl">' in Client().get(right.path).text
    assert Client().post(right.path, NEW).status_code == 302
    other = {"name": "New", "email": "other@example.org"}
    assert teacher.put(api, other, "application/json").status_code == 403
    teacher.post(form, other)
    assert classroom.trainees().get(name="New").username == "new@example.org"
