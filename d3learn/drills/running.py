"""Begin a run, and take it a move further or a move back."""

from datetime import datetime

from sqlmodel import Session

from d3learn.drills.grading import grade
from d3learn.drills.models import Mode, Run
from d3learn.drills.resuming import position_of
from d3learn.engine.play import Drill, Move, play, start
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.refusal import Refusal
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
    _store(db, saved(db, run), start(scenario, run.seed), now)
    return run


def drill_of(run: Run) -> Drill:
    return position_of(run).drill


def make_move(db: Session, run: Run, drill: Drill, move: Move, now: datetime) -> Drill:
    """The caller holds the run locked, and `drill` is its present state."""
    drill = play(drill, move)
    _store(db, run, drill, now)
    return drill


def undo(db: Session, run: Run, now: datetime) -> None:
    if run.mode is not Mode.GUIDED or run.finished_at:
        raise Refusal("Krok lze vrátit jen v rozehraném cvičení s nápovědou.")
    run.moves = run.moves[:-1]
    _store(db, run, drill_of(run), now)


def end(db: Session, run: Run, now: datetime) -> None:
    drill = drill_of(run)
    _store(db, run, drill if drill.over else play(drill, {"do": "finish"}), now)


def _store(db: Session, run: Run, drill: Drill, now: datetime) -> None:
    run.moves = [dict(move) for move in drill.moves]
    run.turn += 1
    if drill.over:
        grade(db, run, drill, now)
