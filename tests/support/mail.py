"""A real SMTP server on this computer, and what it has received."""

import asyncio
import threading
from dataclasses import dataclass
from email import message_from_bytes, policy
from email.message import EmailMessage
from urllib.parse import urlsplit

import pytest
from aiosmtpd.smtp import SMTP


@dataclass
class Mail:
    to: str
    subject: str
    text: str
    whole: EmailMessage

    @property
    def link(self):
        return next(line for line in self.text.splitlines() if line.startswith("http"))

    @property
    def path(self):
        return urlsplit(self.link)._replace(scheme="", netloc="").geturl()


class MailServer:
    """`refusals` has the reply for an address that is to be refused. `options` are aiosmtpd's."""

    def __init__(self, **options):
        self.received, self.refusals, self.hangs_up = [], {}, False
        self._loop = loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=loop.run_forever, daemon=True)
        self._thread.start()
        opening = loop.create_server(
            lambda: SMTP(self, hostname="localhost", loop=loop, **options), "127.0.0.1", 0
        )
        self._server = asyncio.run_coroutine_threadsafe(opening, loop).result(10)
        self.port = self._server.sockets[0].getsockname()[1]
        self.url = f"smtp://127.0.0.1:{self.port}?from=school@example.org"

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.stop()

    def stop(self):
        if self._thread.is_alive():
            asyncio.run_coroutine_threadsafe(self._close(), self._loop).result(10)
            self._loop.call_soon_threadsafe(self._loop.stop)
            self._thread.join()
            self._loop.close()

    async def _close(self):
        self._server.close()
        sessions = asyncio.all_tasks() - {asyncio.current_task()}
        for session in sessions:
            session.cancel()
        await asyncio.gather(*sessions, return_exceptions=True)

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address not in self.refusals:
            envelope.rcpt_tos.append(address)
        return self.refusals.get(address, "250 OK")

    async def handle_DATA(self, server, session, envelope):
        whole = message_from_bytes(envelope.content, policy=policy.default)
        text = whole.get_content().replace("\r\n", "\n")
        self.received += [Mail(to, whole["Subject"], text, whole) for to in envelope.rcpt_tos]
        if self.hangs_up:
            server.transport.abort()
        return "250 OK"

    def deliver(self):
        """Do the worker's part for this process's outbox, and return the mail that is new."""
        from project.mail import delivery

        before = len(self.received)
        while delivery.deliver_due():
            pass
        return self.received[before:]


@pytest.fixture
def mailbox(db, settings):
    """Sets mail up in this process. `mailbox.deliver()` sends the outbox and returns the `Mail`.

    For a stack, give `MailServer().url` as SEINHUIS_SMTP and wait for `received`.
    """
    from project.config.smtp_address import SmtpAddress

    with MailServer() as server:
        settings.SMTP = SmtpAddress.read(server.url)
        yield server
