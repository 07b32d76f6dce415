"""Around every view: limits on the way in, the transaction, and safety headers on the way out."""

from flask import Flask, Response, abort, g, request
from flask.typing import ResponseReturnValue

from d3learn.pages.context import db, now, site
from d3learn.storage.transactions import end_reading, transaction, undo

MAX_UPLOAD_BYTES = 20_000_000
MAX_TEXT_BYTES = 500_000
MAX_FORM_FIELDS = 5_000

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
        "font-src 'self'; connect-src 'self'; manifest-src 'self'; worker-src 'self'; "
        "form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}


class Application(Flask):
    def dispatch_request(self) -> ResponseReturnValue:
        """A POST's view is one transaction, begun after the guard and committed before the
        response leaves."""
        view = self.view_functions.get(request.endpoint or "")
        if request.method in ("GET", "HEAD") or hasattr(view, "in_steps"):
            return super().dispatch_request()
        with transaction(db()):
            response = self.make_response(super().dispatch_request())
            if response.status_code >= 400:
                undo(db())
        return response


def install_request_cycle(app: Flask) -> None:
    app.config.update(
        MAX_CONTENT_LENGTH=MAX_UPLOAD_BYTES,
        MAX_FORM_MEMORY_SIZE=MAX_TEXT_BYTES,
        MAX_FORM_PARTS=MAX_FORM_FIELDS,
    )
    app.before_request(_receive)
    app.after_request(_send)
    app.teardown_request(_close)


def _receive() -> None:
    """Read the whole body before any transaction begins: a slow upload must hold no lock."""
    if request.mimetype != "multipart/form-data":
        request.max_content_length = MAX_TEXT_BYTES
    texts = [request.path, *(text for values in request.values.listvalues() for text in values)]
    if request.is_json:
        request.get_data()
    if any("\0" in text for text in texts):  # PostgreSQL cannot store it
        abort(400)
    now()


def _send(response: Response) -> Response:
    response.headers.extend(_HEADERS)
    response.headers.setdefault("Cache-Control", "no-store")
    if site().settings.behind_tls:
        response.headers["Strict-Transport-Security"] = "max-age=31536000; includeSubDomains"
    return response


def _close(error: BaseException | None) -> None:
    if session := g.pop("db", None):
        with session:
            if error is None and session.is_active and not site().database.is_sqlite:
                end_reading(session)
