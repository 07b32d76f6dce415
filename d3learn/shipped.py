"""Where the shipped content is, and how an operator's folder overlays it."""

import os
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the three folders inside the package; a checkout has them beside it.
ROOT = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parent
STATIC = ROOT / "static"


@dataclass(frozen=True)
class HeldFile:
    """A file of a content folder that is kept in the database. It reads as a Path does."""

    path: PurePosixPath
    text: str

    @property
    def stem(self) -> str:
        return self.path.stem

    @property
    def parent(self) -> PurePosixPath:
        return self.path.parent

    def read_bytes(self) -> bytes:
        return self.text.encode()


ContentFile = Path | HeldFile


def content_files(pattern: str) -> list[Path]:
    return _overlaid("content", pattern)


def bank_files(pattern: str) -> list[Path]:
    return _overlaid("question_banks", pattern)


def place_of(path: ContentFile) -> str:
    """The path as an error names it: from the content root, where it lies under one."""
    if isinstance(path, HeldFile):
        return str(path.path)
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
