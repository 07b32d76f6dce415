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
    void: bool = False  # it was sat in an attempt that has been voided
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
        if not self.sat:
            return "nekonala se"
        return "zneplatněno" if self.void else "prospěl" if self.passed else "neprospěl"

    @property
    def override(self) -> str:
        """The commission's verdict on a practical part, where it is not the simulator's."""
        if self.part is not Part.PRACTICAL or not self.sat or self.void:
            return ""
        if not self.drills:
            return f"Praktickou část hodnotila komise bez trenažéru: {self.note}"
        if self.passed == all(drill.passed for drill in self.drills):
            return ""
        simulator = "neprospěl" if self.passed else "prospěl"
        change = f"z „{simulator}“ na „{self.verdict}“"
        return f"Komise změnila hodnocení trenažéru v praktické části {change}. Důvod: {self.note}"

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
        decided = "rozhodla komise" if self.override else ""
        return "; ".join(filter(None, [self.summary, decided, carried]))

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
    pnd3: str = ""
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
    def voided(self) -> bool:
        """So is a retake that lacks nothing but a part taken over from a voided attempt."""
        failed = any(part.sat and not part.passed and not part.void for part in self.parts)
        return self.void or (not failed and any(part.void for part in self.parts))

    @property
    def overrides(self) -> list[str]:
        return [part.override for part in self.parts if part.override]

    @property
    def unread_note(self) -> str:
        adopted = [when for part in self.parts for when in part.unread.values()]
        if not adopted:
            return ""
        asked = sum(len(part.items) + len(part.oral) for part in self.parts)
        days = ", ".join(map(day, sorted(set(adopted))))
        return f"{len(adopted)} z {asked} otázek, podle rozhodnutí zkoušejícího ze dne {days}"
