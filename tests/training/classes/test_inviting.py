"""Invitations to a class, by mail."""

from django.test import Client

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
