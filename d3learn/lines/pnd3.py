"""A line's PND3, version by version, with the approver's decision on a new exam."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import date, datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.czech import day
from d3learn.lines.models import Pnd3Version, StoredLine
from d3learn.lines.working import visible_line
from d3learn.refusal import NotFound, Refusal
from d3learn.storage.models import store_file
from d3learn.storage.tables import locked, saved

_SIGNATURES = {".pdf": b"%PDF", ".docx": b"PK", ".odt": b"PK", ".doc": b"\xd0\xcf\x11\xe0"}
_DECISIONS = {
    None: "O nové zkoušce zatím není rozhodnuto.",
    True: "Schvalovatel nařídil novou zkoušku",
    False: "Schvalovatel novou zkoušku nenařídil",
}


@dataclass(frozen=True)
class Document:
    name: str
    data: bytes


@dataclass(frozen=True)
class VersionFacts:
    label: str
    effective_on: date
    changes: str = ""
    reexam: bool | None = None
    approver: str = ""


def versions_of(db: Session, line_id: int) -> Sequence[Pnd3Version]:
    """The latest first."""
    order = col(Pnd3Version.effective_on).desc(), col(Pnd3Version.id).desc()
    return db.exec(select(Pnd3Version).filter_by(line_id=line_id).order_by(*order)).all()


def version_in_force(versions: Sequence[Pnd3Version], on: date) -> Pnd3Version | None:
    return next((version for version in versions if version.effective_on <= on), None)


def visible_version(db: Session, actor: Actor, version_id: int) -> tuple[Pnd3Version, StoredLine]:
    if (version := db.get(Pnd3Version, version_id)) is None:
        raise NotFound
    return version, visible_line(db, actor, version.line_id)


def publish_version(
    db: Session,
    actor: Actor,
    line: StoredLine,
    facts: VersionFacts,
    document: Document | None,
    now: datetime,
) -> Pnd3Version:
    _check(db, locked(db, line), facts, None)
    if document is None:
        raise Refusal("Přiložte dokument PND3.", "document")
    file_id = store_document(db, document, now)
    version = Pnd3Version(line_id=line.id, file_id=file_id, published_at=now, **asdict(facts))
    saved(db, version)
    summary = f"Zveřejněno {_describe(line, version)}"
    record(db, actor, "pnd3.published", summary, now, subject=f"pnd3:{version.id}")
    return version


def amend_version(
    db: Session,
    actor: Actor,
    version: Pnd3Version,
    facts: VersionFacts,
    document: Document | None,
    now: datetime,
) -> None:
    """Record the approver's decision, or put right what was entered wrongly."""
    line = locked(db, db.get_one(StoredLine, version.line_id))
    _check(db, line, facts, version.id)
    action = "pnd3.amended" if facts.reexam == locked(db, version).reexam else "pnd3.decided"
    version.sqlmodel_update(asdict(facts))
    summary = f"Upraveno {_describe(line, version)}"
    if document:
        version.file_id = store_document(db, document, now)
        summary += " Dokument byl vyměněn."
    record(db, actor, action, summary, now, subject=f"pnd3:{version.id}")


def _check(db: Session, line: StoredLine, facts: VersionFacts, own_id: int | None) -> None:
    if any(v.label == facts.label and v.id != own_id for v in versions_of(db, line.id)):
        raise Refusal("Verze s tímto označením už u trati je.", "label")
    if facts.reexam is not None and not facts.approver:
        raise Refusal("Uveďte, kdo o zkoušce rozhodl.", "approver")


def store_document(db: Session, document: Document, now: datetime) -> int:
    name = "".join(filter(str.isprintable, document.name))[-150:]
    start = _SIGNATURES.get("." + name.rpartition(".")[2].lower())
    if start is None or start not in document.data[:1024]:
        raise Refusal("Dokument musí být soubor PDF, DOCX, DOC nebo ODT.", "document")
    return store_file(db, name, document.data, now).id


def _describe(line: StoredLine, version: Pnd3Version) -> str:
    decision = _DECISIONS[version.reexam]
    if version.reexam is not None:
        decision += f" ({version.approver})."
    effective = day(version.effective_on)
    return f"PND3 trati {line.name}, {version.label}, s účinností od {effective}. {decision}"
