"""Drills as the practical part of an exam: all that the exams feature needs."""

from collections.abc import Collection
from datetime import datetime
from typing import NamedTuple
from urllib.parse import urlencode

from sqlmodel import Session, col, select

from d3learn.bank.confirming import confirmations
from d3learn.drills.catalogue import (
    catalogue,
    confirmation_key,
    is_within,
    resting_on,
    shipped_catalogue,
    thawed,
    uploads,
    within,
)
from d3learn.drills.grading import breaches_by_article, faults_of
from d3learn.drills.models import Mode, Run
from d3learn.drills.names import SEATS
from d3learn.drills.running import begin, end
from d3learn.engine.line import Line
from d3learn.engine.play import Outcome
from d3learn.engine.rules import RULES, Role
from d3learn.engine.scenarios.generator import articles_at_stake, generate, rules_at_stake
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.shipped_lines import shipped_line
from d3learn.lines.models import StoredLine
from d3learn.people.models import Person
from d3learn.refusal import NotFound
from d3learn.rulebook.citing import from_rules
from d3learn.storage.tables import locked

__all__ = [
    "Verdict",
    "breaches_by_article",
    "close_exam_run",
    "drill_grounds",
    "exam_run_url",
    "replay_url",
    "run_verdicts",
    "scenario_choices",
    "start_exam_run",
    "unconfirmed_drills",
]

# Every line has these two seats. The star keeps the keys apart from those of written scenarios.
_GENERATED = {f"*{seat}": seat for seat in (Role.DRIVER, Role.DISPATCHER)}


class Verdict(NamedTuple):
    title: str
    finished: bool
    passed: bool
    findings: list[str]


def scenario_choices(
    db: Session, organisation_id: int, topics: Collection[str]
) -> list[tuple[str, str]]:
    """Only those that stay wholly inside the topics, and wait for no confirmation."""
    generated = [
        (key, f"Každému jiná úloha na trati zkoušky ({SEATS[seat]})")
        for key, seat in _GENERATED.items()
        if is_within(articles_at_stake(seat), topics)
    ]
    written = within(catalogue(db, organisation_id, examining=True), topics)
    found = generated + [(key, f"{one.title} ({SEATS[one.seat]})") for key, one in written.items()]
    waiting = unconfirmed_drills(db, organisation_id)
    return [(key, title) for key, title in found if key not in waiting]


def drill_grounds(db: Session, organisation_id: int) -> dict[str, tuple[str, set[int]]]:
    """By key: each drill's title, and the articles that it rests on as the rules cite them."""
    generated = {
        key: (
            f"Každému jiná úloha ({SEATS[seat]})",
            {article for rule in rules_at_stake(seat) for article in RULES[rule].articles},
        )
        for key, seat in _GENERATED.items()
    }
    written = catalogue(db, organisation_id, examining=True)
    return generated | {key: (one.title, resting_on(one)) for key, one in written.items()}


def unconfirmed_drills(db: Session, organisation_id: int) -> set[str]:
    if not from_rules().changed:
        return set()
    confirmed, grounds = confirmations(db, organisation_id), drill_grounds(db, organisation_id)
    return {key for key, (_, on) in grounds.items() if confirmed.lack(confirmation_key(key), on)}


def start_exam_run(
    db: Session, person_id: int, key: str, line_id: int | None, seed: int, now: datetime
) -> int:
    line = db.get_one(StoredLine, line_id).line if line_id else shipped_line("lipnov")
    if key in _GENERATED:
        return begin(
            db, person_id, "", generate(line, _GENERATED[key], seed), Mode.EXAM, seed, now
        ).id
    # A sitting that was set with a scenario goes ahead even if that has since been retired.
    organisation_id = db.get_one(Person, person_id).organisation_id
    uploaded = uploads(db, organisation_id).get(key)
    if not (scenario := thawed(db, uploaded) if uploaded else shipped_catalogue().get(key)):
        raise NotFound
    if line.report_everywhere:
        scenario = _reporting_everywhere(scenario, seed)
    return begin(db, person_id, key, scenario, Mode.EXAM, seed, now).id


def _reporting_everywhere(scenario: Scenario, seed: int) -> Scenario:
    """One that rests on a skipped report gives way to a generated one on the same rules."""
    line = Line.from_mapping(scenario.line.to_mapping() | {"report_everywhere": True})
    if scenario.skips_report:
        return generate(line, scenario.seat, seed, scenario.rules)
    return Scenario.on(line, scenario.file)


def close_exam_run(db: Session, run_id: int, now: datetime) -> None:
    """Grades the run as it stands. Closing it again changes nothing."""
    run = locked(db, db.get_one(Run, run_id))
    if run.finished_at is None:
        end(db, run, now)


def run_verdicts(db: Session, run_ids: Collection[int]) -> dict[int, Verdict]:
    return {run.id: _verdict(run) for run in db.exec(select(Run).where(col(Run.id).in_(run_ids)))}


def _verdict(run: Run) -> Verdict:
    # An accident or an unreached goal may come with no finding, and the protocol must say why.
    told = [run.verdict] if run.outcome in (Outcome.ACCIDENT, Outcome.UNFINISHED) else []
    return Verdict(
        run.title,
        run.finished_at is not None,
        run.outcome is Outcome.PASSED,
        told + [str(fault) for fault in faults_of(run)],
    )


def exam_run_url(run_id: int, back: str) -> str:
    return f"/prakticka-zkouska/{run_id}?{urlencode({'zpet': back})}"


def replay_url(run_id: int) -> str:
    return f"/nacviky/jizdy/{run_id}"
