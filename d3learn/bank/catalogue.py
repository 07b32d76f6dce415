"""The bank as one organisation sees it: shipped questions under its own edits and decisions."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from operator import attrgetter
from typing import TypeVar

from sqlalchemy import event
from sqlalchemy import select as select_columns
from sqlalchemy.orm import class_mapper, object_session
from sqlmodel import Session, col, select

from d3learn.bank.models import QuestionChoice, QuestionVersion, ShippedQuestion
from d3learn.bank.stamps import stamps_of
from d3learn.people.models import Organisation
from d3learn.questions.family import case_codes
from d3learn.questions.question import Kind, Question
from d3learn.refusal import NotFound
from d3learn.rulebook.edition import current_edition
from d3learn.storage.database import remembered

KEPT = 64  # things made from banks, in a process

T = TypeVar("T")

MAX_REMEMBERED = 20_000  # every sitting and mock exam adds its generated questions
_ADDED_VERSIONS = "added question versions"


@dataclass(frozen=True, slots=True)
class Entry:
    code: str
    version_id: int
    question: Question
    shipped_version_id: int | None
    approved: bool = False
    exam_only: bool = False
    retired: bool = False
    line_id: int | None = None
    approved_version_id: int | None = None
    based_on_version_id: int | None = None
    adopted_on: date | None = None
    rejection: str = ""

    @property
    def unit(self) -> str:
        """What is decided on and drawn as one: its family, or the question alone."""
        return self.question.family or self.code

    @property
    def read(self) -> bool:
        return self.approved and not self.adopted_on

    @property
    def model_written(self) -> bool:
        return self.version_id == self.shipped_version_id

    @property
    def local(self) -> bool:
        return self.shipped_version_id is None

    @property
    def edited(self) -> bool:
        return not self.local and not self.model_written

    @property
    def waiting(self) -> bool:
        return not self.approved and not self.retired

    @property
    def shipped_changed(self) -> bool:
        """An upgrade has changed the question under the organisation's edit of it."""
        return self.edited and self.based_on_version_id != self.shipped_version_id


def questions_of(db: Session, version_ids: Iterable[int]) -> dict[int, Question]:
    """By version id."""
    known: dict[int, Question] = remembered(db, "questions")
    wanted = set(version_ids)
    found = {each: question for each in wanted if (question := known.get(each))}
    if missing := wanted - found.keys():
        rows = select(QuestionVersion.id, QuestionVersion.body)
        rows = rows.where(col(QuestionVersion.id).in_(missing))
        read = {version_id: Question.model_validate(body) for version_id, body in db.exec(rows)}
        if len(known) > MAX_REMEMBERED:
            known.clear()
        if not db.info.get(_ADDED_VERSIONS):
            known.update(read)
        found |= read
    return found


@event.listens_for(QuestionVersion, "after_insert")
def _note_added(_mapper: object, _connection: object, version: QuestionVersion) -> None:
    """The writer may yet roll its version back, and SQLite would reuse the id."""
    if db := object_session(version):
        db.info[_ADDED_VERSIONS] = True


def catalogue(db: Session, organisation_id: int, code: str | None = None) -> list[Entry]:
    """Every question, retired ones too, or just the question or the family with this code."""
    db.flush()
    edition = current_edition().id
    if code is not None:
        return [e for e in _read(db, organisation_id, edition, code) if code in (e.code, e.unit)]
    # The stamps are read first, so the entries kept under them are never older than they are.
    stamps, known = stamps_of(db, organisation_id), remembered(db, f"catalogues of {edition}")
    kept_under, entries = known.get(organisation_id, (None, []))
    if kept_under != stamps:
        entries = _read(db, organisation_id, edition)
        known[organisation_id] = stamps, entries
    return list(entries)


def made_from_bank(db: Session, organisation_id: int, make: Callable[[Session, int], T]) -> T:
    """What `make` gives, kept until the organisation's bank or its OSŘP's changes. It may
    depend on nothing else, and whoever gets it must not alter it."""
    db.flush()
    stamps = {owner: stamps_of(db, owner) for owner in _owners(db, organisation_id)}
    known, key = remembered(db, "made from banks"), (make, organisation_id, current_edition().id)
    kept: tuple[object, T] | None = known.get(key)
    if kept is None or kept[0] != stamps:
        if len(known) >= KEPT:
            known.clear()
        kept = known[key] = stamps, make(db, organisation_id)
    return kept[1]


def _read(db: Session, organisation_id: int, edition: str, code: str | None = None) -> list[Entry]:
    shipped_rows = select(ShippedQuestion.code, ShippedQuestion.version_id, ShippedQuestion.retired)
    shipped_rows = shipped_rows.where(ShippedQuestion.edition == edition)
    choice_rows = select_columns(*class_mapper(QuestionChoice).columns).filter_by(
        edition=edition, organisation_id=organisation_id
    )
    if code is not None:
        codes = [code, *case_codes(code)]
        shipped_rows = shipped_rows.where(col(ShippedQuestion.code).in_(codes))
        choice_rows = choice_rows.where(col(QuestionChoice.code).in_(codes))
    shipped = db.exec(shipped_rows.order_by(col(ShippedQuestion.version_id))).all()
    choices = {choice.code: choice for choice in db.execute(choice_rows)}
    shipped_versions = {name: version_id for name, version_id, _ in shipped}
    dropped = {name for name, _, retired in shipped if retired}
    own_versions = {name: c.own_version_id for name, c in choices.items() if c.own_version_id}
    versions = shipped_versions | own_versions
    questions = questions_of(db, versions.values())

    def entry(name: str, version_id: int) -> Entry:
        choice = choices.get(name)
        gone = name in dropped and name not in own_versions
        approved = choice is not None and choice.approved_version_id == version_id
        return Entry(
            name,
            version_id,
            questions[version_id],
            shipped_versions.get(name),
            approved=approved,
            exam_only=choice is not None and choice.exam_only,
            retired=gone or (choice is not None and choice.retired),
            line_id=choice.line_id if choice else None,
            approved_version_id=choice.approved_version_id if choice else None,
            based_on_version_id=choice.based_on_version_id if choice else None,
            adopted_on=choice.adopted_on if choice and approved else None,
            rejection=(choice and choice.rejection) or "",
        )

    return [entry(name, version_id) for name, version_id in versions.items()]


def entry_of(db: Session, organisation_id: int, code: str) -> Entry:
    """Of a family, its first case."""
    for entry in sorted(catalogue(db, organisation_id, code), key=attrgetter("code")):
        return entry
    raise NotFound


def unit_of(db: Session, organisation_id: int, code: str) -> list[Entry]:
    """The question with this code, or all the cases of the family that it names or belongs to."""
    entry = entry_of(db, organisation_id, code)
    if not entry.question.family:
        return [entry]
    return units_of(catalogue(db, organisation_id, entry.unit))[entry.unit]


def units_of(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    units: dict[str, list[Entry]] = {}
    for entry in entries:
        units.setdefault(entry.unit, []).append(entry)
    for cases in units.values():
        cases.sort(key=attrgetter("code"))
    return units


def versions_seen(entries: Iterable[Entry]) -> str:
    """Names the wording on a page, so that what is sent back cannot fall on a later one."""
    return ",".join(str(entry.version_id) for entry in entries)


def exam_entries(db: Session, organisation_id: int) -> list[Entry]:
    """What may count in a real exam."""
    return [e for e in catalogue(db, organisation_id) if e.approved and not e.retired]


def practice_entries(db: Session, organisation_id: int, code: str | None = None) -> list[Entry]:
    """What this organisation's people may practise on. Where an OSŘP examines them, its edits
    and its exam-only questions count too."""
    banks = _banks(db, organisation_id, code)
    hidden = {e.code for bank in banks for e in bank if e.exam_only or e.retired}
    found: dict[str, Entry] = {}
    for entry in (e for bank in banks for e in bank):
        if entry.code not in found or not entry.model_written:
            found[entry.code] = entry
    return [e for e in found.values() if e.code not in hidden and e.question.kind is not Kind.ORAL]


def kept_for_exams(db: Session, organisation_id: int) -> set[str]:
    """The codes of which this organisation's people may see no version, however they came by it."""
    return {entry.code for bank in _banks(db, organisation_id) for entry in bank if entry.exam_only}


def _banks(db: Session, organisation_id: int, code: str | None = None) -> list[list[Entry]]:
    return [catalogue(db, owner, code) for owner in _owners(db, organisation_id)]


def _owners(db: Session, organisation_id: int) -> list[int]:
    issuer_id = db.get_one(Organisation, organisation_id).issuer_id
    return [owner for owner in (issuer_id, organisation_id) if owner]
