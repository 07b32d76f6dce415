"""What a blueprint asks for. The defaults are those of vyhláška 16/2012 Sb., § 5."""

import math
from enum import StrEnum

from pydantic import BaseModel, ConfigDict

from d3learn.rulebook.seats import Seat

ORAL_POINTS = 10
POOL_DEPTH = 3  # families in a pool for each that a paper draws
SHORT_PAPER = 20  # questions; on fewer, luck weighs too much for the written part to decide


class Part(StrEnum):
    WRITTEN = "written"
    ORAL = "oral"
    PRACTICAL = "practical"

    @property
    def label(self) -> str:
        return {"written": "Písemná", "oral": "Ústní", "practical": "Praktická"}[self] + " část"


class Plan(BaseModel):
    model_config = ConfigDict(frozen=True)

    supervised: tuple[str, ...] = ()  # the jobs that give a supervisor's exam its scope
    question_count: int = 50
    minutes: int = 60
    pass_percent: int = 80
    single_only: bool = False  # one right option among three or more
    # With `families_only`, a single question is drawn only where the plan asks for it: as a
    # critical one, or for PND3 or a supplement.
    families_only: bool = False
    seats: tuple[Seat, ...] = ()  # those of the job
    vital_percent: int = 0  # the least share of the paper on the articles whose breach can kill
    # The next five are all within `question_count`.
    generated_count: int = 0
    quotas: dict[str, int] = {}  # by chapter
    supplements: dict[str, int] = {}
    pnd3_count: int = 0
    critical: tuple[str, ...] = ()  # codes of questions that every paper has and none may miss
    oral_count: int = 3
    oral_pass_percent: int = 80
    scenarios: tuple[str, ...] = ()
    practical_minutes: int = 45
    commission_size: int = 3
    retakes: int = 1
    retake_months: int = 6

    @property
    def parts(self) -> list[Part]:
        sizes = (self.question_count, self.oral_count, len(self.scenarios))
        return [part for part, size in zip(Part, sizes, strict=True) if size]

    @property
    def fixed_count(self) -> int:
        """The questions whose place is set; the others are spread over the scope."""
        by_chapter = sum(self.quotas.values()) + sum(self.supplements.values())
        return by_chapter + self.generated_count + self.pnd3_count + len(self.critical)

    @property
    def vital_count(self) -> int:
        return math.ceil(self.question_count * self.vital_percent / 100)

    @property
    def leans_on_oral(self) -> bool:
        return self.families_only and self.question_count < SHORT_PAPER and self.oral_count > 0
