"""Downloads and redirects."""

import io
import re

from flask import Response, request, send_file


def download(data: bytes, name: str) -> Response:
    """Always an attachment, so that an uploaded file never runs as a page of this site."""
    safe_name = re.sub(r"[\x00-\x1f\x7f/\\]", " ", name)
    return send_file(io.BytesIO(data), as_attachment=True, download_name=safe_name)


def local_path(target: str | None) -> str:
    """The target if it lies on this site, otherwise the home page."""
    return target if target and re.fullmatch(r"/(?![/\\])[^\\\x00-\x1f\x7f]*", target) else "/"


def wants_json() -> bool:
    return (
        request.is_json
        or request.path.startswith("/api/")
        or request.accept_mimetypes.best == "application/json"
    )
