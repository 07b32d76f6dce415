"""The oral part: prompts drawn for each candidate, scored by the commission."""

import random
from collections.abc import Sequence
from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.czech import listing
from d3learn.exams.drawing import draw_prompts
from d3learn.exams.models import Attempt, Sitting
from d3learn.exams.plan import ORAL_POINTS, Part
from d3learn.exams.pool import frozen_pool
from d3learn.exams.signing import record_marks, sitting_to_mark
from d3learn.refusal import Refusal


def oral_prompts(db: Session, attempt: Attempt, sitting: Sitting) -> list[int]:
    if attempt.oral:
        return [version_id for version_id, _ in attempt.oral]
    chance = random.Random(f"{sitting.seed} oral {attempt.id}")
    return draw_prompts(frozen_pool(db, sitting.pool_digest), sitting.plan, chance)


def score_oral(
    db: Session,
    actor: Actor,
    attempt: Attempt,
    points: Sequence[int],
    now: datetime,
    reason: str = "",
) -> None:
    sitting = sitting_to_mark(db, actor, attempt, now)
    if Part.ORAL not in attempt.parts:
        raise Refusal("Tento pokus ústní část nemá.")
    prompts = oral_prompts(db, attempt, sitting)
    if len(points) != len(prompts) or not all(0 <= given <= ORAL_POINTS for given in points):
        raise Refusal(f"Každou otázku ohodnoťte 0 až {ORAL_POINTS} body.")
    scores = [list(pair) for pair in zip(prompts, points, strict=True)]
    if scores == attempt.oral:
        return
    attempt.oral = scores
    record_marks(db, actor, attempt, Part.ORAL, f"body {listing(points)}", reason, now)
