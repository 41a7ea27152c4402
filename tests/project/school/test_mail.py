"""The outbox, against a real SMTP server."""

import socket
from datetime import timedelta

import pytest
from aiosmtpd.smtp import AuthResult
from django.core.exceptions import ImproperlyConfigured
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.deletion import erase
from project.accounts.models import User
from project.administration.services import school
from project.config.smtp_address import SmtpAddress
from project.mail import delivery, outbox, tasks
from project.mail import services as mail
from project.mail.models import Message
from tests.support.mail import MailServer


def letter(user):
    return mail.Letter(_("Time zone"), "Body", "/classes/")


def make_due(ago=timedelta()):
    Message.objects.update(due_at=timezone.now() - ago)


def state():
    return Message.objects.values_list("state", "tries").get()


def test_mail_arrives_once_in_the_language_of_its_reader(mailbox, trainee, instructor):
    trainee.language = "nl"
    assert mail.send([trainee, instructor], "once", letter).queued == [trainee, instructor]
    assert mail.send([trainee], "once", letter) == mail.Outcome(True, [])
    dutch, english = mailbox.deliver()
    assert (dutch.to, dutch.subject, english.subject) == (trainee.email, "Tijdzone", "Time zone")
    assert dutch.text.startswith("Beste Trainee,\n\nBody\n\nhttp://127.0.0.1:8000/classes/")
    assert mail.send([trainee], "once", letter).queued == []
    tasks.deliver()
    assert len(mailbox.received) == 2
    assert set(Message.objects.values_list("body", "path")) == {("", "")}


def test_mail_is_in_the_schools_name_language_and_zone(mailbox, administrator, trainee):
    school.change(administrator, name="Stoom & Sein", language="nl", time_zone="Asia/Tokyo")
    mail.send(
        [trainee], "a", lambda user: mail.Letter(_("Time zone"), f"{timezone.localtime():%z}")
    )
    (sent,) = mailbox.deliver()
    assert (sent.subject, sent.whole["From"]) == ("Tijdzone", "Stoom & Sein <school@example.org>")
    assert "+0900" in sent.text


def test_nothing_is_queued_without_a_server_or_after_a_rollback(mailbox, trainee, settings):
    with transaction.atomic():
        mail.send([trainee], "a", letter)
        transaction.set_rollback(True)
    settings.SMTP = None
    assert mail.send([trainee], "b", letter) == mail.Outcome(False, [])
    assert not Message.objects.exists()


def test_reminders_can_be_turned_off_also_when_they_are_waiting(mailbox, trainee, client_of):
    mail.send([trainee], "first", letter, reminder=True)
    assert "turn reminders off at http://127.0.0.1:8000/accounts/" in mailbox.deliver()[0].text
    mail.send([trainee], "second", letter, reminder=True)
    client_of(trainee).post("/accounts/", {"language": "en"})
    trainee.refresh_from_db()
    assert mail.send([trainee], "third", letter, reminder=True).queued == []
    mail.send([trainee], "no reminder", letter)
    assert ["reminders" in each.text for each in mailbox.deliver()] == [False]


def test_the_language_of_mail_follows_the_pages(client, trainee):
    form = {"username": "trainee", "password": "trekker-handel-venster"}
    client.post("/accounts/login/", form, headers={"Accept-Language": "nl"})
    assert client.get("/api/v1/account/").json()["language"] == "nl"
    client.post("/language/", {"language": "en"})
    changed = client.patch(
        "/api/v1/account/", {"wants_reminders": False}, "application/json"
    ).json()
    assert (changed["language"], changed["wants_reminders"]) == ("en", False)
    assert (
        client.patch("/api/v1/account/", {"language": "x"}, "application/json").status_code == 400
    )


def test_names_and_titles_stay_text(mailbox, trainee):
    odd = 'Zoë "<x@example.org>,\r\nBcc: y@example.org =?utf-8?q?=0D=0ABcc:_z@example.org?='
    User.objects.update(name=odd)
    mail.send([trainee], "a", lambda user: mail.Letter(odd, "één\n.\ntwee"))
    (sent,) = mailbox.deliver()
    assert [each.addr_spec for each in sent.whole["To"].addresses] == [trainee.email]
    assert sent.whole["Bcc"] is None
    assert sent.subject.startswith("Zoë")
    assert "één\n.\ntwee" in sent.text


def test_a_busy_server_is_tried_again_later_and_then_given_up(mailbox, trainee, office):
    mailbox.refusals[trainee.email] = "451 Busy"
    mail.send([trainee], "a", letter)
    assert mailbox.deliver() == mailbox.deliver() == []
    assert state() == ("waiting", 1)
    assert "451 Busy" in office.get("/school/mail/").text
    for _pause in delivery.PAUSES:
        make_due()
        mailbox.deliver()
    assert state() == ("failed", 7)
    assert "1 mail could not be sent" in office.get("/school/").text
    mailbox.refusals.clear()
    office.post("/school/mail/", {"retry": ""})
    assert len(mailbox.deliver()) == 1
    assert office.get("/api/v1/mail/failures/").json()["count"] == 0


def test_bad_addresses_hold_up_nobody_else(mailbox, trainee, editor, instructor, office):
    mailbox.refusals[trainee.email] = "550 No such mailbox"
    User.objects.filter(pk=editor.pk).update(email="zoë@example.org")
    mail.send([trainee, editor, instructor], "a", letter)
    assert [each.to for each in mailbox.deliver()] == [instructor.email]
    failures = office.get("/api/v1/mail/failures/").json()["results"]
    assert [each["state"] for each in failures] == ["failed", "failed"]
    office.delete("/api/v1/mail/failures/")
    assert not outbox.failures().exists()


def test_mail_that_may_have_arrived_is_not_sent_again(mailbox, trainee):
    mailbox.hangs_up = True
    mail.send([trainee], "a", letter)
    mailbox.deliver()
    make_due()
    mailbox.deliver()
    assert (len(mailbox.received), state()) == (1, ("failed", 1))


@pytest.mark.parametrize(("was", "days"), [("sending", 0), ("waiting", 4)])
def test_mail_of_a_dead_worker_or_an_old_backup_is_shown_and_not_sent(mailbox, trainee, was, days):
    mail.send([trainee], "a", letter)
    Message.objects.update(state=was)
    make_due(timedelta(days=days))
    assert mailbox.deliver() == []
    assert outbox.failures().count() == 1


def test_a_silent_server_costs_one_timeout_for_all(mailbox, trainee, editor, settings):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        settings.SMTP = SmtpAddress("127.0.0.1", silent.getsockname()[1], "none", "a@example.org")
        settings.SMTP_TIMEOUT = 0.05
        mail.send([trainee, editor], "a", letter)
        assert delivery.deliver_due() is False
    assert ["timed out" in each.error for each in outbox.failures()] == [True, True]


@pytest.mark.parametrize(
    ("password", "encryption", "error"),
    [("a/b", "none", ""), ("wrong", "none", "535"), ("a/b", "starttls", "STARTTLS")],
)
@pytest.mark.filterwarnings("ignore")
def test_the_test_button_tells_how_signing_in_went(office, settings, password, encryption, error):
    def check(server, session, envelope, mechanism, given):
        return AuthResult(success=given.password == b"a/b", handled=False)

    with MailServer(authenticator=check, auth_required=True, auth_require_tls=False) as server:
        place = ("127.0.0.1", server.port, encryption, "school@example.org")
        settings.SMTP = SmtpAddress(*place, "school", password)
        assert "on its way" in office.post("/school/mail/", {"test": ""}, follow=True).text
        assert len(server.deliver()) == (not error)
    page = office.get("/school/mail/").text
    assert (error or "has taken your test") in page
    assert password not in page


def test_mail_goes_with_its_account(mailbox, trainee):
    mail.send([trainee], "a", letter)
    erase(trainee)
    assert not Message.objects.exists()


@pytest.mark.parametrize(
    ("url", "read"),
    [
        (
            "smtp://a%40b.nl:x%2Fy@mail.b.nl",
            ("mail.b.nl", 587, "starttls", "a@b.nl", "a@b.nl", "x/y"),
        ),
        ("smtps://mail.b.nl?from=a+c@b.nl", ("mail.b.nl", 465, "tls", "a+c@b.nl")),
        ("smtp://localhost?from=a@b.nl", ("localhost", 25, "none", "a@b.nl")),
        ("smtp://relay:2525/?tls=off&from=a@b.nl", ("relay", 2525, "none", "a@b.nl")),
    ],
)
def test_the_setting_is_read(url, read):
    assert SmtpAddress.read(url) == SmtpAddress(*read)


@pytest.mark.parametrize(
    "url", ["mail.b.nl", "smtp://a:secret@b.nl", "smtp://a:secret/x@b.nl", "smtp://b.nl?ssl=1"]
)
def test_a_bad_setting_is_refused_without_its_password(url):
    with pytest.raises(ImproperlyConfigured, match="SEINHUIS_SMTP") as refusal:
        SmtpAddress.read(url)
    assert "secret" not in str(refusal.value)
