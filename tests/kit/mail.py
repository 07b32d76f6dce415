"""A real SMTP server on loopback, which keeps what it is sent."""

import email
import email.policy
import socket
from contextlib import contextmanager

from aiosmtpd.controller import Controller

SENDER = "d3learn@example.org"


class Mailbox:
    """Turns down any recipient at refused.example.org."""

    def __init__(self, port):
        self.port, self.letters, self.greeted_as = port, [], None
        self.settings = {"smtp_url": f"smtp://127.0.0.1:{port}", "mail_from": SENDER}

    async def handle_RCPT(self, _server, _session, envelope, address, _options):
        if address.endswith("@refused.example.org"):
            return "550 no such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, _server, session, envelope):
        self.greeted_as = session.host_name
        self.letters.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"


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
