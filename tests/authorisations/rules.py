"""The register's rules for one person on one line, said again without the product's code."""

from dataclasses import dataclass, field
from datetime import datetime


@dataclass(eq=False)
class Exam:
    id: int
    job: str
    at: datetime
    parts: dict[str, bool]
    asked: int  # how many of the line's versions of PND3 its questions knew
    retakes: "Exam | None" = None
    void: bool = False

    def part(self, name):
        """Passed, failed, or None if voided."""
        if self.void:
            return None
        return self.parts[name] if name in self.parts else self.retakes.part(name)

    @property
    def passed(self):
        parts = {self.part("written"), self.part("oral")}
        return False if False in parts else None if None in parts else True

    @property
    def knew(self):
        return self.asked if "written" in self.parts else self.retakes.knew


@dataclass
class Career:
    orders: list[bool | None]  # for each version of the line's PND3: is a new exam ordered?
    exams: list[Exam] = field(default_factory=list)  # in the order in which they were sat
    card: dict[str, Exam] = field(default_factory=dict)
    left_off: dict[str, Exam] = field(default_factory=dict)
    status: str | None = None
    used: list[Exam] = field(default_factory=list)
    withdrawn_at: datetime | None = None

    def since(self, exam):
        return [other for other in self.exams if other.job == exam.job and other.at > exam.at]

    def passes(self, job):
        return [exam for exam in self.exams if exam.job == job and exam.passed]

    def outdated(self, exam):
        return any(self.orders[exam.knew :])

    def unused(self, exam):
        return (
            not any(old.job == exam.job and old.at >= exam.at for old in self.used)
            and not (self.withdrawn_at and exam.at < self.withdrawn_at)
            and all(later.passed is not False for later in self.since(exam))
        )

    def waiting(self, job, *, outdated):
        """The latest pass on the present PND3; failing that, the latest on an older one."""
        fresh = [exam for exam in self.passes(job) if not self.outdated(exam)]
        best = (fresh or self.passes(job))[-1:]
        return [exam for exam in best if self.unused(exam) and self.outdated(exam) is outdated]

    def owed(self, exam):
        knew = max(one.knew for one in [exam, *self.passes(exam.job)])
        return {number for number, order in enumerate(self.orders) if order and number >= knew}

    def flaws(self, exam):
        verdicts = [later.passed for later in self.since(exam) if later.passed is not None]
        found = {
            "overturned": not exam.passed,
            "failed": verdicts[-1:] == [False],
            "reexam": self.owed(exam),
        }
        return {flaw for flaw, holds in found.items() if holds}

    @property
    def watched(self):
        return [*self.card.values(), *self.left_off.values()] if self.status == "valid" else []

    def issue(self, exams):
        sound = {job: old for job, old in self.card.items() if not self.flaws(old)}
        before = self.left_off | self.card if self.status == "valid" else {}
        self.card = (sound if before else {}) | {exam.job: exam for exam in exams}
        self.left_off = {job: old for job, old in before.items() if job not in self.card}
        self.status, self.used = "valid", self.used + exams
