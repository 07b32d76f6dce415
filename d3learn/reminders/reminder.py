from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True, order=True, slots=True)
class Reminder:
    on: date
    person_id: int
    key: str  # names the matter, its date and its stage: a moved date is reminded of anew
    heading: str
    text: str
    path: str


def stage_reached(on: date, today: date, stages: Sequence[int]) -> int | None:
    """Only the latest, so that runs that were missed leave no backlog."""
    return min((days for days in stages if (on - today).days <= days), default=None)
