"""The PND3 of the demo's lines. A recent change on one of them calls for a new exam."""

from datetime import datetime, timedelta

from d3learn.czech import local_date
from d3learn.demo.pnd3_text import pnd3_paragraphs
from d3learn.demo.world import World
from d3learn.lines.models import StoredLine
from d3learn.lines.pnd3 import Document, VersionFacts, publish_version
from d3learn.printing.document import BODY, HEADING, TITLE, document, text

# Line, days ago, label, what changes, the approver's decision on a new exam.
_VERSIONS = [
    ("lipnov", 1150, "První vydání", "", None),
    ("lipnov", 300, "Změna č. 1", "Nová telefonní čísla dirigujícího dispečera.", False),
    ("brezova", 1150, "První vydání", "", None),
    ("brezova", 20, "Změna č. 1", "Soupravy hlavních klíčů mají nového uschovatele.", True),
]
CUSTODIANS = ("dirigující dispečer", "dozorčí provozu")  # before and after the change


def fill(world: World, now: datetime) -> None:
    officer = world.actor("referent")
    for shipped_id, days_ago, label, changes, reexam in _VERSIONS:
        line, published = world.line(shipped_id), now - timedelta(days_ago)
        approver = "" if reexam is None else "náměstek pro řízení provozu"
        facts = VersionFacts(
            label, local_date(published) + timedelta(14), changes, reexam, approver
        )
        publish_version(world.db, officer, line, facts, _document(line, facts), published)


def paragraphs_of(line: StoredLine, label: str) -> list[str]:
    layout = line.line
    changed = "" if label == "První vydání" else layout.id
    telephone = "555 020" if changed == "lipnov" else "555 010"
    return pnd3_paragraphs(layout, telephone, CUSTODIANS[changed == "brezova"])


def _document(line: StoredLine, facts: VersionFacts) -> Document:
    title = f"PND3 {line.name}, {facts.label}"
    story = [text(title, TITLE)]
    for words in paragraphs_of(line, facts.label):
        story.append(text(words, HEADING if words.startswith("Článek") else BODY))
    return Document(f"{title}.pdf", document(title, story))
