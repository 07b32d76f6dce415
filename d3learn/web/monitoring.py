"""Count and log each request by its route's pattern: an address or a body may hold a secret."""

import logging
import time
from functools import cache

from flask import Flask, Response, g, request
from prometheus_client import Histogram

_SECONDS = Histogram(
    "d3learn_request_seconds",
    "Time to answer a request.",
    ["route", "status"],
    buckets=(0.01, 0.05, 0.2, 1, 5),
)
_TURNED_AWAY = (401, 403, 429)
_LOG = logging.getLogger("d3learn.requests")


def install_monitoring(app: Flask) -> None:
    app.before_request(_start)
    app.after_request(_finish)


def _start() -> None:
    g.started = time.perf_counter()


def _finish(response: Response) -> Response:
    seconds = time.perf_counter() - g.get("started", time.perf_counter())
    route = f"{request.method} {request.url_rule.rule}" if request.url_rule else "unknown"
    _series(route, response.status_code).observe(seconds)
    login = getattr(g.get("_login_user"), "actor", None)
    facts = {
        "route": route,
        "status": response.status_code,
        "ms": round(seconds * 1000, 1),
        "person": login.id if login else None,
    }
    if response.status_code in _TURNED_AWAY:
        facts["address"] = request.remote_addr
    _LOG.info("request", extra={"facts": facts})
    return response


@cache
def _series(route: str, status: int) -> Histogram:
    return _SECONDS.labels(route, status)
