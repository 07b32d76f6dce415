"""A running installation with a clock that the test moves, its HTTP clients and browser pages."""

import re
import socket
import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from functools import cached_property

from flask.testing import FlaskClient
from jinja2 import BytecodeCache
from sqlalchemy import event
from werkzeug.serving import make_server

from d3learn.demo.world import PASSWORD, World
from d3learn.settings import Settings
from d3learn.storage.limits import Limits
from d3learn.web.application import create_app
from tests.kit.browser import DESK

START = datetime(2026, 3, 10, 8, 0, tzinfo=UTC)


class _CompiledTemplates(BytecodeCache):
    """Shared by all the tests' applications, which would each compile every template anew."""

    def __init__(self):
        self._code = {}

    def load_bytecode(self, bucket):
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket):
        self._code[bucket.key, bucket.checksum] = bucket.code


_TEMPLATES = _CompiledTemplates()


class Client(FlaskClient):
    """Sends the CSRF token with every POST, as a page would."""

    token = None

    def post(self, *args, headers=None, **options):
        if self.token is None:
            page = self.get("/prihlaseni", follow_redirects=True).text
            self.token = re.search(r'name="csrf_token" value="([^"]+)"', page)[1]
        return super().post(*args, headers={"X-CSRFToken": self.token} | (headers or {}), **options)

    def log_in(self, username, password=PASSWORD):
        response = self.post("/prihlaseni", data={"username": username, "password": password})
        self.token = None
        return response


class Site:
    def __init__(self, database_url, browser, limits=None, **settings):
        self.now = START
        self._browser, self._contexts = browser, []
        self._socket = socket.create_server(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self._socket.getsockname()[1]}"
        self.settings = Settings(**{"database_url": database_url, "base_url": self.url} | settings)
        self.app = create_app(self.settings, lambda: self.now, limits or Limits())
        self.app.jinja_env.bytecode_cache = _TEMPLATES
        self.app.test_client_class = Client
        self.database = self.app.extensions["d3learn"].database

    def wait(self, **duration):
        self.now += timedelta(**duration)

    @contextmanager
    def world(self):
        """A transaction, committed on leaving. Make no request inside it."""
        with self.database.transaction() as db:
            yield World(db)

    def client(self, username=None):
        client = self.app.test_client()
        if username:
            assert client.log_in(username).status_code == 302
        return client

    @contextmanager
    def queries(self):
        """Collects the SQL statements run inside."""
        statements = []

        def collect(_connection, _cursor, statement, *_):
            if not statement.startswith("SET LOCAL"):  # part of beginning, on PostgreSQL
                statements.append(statement)

        event.listen(self.database.engine, "before_cursor_execute", collect)
        yield statements
        event.remove(self.database.engine, "before_cursor_execute", collect)

    def page(self, username=None, width=DESK, **options):
        """A page of its own browser profile on the real server. Addresses may be relative."""
        assert self._server
        viewport = {"width": width, "height": 844}
        context = self._browser().new_context(
            base_url=self.url, viewport=viewport, locale="cs-CZ", **options
        )
        context.set_default_timeout(20_000)
        self._contexts.append(context)
        if username:
            cookie = self.client(username).get_cookie("d3learn")
            context.add_cookies([{"name": "d3learn", "value": cookie.value, "url": self.url}])
        return context.new_page()

    @cached_property
    def _server(self):
        server = make_server("127.0.0.1", 0, self.app, threaded=True, fd=self._socket.fileno())
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        return server

    def close(self):
        for context in self._contexts:
            context.close()
        if "_server" in self.__dict__:
            self._server.shutdown()
            self._server.server_close()
        self._socket.close()
        self.database.close()
