"""Routes for a load balancer and for Prometheus."""

import hmac
import os

from flask import Blueprint, Response, abort, request
from prometheus_client import CONTENT_TYPE_LATEST, REGISTRY, CollectorRegistry, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector

from d3learn.pages.context import db, site
from d3learn.refusal import Refusal
from d3learn.storage.migrating import known_versions, stored_version

operations = Blueprint("operations", __name__)


@operations.get("/healthz")
def alive() -> dict[str, str]:
    return {"status": "ok"}


@operations.get("/readyz")
def ready() -> dict[str, str]:
    """The database answers, in this program's format: another node may have upgraded it."""
    try:
        version = stored_version(db().connection())
    except Refusal:
        abort(503)
    if version != known_versions()[-1]:
        abort(503)
    return {"status": "ok"}


@operations.get("/metrics")
def metrics() -> Response:
    token, given = site().settings.metrics_token, request.headers.get("Authorization", "")
    if not token or not hmac.compare_digest(given.encode(), f"Bearer {token}".encode()):
        abort(401)
    registry = REGISTRY
    if "PROMETHEUS_MULTIPROC_DIR" in os.environ:  # `serve` sets it, to add up its workers
        registry = CollectorRegistry()
        MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    return Response(generate_latest(registry), content_type=CONTENT_TYPE_LATEST)
