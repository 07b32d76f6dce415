"""A room without computers: numbered variants, and their answers typed in afterwards."""

from collections.abc import Sequence
from datetime import date, datetime, time

from sqlmodel import Session, col, delete

from d3learn.actor import Actor
from d3learn.czech import PRAGUE, day, local_date
from d3learn.exams.letters import read_letters
from d3learn.exams.models import Attempt, PaperItem, Sitting, State
from d3learn.exams.papers import Placed, sitting_paper, store_paper, written_items
from d3learn.exams.plan import Part
from d3learn.exams.signing import record_marks, sitting_to_mark
from d3learn.refusal import Problem, Refusal

MAX_VARIANTS = 20


def variant_paper(db: Session, sitting: Sitting, variant: int) -> list[Placed]:
    if not 1 <= variant <= MAX_VARIANTS:
        raise Refusal(f"Varianty mají čísla 1 až {MAX_VARIANTS}.")
    if not sitting.plan.question_count:
        raise Refusal("Tato zkouška nemá písemnou část.")
    return sitting_paper(db, sitting, f"variant {variant}")


def enter_paper(
    db: Session,
    actor: Actor,
    attempt: Attempt,
    variant: int,
    typed: Sequence[str],
    now: datetime,
    reason: str = "",
    written_on: date | None = None,
) -> None:
    """Entering it again corrects a slip. Without `written_on`, the day is `likely_day`."""
    sitting = sitting_to_mark(db, actor, attempt, now)
    if attempt.state not in (State.WAITING, State.ON_PAPER):
        raise Refusal(f"Papír zapsat nelze. Stav písemné části: {attempt.state_at(now).label}.")
    paper, answers, problems = variant_paper(db, sitting, variant), [], []
    for number, (placed, text) in enumerate(zip(paper, typed, strict=True), 1):
        try:
            # One answer skipped while typing shifts the rest, and shows only as an empty last box.
            if not text.strip():
                raise Refusal("Zapište odpověď, nebo pomlčku, pokud na papíře žádná není.")
            answers.append(read_letters(placed.shown, text))
        except Refusal as refusal:
            problems.append(Problem(refusal.problems[0].message, f"answer_{number}"))
    if problems:
        raise Refusal.of(problems)
    entered = [item.answer for item in written_items(db, attempt.id)]
    began = _began(attempt, sitting, written_on or likely_day(attempt, sitting, now), now)
    if (variant, answers, began) == (attempt.variant, entered, attempt.started_at):
        return
    db.exec(delete(PaperItem).where(col(PaperItem.attempt_id) == attempt.id))
    store_paper(db, attempt.id, paper, answers)
    attempt.state, attempt.variant = State.ON_PAPER, variant
    if began != attempt.started_at:
        day_ends = datetime.combine(local_date(began), time.max, PRAGUE)
        attempt.started_at, attempt.closed_at = began, min(now, sitting.closes_at, day_ends)
    entry = f"zapsány odpovědi z papíru, varianta {variant}, psáno {day(began)}"
    record_marks(db, actor, attempt, Part.WRITTEN, entry, reason, now)


def likely_day(attempt: Attempt, sitting: Sitting, now: datetime) -> date:
    return local_date(attempt.started_at or min(now, sitting.closes_at))


def _began(attempt: Attempt, sitting: Sitting, written_on: date, now: datetime) -> datetime:
    """The earliest moment of that day at which it could have been written."""
    if attempt.started_at and local_date(attempt.started_at) == written_on:
        return attempt.started_at  # even if the sitting has been moved since
    first, last = local_date(sitting.opens_at), local_date(min(now, sitting.closes_at))
    if not first <= written_on <= last:
        raise Refusal(f"Zadejte den od {day(first)} do {day(last)}.", "written_on")
    return max(sitting.opens_at, datetime.combine(written_on, time(), PRAGUE))
