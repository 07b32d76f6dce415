"""What a protocol says. Questions are held by version and correction, which never change."""

from datetime import date, datetime
from fractions import Fraction
from typing import Any

from pydantic import BaseModel

from d3learn.czech import day, percent, plural
from d3learn.exams.plan import Part


class WrittenItem(BaseModel):
    version_id: int
    choice_order: list[int]
    critical: bool
    correction_id: int | None
    answer: Any
    mark: int | None


class DrillRecord(BaseModel):
    run_id: int
    title: str
    finished: bool
    passed: bool
    findings: list[str]

    @property
    def verdict(self) -> str:
        return "splněno" if self.passed else "nesplněno" if self.finished else "nedokončeno"


class PartRecord(BaseModel):
    part: Part
    passed: bool
    sat: bool = True
    got: int = 0
    out_of: int = 0
    pass_percent: int = 0
    critical_missed: int = 0
    note: str = ""
    carried_from: date | None = None  # passed at an earlier sitting, and not repeated
    items: list[WrittenItem] = []
    unread: dict[int, date] = {}  # the questions adopted without being read, and when
    oral: list[tuple[int, int]] = []
    drills: list[DrillRecord] = []

    @property
    def share(self) -> Fraction:
        return Fraction(self.got, self.out_of or 1)

    @property
    def verdict(self) -> str:
        return "prospěl" if self.passed else "neprospěl" if self.sat else "nekonala se"

    @property
    def summary(self) -> str:
        if self.part is Part.PRACTICAL or not self.sat:
            return f"splněné úlohy: {self.got} z {self.out_of}" if self.out_of else ""
        score = f"{self.got} z {self.out_of} ({percent(self.share)})"
        if not self.critical_missed:
            return score
        missed = plural(self.critical_missed, "kritické otázce", *["kritických otázkách"] * 2)
        return f"{score}, chyba v {missed}"

    @property
    def score(self) -> str:
        carried = f"uznáno ze zkoušky {day(self.carried_from)}" if self.carried_from else ""
        return "; ".join(filter(None, [self.summary, carried]))

    @property
    def limit(self) -> str:
        return percent(Fraction(self.pass_percent, 100)) if self.pass_percent else ""


class Protocol(BaseModel):
    name: str
    person: str
    card_number: str
    employer: str
    examined_by: str
    line: str
    edition: str
    place: str
    commission: list[str]
    retake_number: int
    void: bool
    parts: list[PartRecord]
    events: list[tuple[datetime, str]]

    @property
    def passed(self) -> bool:
        return bool(self.parts) and all(part.passed for part in self.parts)

    @property
    def unread_note(self) -> str:
        adopted = [when for part in self.parts for when in part.unread.values()]
        if not adopted:
            return ""
        asked = sum(len(part.items) + len(part.oral) for part in self.parts)
        days = ", ".join(map(day, sorted(set(adopted))))
        return f"{len(adopted)} z {asked} otázek, podle rozhodnutí zkoušejícího ze dne {days}"
