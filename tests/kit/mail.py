"""A real SMTP server on loopback, which keeps what it is sent."""

import asyncio
import email
import email.policy
import socket
import threading
from contextlib import contextmanager

from aiosmtpd.controller import Controller

SENDER = "d3learn@example.org"


class Mailbox:
    """Turns down any recipient at refused.example.org, and defers any at full.example.org.

    `replies` lists, by command, what to answer the next ones with; None accepts.
    """

    def __init__(self, port):
        self.port, self.letters, self.greeted_as = port, [], None
        self.settings = {"smtp_url": f"smtp://127.0.0.1:{port}", "mail_from": SENDER}
        self.replies, self.open = {}, threading.Event()
        self.open.set()

    @property
    def recipients(self):
        return sorted(letter["To"] for letter in self.letters)

    def _reply(self, command):
        return self.replies[command].pop(0) if self.replies.get(command) else None

    async def handle_MAIL(self, _server, _session, envelope, address, _options):
        await asyncio.to_thread(self.open.wait, 60)
        if reply := self._reply("MAIL"):
            return reply
        envelope.mail_from = address
        return "250 OK"

    async def handle_RCPT(self, _server, _session, envelope, address, _options):
        if address.endswith("@refused.example.org"):
            return "550 no such user"
        if address.endswith("@full.example.org"):
            return "452 mailbox full"
        if reply := self._reply("RCPT"):
            return reply
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, _server, session, envelope):
        if reply := self._reply("DATA"):
            return reply
        self.greeted_as = session.host_name
        self.letters.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"


def wait_for_courier():
    for thread in threading.enumerate():
        if thread.name == "courier":
            thread.join(60)
            assert not thread.is_alive()


@contextmanager
def mailbox(**options):
    with socket.create_server(("127.0.0.1", 0)) as free:
        box = Mailbox(free.getsockname()[1])
    server = Controller(box, "127.0.0.1", box.port, server_hostname="localhost", **options)
    server.start()
    try:
        yield box
    finally:
        server.stop()
