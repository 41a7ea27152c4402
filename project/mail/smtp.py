"""Talking to the mail server.

Not through Django's backend, which cannot tell a mail that was refused from one that may have gone.
"""

import smtplib
import ssl
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from email.message import EmailMessage

from django.conf import settings

from project.config.smtp_address import SmtpAddress


class Undelivered(Exception):
    """Its text is the server's or the network's own."""

    def __init__(self, reason: str, *, try_again: bool) -> None:
        super().__init__(" ".join(reason.replace("\0", "").split())[:300])
        self.try_again = try_again


@contextmanager
def connected(server: SmtpAddress) -> Iterator[smtplib.SMTP]:
    with closing(_connect(server)) as connection:
        yield connection
        with suppress(OSError):
            connection.quit()


def _connect(server: SmtpAddress) -> smtplib.SMTP:
    # Given its own name, smtplib does not ask DNS for it, which has no timeout.
    place, patience = (server.host, server.port, server.sender.split("@")[1]), settings.SMTP_TIMEOUT
    connection: smtplib.SMTP | None = None
    try:
        if server.encryption == "tls":
            context = ssl.create_default_context()
            connection = smtplib.SMTP_SSL(*place, timeout=patience, context=context)
        else:
            connection = smtplib.SMTP(*place, timeout=patience)
        if server.encryption == "starttls":
            connection.starttls(context=ssl.create_default_context())
        connection.ehlo_or_helo_if_needed()
        if server.password:
            connection.login(server.username, server.password)
    except (OSError, UnicodeError) as error:
        if connection:
            connection.close()
        raise Undelivered(f"{server}: {_reason(error)}", try_again=True) from error
    return connection


def hand_over(connection: smtplib.SMTP, sender: str, recipient: str, mail: EmailMessage) -> None:
    """Give the server one mail, or raise `Undelivered`."""
    try:
        # A refused sender is a fault of the setting, which may yet be mended.
        _expect(connection.mail(sender), always_again=True)
        _expect(connection.rcpt(recipient))
    except OSError as error:
        raise Undelivered(_reason(error), try_again=True) from error
    try:
        _expect(connection.data(mail.as_bytes()))
    except smtplib.SMTPDataError as error:
        _expect((error.smtp_code, error.smtp_error))
    except OSError as error:
        # Trying again could send it twice.
        reason = f"No answer, so it may have arrived: {_reason(error)}"
        raise Undelivered(reason, try_again=False) from error


def _expect(reply: tuple[int, bytes | str], *, always_again: bool = False) -> None:
    if not 200 <= reply[0] < 300:
        raise Undelivered(_quoted(*reply), try_again=always_again or reply[0] < 500)


def _reason(error: Exception) -> str:
    if isinstance(error, smtplib.SMTPResponseException):
        return _quoted(error.smtp_code, error.smtp_error)
    return str(error) or type(error).__name__


def _quoted(code: int, text: bytes | str) -> str:
    return f"{code} {text.decode(errors='replace') if isinstance(text, bytes) else text}"
