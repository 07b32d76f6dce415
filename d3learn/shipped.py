"""Where the shipped content is, and how an operator's folder overlays it."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the three folders inside the package; a checkout has them beside it.
ROOT = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parent
STATIC = ROOT / "static"


def content_files(pattern: str) -> list[Path]:
    return _overlaid("content", pattern)


def bank_files(pattern: str) -> list[Path]:
    return _overlaid("question_banks", pattern)


def place_of(path: Path) -> str:
    """The path as an error names it: from the content root, where it lies under one."""
    for root in _roots():
        if path.is_relative_to(root):
            return path.relative_to(root).as_posix()
    return str(path)


def _roots() -> list[Path]:
    overlay = os.environ.get("D3LEARN_CONTENT")
    return [ROOT, Path(overlay).resolve()] if overlay else [ROOT]


def _overlaid(folder: str, pattern: str) -> list[Path]:
    found = {
        path.relative_to(root): path for root in _roots() for path in (root / folder).glob(pattern)
    }
    return [found[name] for name in sorted(found)]
