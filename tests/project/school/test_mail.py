from django.utils.translation import gettext as _

from project.mail import services as mail


def letter(user):
    return mail.Letter(_("Time zone"), "Body", "/classes/")


def test_mail_arrives_once_in_the_language_of_its_reader(mailbox, trainee, instructor):
    trainee.language = "nl"
    assert mail.send([trainee, instructor], "once", letter).queued == [trainee, instructor]
    assert mail.send([trainee], "once", letter) == mail.Outcome(True, [])
    dutch, english = mailbox.deliver()
    assert (dutch.to, dutch.subject, english.subject) == (trainee.email, "Tijdzone", "Time zone")
    assert dutch.text.startswith("Beste Trainee,\n\nBody\n\nhttp://127.0.0.1:8000/classes/")
    assert mail.send([trainee], "once", letter).queued == mailbox.deliver() == []
