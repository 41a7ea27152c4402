"""A message of the outbox as the mail that is sent."""

from email import policy
from email.headerregistry import Address
from email.message import EmailMessage
from email.utils import format_datetime

from django.conf import settings
from django.urls import reverse
from django.utils import translation
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from project.mail.models import Message
from project.mail.smtp import Undelivered
from project.school.models import School


def site_address() -> str:
    """Where links in mail lead. Never from a request, whose sender chooses its Host."""
    return settings.PUBLIC_URL or settings.SERVED_AT


def compose(message: Message, school: School, sender: str) -> tuple[str, EmailMessage]:
    """Return the address to deliver to, and the mail."""
    mail = EmailMessage(policy.SMTP.clone(cte_type="7bit"))
    recipient = _address(str(message.user), message.user.email)
    mail["From"], mail["To"] = _address(str(school), sender), recipient
    mail["Subject"] = _header_text(message.subject)
    mail["Date"] = format_datetime(message.queued_at.astimezone(school.zone))
    # The same at every try, so that a mailbox can drop a copy.
    digest = salted_hmac("project.mail", f"{message.user_id}:{message.key}").hexdigest()
    mail["Message-ID"] = f"<{digest}@{sender.split('@')[1]}>"
    mail["Auto-Submitted"] = "auto-generated"
    with translation.override(message.language):
        mail.set_content(_text(message, school))
    mail["Content-Language"] = message.language
    return recipient.addr_spec, mail


def _text(message: Message, school: School) -> str:
    paragraphs = [_("Dear %(name)s,") % {"name": message.user}, message.body.strip()]
    if message.path:
        paragraphs.append(site_address() + message.path)
    paragraphs.append(str(school))
    if message.is_reminder:
        page = site_address() + reverse("accounts:account")
        paragraphs.append(_("You can turn reminders off at %(page)s") % {"page": page})
    return "\n\n".join(paragraphs)


def _address(name: str, email: str) -> Address:
    mailbox, _at, domain = email.rpartition("@")
    try:
        mailbox.encode("ascii")
        return Address(_header_text(name), mailbox, domain.encode("idna").decode())
    except ValueError:
        raise Undelivered(f"{email!r} is no address to send mail to", try_again=False) from None


def _header_text(text: str) -> str:
    """One line. Python would decode `=?...?=` in it, and so let a name smuggle a header in."""
    return " ".join(text.split()).replace("=?", "= ?")
