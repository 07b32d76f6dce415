"""How far a learner has come, what to play next, and which rules to aim at."""

from dataclasses import dataclass

from sqlmodel import Session, col, func, select

from d3learn.actor import Actor
from d3learn.drills.catalogue import Catalogue, catalogue, within
from d3learn.drills.models import Breach, Mode, Run
from d3learn.engine.play import Outcome
from d3learn.engine.rules import RULES, Role, Rule
from d3learn.people.jobs import scope_of

RECENT_RUNS = 15
AIMS = 4


@dataclass(frozen=True)
class Progress:
    """Sets of scenario keys."""

    tried: frozenset[str]
    passed: frozenset[str]
    passed_unaided: frozenset[str]
    unfinished: dict[str, int]  # the latest open run of each

    def next_of(self, listed: Catalogue, seat: Role) -> str | None:
        """The easiest not yet passed, from the learner's own seat first; then the same unaided."""
        keys = sorted(listed, key=lambda key: listed[key].seat is not seat)
        left = (
            key for done in (self.passed, self.passed_unaided) for key in keys if key not in done
        )
        return next(left, None)


def progress_of(db: Session, person_id: int) -> Progress:
    kinds = (col(Run.key), col(Run.mode), col(Run.outcome))
    rows = db.exec(
        select(*kinds, func.max(Run.id))
        .where(Run.person_id == person_id, Run.mode != Mode.EXAM)
        .group_by(*kinds)
        .order_by(func.max(Run.id))
    ).all()
    passes = [(key, mode) for key, mode, outcome, _ in rows if outcome is Outcome.PASSED]
    latest = {key: (outcome, run_id) for key, _, outcome, run_id in rows}
    return Progress(
        frozenset(latest),
        frozenset(key for key, _ in passes),
        frozenset(key for key, mode in passes if mode is Mode.TEST),
        {key: run_id for key, (outcome, run_id) in latest.items() if outcome is Outcome.RUNNING},
    )


def own_seat(actor: Actor) -> Role:
    return Role.DISPATCHER if "dispecer" in actor.jobs else Role.DRIVER


def required_drills(db: Session, actor: Actor) -> Catalogue:
    return within(catalogue(db, actor.organisation_id), scope_of(db, actor.jobs).topics)


def weak_rules(db: Session, person_id: int, seat: Role | None = None) -> list[Rule]:
    """Those broken most often in the latest runs, so that a mended habit drops out."""
    finished = select(Run.id).where(Run.person_id == person_id, col(Run.finished_at).is_not(None))
    if seat:
        finished = finished.where(Run.seat == seat)
    recent = finished.order_by(col(Run.id).desc()).limit(RECENT_RUNS)
    broken = db.exec(
        select(Breach.rule)
        .where(col(Breach.run_id).in_(recent))
        .group_by(Breach.rule)
        .order_by(func.count(col(Breach.run_id).distinct()).desc(), func.max(Breach.run_id).desc())
        .order_by(Breach.rule)
    )
    return [RULES[rule] for rule in broken if rule in RULES][:AIMS]
