"""Refuse a flood before it reaches the database.

Each worker counts for itself, so this bounds load and nothing else. Limits that guard a secret,
such as a password, are in the database (`people.throttling`).
"""

import time
from collections import Counter

from flask import Flask, request, session
from flask.typing import ResponseReturnValue

from d3learn.web.errors import error_page

# Before they log in, a whole building's people share one address.
STRANGERS_SHARE = 10
_MAX_CALLERS = 100_000


class _Minute:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.ends = 0.0

    def count(self, caller: str, moment: float) -> int:
        if moment >= self.ends or len(self.counts) > _MAX_CALLERS:
            self.counts, self.ends = Counter(), moment + 60
        self.counts[caller] += 1
        return self.counts[caller]


def install_rate_limit(app: Flask, per_minute: int) -> None:
    minute = _Minute()

    @app.before_request
    def limit() -> ResponseReturnValue | None:
        login = session.get("_user_id")
        allowed = per_minute if login else per_minute * STRANGERS_SHARE
        if minute.count(login or str(request.remote_addr), time.monotonic()) <= allowed:
            return None
        response = app.make_response(error_page(429))
        response.headers["Retry-After"] = "60"
        return response
