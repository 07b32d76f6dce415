"""Begin a run, and take it a move further."""

from datetime import datetime

from sqlmodel import Session

from d3learn.drills.grading import grade
from d3learn.drills.models import Mode, Run
from d3learn.engine.play import Drill, resume, start
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.storage.tables import MAX_ID, saved


def begin(
    db: Session, person_id: int, key: str, scenario: Scenario, mode: Mode, seed: int, now: datetime
) -> Run:
    run = Run(
        person_id=person_id,
        key=key,
        title=scenario.title,
        seat=scenario.seat,
        mode=mode,
        scenario=scenario.to_mapping(whole_line=True),
        seed=seed % MAX_ID,
        started_at=now,
    )
    store(db, saved(db, run), start(scenario, run.seed), now)
    return run


def drill_of(run: Run) -> Drill:
    return resume(Scenario.from_mapping(run.scenario), run.seed, run.moves)


def store(db: Session, run: Run, drill: Drill, now: datetime) -> None:
    run.moves = [dict(move) for move in drill.moves]
    run.turn += 1
    if drill.over:
        grade(db, run, drill, now)
