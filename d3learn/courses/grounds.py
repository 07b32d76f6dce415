"""Whether a question or a lesson still stands on the line's PND3 and facts."""

from collections.abc import Collection, Iterable, Sequence
from enum import Enum

from sqlmodel import Session, select

from d3learn.bank.catalogue import Entry
from d3learn.courses.drafting import answers_on
from d3learn.courses.models import Digests, QuestionBasis
from d3learn.courses.scopes import level_of
from d3learn.courses.texts import outline_of
from d3learn.lines.models import StoredLine
from d3learn.rulebook.scope import Level


class Flag(Enum):
    REWORDED = "článek PND3 se změnil"
    REMOVED = "článek PND3 byl zrušen"
    FACTS = "údaje o trati se změnily"
    UNPLACED = "vyšlo nové PND3"  # and nobody has said which articles it rests on


def article_flag(rests_on: Digests, present: Digests) -> Flag | None:
    if not rests_on.keys() <= present.keys():
        return Flag.REMOVED
    return None if rests_on.items() <= present.items() else Flag.REWORDED


class Grounds:
    """Of the questions on one line."""

    def __init__(self, db: Session, line_id: int) -> None:
        bases = db.exec(select(QuestionBasis).filter_by(line_id=line_id))
        self.bases = {basis.unit: basis for basis in bases}
        self.outline = outline_of(db, line_id)
        has_facts = any(basis.facts for basis in self.bases.values())
        self.answers = answers_on(db.get_one(StoredLine, line_id).line) if has_facts else {}

    def flag(self, unit: str) -> Flag | None:
        if (basis := self.bases.get(unit)) is None:
            return None
        if not basis.facts.items() <= self.answers.items():
            return Flag.FACTS
        return article_flag(basis.articles, self.outline.digests)

    def keys(self, unit: str) -> Collection[str]:
        return self.bases[unit].articles.keys() if unit in self.bases else ()

    def fits(self, unit: str, job_ids: Sequence[str], levels: Collection[Level]) -> bool:
        known = (level_of(self.outline.scopes, job_ids, key) in levels for key in self.keys(unit))
        return self.flag(unit) is None and all(known)


def withheld_on(
    db: Session, line_id: int, job_ids: Sequence[str], levels: Collection[Level] = tuple(Level)
) -> set[str]:
    """The questions and families that are flagged, or beyond the jobs' scope of the PND3."""
    grounds = Grounds(db, line_id)
    return {unit for unit in grounds.bases if not grounds.fits(unit, job_ids, levels)}


def examinable(
    db: Session, entries: Iterable[Entry], line_id: int, job_ids: Sequence[str]
) -> list[Entry]:
    withheld = withheld_on(db, line_id, job_ids, [Level.FULL])
    return [entry for entry in entries if entry.line_id != line_id or entry.unit not in withheld]
