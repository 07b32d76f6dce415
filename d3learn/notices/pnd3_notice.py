"""The notice that announces a new version of a line's PND3."""

from typing import Any

from sqlmodel import Session

from d3learn.courses.changes import changes_in
from d3learn.lines.models import Pnd3Version, StoredLine
from d3learn.notices.forms import MAX_TEXT


def form_key_of(version: Pnd3Version) -> str:
    """One for each version, so that its notice is known, and is published once."""
    return f"pnd3 {version.id}"


def proposed_notice(db: Session, version: Pnd3Version, line: StoredLine) -> dict[str, Any]:
    changes = changes_in(db, version)
    paragraphs = [
        version.changes,
        "\n".join(f"- {words}" for words in changes.in_words()) if changes else "",
        f"[Přečtěte si, co se změnilo](/lekce/pnd3/{version.id}/zmeny).",
        "Schvalovatel nařídil novou zkoušku." if version.reexam else "",
    ]
    if len(paragraphs[1]) > MAX_TEXT // 2:
        paragraphs[1] = "Mění se mnoho článků."
    return {
        "form_key": form_key_of(version),
        "title": f"PND3 {line.name}: {version.label}"[:160],
        "text": "\n\n".join(filter(None, paragraphs)),
        "effective_on": version.effective_on,
        "lines": [line.id],
    }
