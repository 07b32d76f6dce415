"""Static files, compressed once. The stylesheet is static/css/*.css joined in name order."""

import gzip
import hashlib
from dataclasses import dataclass
from functools import cache
from pathlib import PurePosixPath

from flask import Blueprint, Response, abort, request

from d3learn.shipped import STATIC

assets = Blueprint("assets", __name__)

_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".woff2": "font/woff2",
}


@dataclass(frozen=True)
class _Files:
    contents: dict[str, bytes]
    version: str


@cache
def _files() -> _Files:
    paths = [path for path in sorted(STATIC.rglob("*")) if path.suffix in _TYPES]
    contents = {
        p.relative_to(STATIC).as_posix(): p.read_bytes() for p in paths if p.suffix != ".css"
    }
    contents["d3learn.css"] = b"\n".join(p.read_bytes() for p in paths if p.suffix == ".css")
    return _Files(contents, hashlib.sha256(b"".join(contents.values())).hexdigest()[:10])


@cache
def _compressed(name: str) -> bytes:
    return gzip.compress(_files().contents[name], mtime=0)


def asset(name: str) -> str:
    """The version is a folder, so that relative imports and fonts are versioned too."""
    return f"/static/{_files().version}/{name}"


@assets.get("/static/<version>/<path:name>")
def file(version: str, name: str) -> Response:
    if name not in _files().contents:
        abort(404)
    kind = _TYPES[PurePosixPath(name).suffix]
    response = Response(_files().contents[name], mimetype=kind)
    if kind not in ("font/woff2", "image/png") and request.accept_encodings["gzip"]:
        response.set_data(_compressed(name))
        response.content_encoding = "gzip"
    response.vary.add("Accept-Encoding")
    current = version == _files().version
    response.headers["Cache-Control"] = "max-age=31536000, immutable" if current else "no-cache"
    return response
