"""A minimal HTTP client for loopback: it shares the cores with the server, so it must be light."""

import asyncio
import re

_LENGTH = re.compile(rb"content-length: (\d+)", re.IGNORECASE)


class Connection:
    def __init__(self, port):
        self.port, self._streams = port, None

    async def ask(self, method, path, headers, form=None):
        """The status and the body. A form is sent as the exam page's script sends it."""
        if form is not None:
            headers = headers | {
                "Content-Type": "application/x-www-form-urlencoded",
                "Content-Length": len(form),
                "Accept": "application/json",
            }
        fields = "".join(f"{name}: {value}\r\n" for name, value in headers.items())
        request = f"{method} {path} HTTP/1.1\r\nHost: 127.0.0.1\r\n{fields}\r\n{form or ''}"
        self._streams = self._streams or await asyncio.open_connection("127.0.0.1", self.port)
        reader, writer = self._streams
        writer.write(request.encode())
        head = await reader.readuntil(b"\r\n\r\n")
        body = await reader.readexactly(int(_LENGTH.search(head)[1]))
        if b"connection: close" in head.lower():
            self.close()
        return int(head[9:12]), body

    def close(self):
        if self._streams:
            self._streams[1].close()
        self._streams = None
