"""The installable web app: its manifest, its service worker, and the copies that it keeps."""

import gzip
import hashlib
from typing import Any

from flask import Blueprint, Response, current_app, jsonify, request, session
from markupsafe import Markup

from d3learn.czech import day_and_clock
from d3learn.pages.context import now
from d3learn.pages.slots import fills
from d3learn.shipped import STATIC

offline = Blueprint("offline", __name__)

_COPY_HEADER = "X-Offline-Copy"
_HEAD = (
    '<link rel="manifest" href="/manifest.webmanifest">\n'
    '<script type="module" src="{script}" id="offline" data-owner="{owner}"'
    ' data-visit="{visit}"></script>'
)


def _asset(name: str) -> str:
    asset: Any = current_app.jinja_env.globals["asset"]
    return str(asset(name))


@offline.get("/manifest.webmanifest")
def manifest() -> Response:
    response = jsonify(
        name="d3learn: předpis D3",
        short_name="d3learn",
        lang="cs",
        start_url="/",
        display="standalone",
        background_color="#fdfcfa",
        theme_color="#10508f",
        icons=[
            {"src": _asset(f"icon-{size}.png"), "sizes": f"{size}x{size}", "type": "image/png"}
            for size in (192, 512)
        ],
    )
    response.mimetype = "application/manifest+json"
    response.headers["Cache-Control"] = "max-age=3600"
    return response


@offline.get("/service-worker.js")
def service_worker() -> Response:
    """At the root, since a worker sees only the addresses under its own."""
    return Response((STATIC / "js/service-worker.js").read_bytes(), mimetype="text/javascript")


@fills("head")
def web_app() -> str:
    """Copies belong to one login. It is told from the cookie, as an error page has no database."""
    token = session.get("_user_id")
    owner = hashlib.sha256(f"offline {token}".encode()).hexdigest()[:16] if token else ""
    visit = "" if session.permanent else "only"  # such a login keeps no lessons and no cards
    return Markup(_HEAD.format(script=_asset("js/offline.js"), owner=owner, visit=visit))


@offline.app_context_processor
def mark_copy() -> dict[str, Any]:
    """A copy says how old it is, and takes no message that was meant for the page on screen."""
    if not request or _COPY_HEADER not in request.headers:
        return {}
    notice = f"Čtete kopii uloženou {day_and_clock(now())}. Co se změnilo potom, v ní není."
    return {"get_flashed_messages": lambda **_: [("warning", notice)]}


@offline.after_app_request
def compress_copy(response: Response) -> Response:
    """A whole course travels over a weak signal."""
    is_copy = _COPY_HEADER in request.headers and response.mimetype == "text/html"
    if is_copy and request.accept_encodings["gzip"] and not response.content_encoding:
        response.set_data(gzip.compress(response.get_data(), 6))
        response.content_encoding = "gzip"
    return response
