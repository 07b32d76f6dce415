"""What a blueprint asks for. The defaults are those of vyhláška 16/2012 Sb., § 5."""

from enum import StrEnum

from pydantic import BaseModel, ConfigDict

ORAL_POINTS = 10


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
    # The next four are all within `question_count`.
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
        return by_chapter + self.pnd3_count + len(self.critical)
