"""A learner starts a drill: a written one, a generated one, or another go at a past run."""

from datetime import datetime

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.drills.models import Mode, Run
from d3learn.drills.running import begin, undo
from d3learn.engine.line import Line
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.shipped_lines import shipped_lines
from d3learn.lines.working import visible_lines
from d3learn.people.models import Person
from d3learn.refusal import Refusal
from d3learn.storage.tables import MAX_ID, locked

ENTERED = "trat-"


def playable_lines(db: Session, actor: Actor) -> dict[str, Line]:
    """The lines that officers have entered, then the shipped ones."""
    return {f"{ENTERED}{row.id}": row.line for row in visible_lines(db, actor)} | shipped_lines()


def start_run(
    db: Session, actor: Actor, key: str, scenario: Scenario, mode: Mode, seed: int, now: datetime
) -> Run:
    """A form carries its seed, so sending it twice leads to the same run."""
    return _open_run(db, actor, key, scenario.title, mode, seed) or begin(
        db, actor.id, key, scenario, mode, seed, now
    )


def start_again(db: Session, actor: Actor, past: Run, mode: Mode, seed: int, now: datetime) -> Run:
    return start_run(db, actor, past.key, Scenario.from_mapping(past.scenario), mode, seed, now)


def take_back_ending(db: Session, actor: Actor, past: Run, now: datetime) -> Run:
    """A new run that stands just before the last move. The finished one keeps its verdict."""
    if past.mode is not Mode.GUIDED:
        raise Refusal("Krok lze vrátit jen ve cvičení s nápovědou.")
    if run := _open_run(db, actor, past.key, past.title, past.mode, past.seed):
        return run
    run = start_again(db, actor, past, past.mode, past.seed, now)
    run.moves = past.moves
    undo(db, run, now)
    return run


def _open_run(db: Session, actor: Actor, key: str, title: str, mode: Mode, seed: int) -> Run | None:
    locked(db, db.get_one(Person, actor.id))
    same = {"key": key, "title": title, "mode": mode, "seed": seed % MAX_ID}
    return db.exec(select(Run).filter_by(person_id=actor.id, finished_at=None, **same)).first()
