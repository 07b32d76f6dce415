"""The demo's exams, and a short way for other features to get a signed pass."""

import random
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta

from sqlmodel import Session, col, select
from werkzeug.datastructures import MultiDict

from d3learn.actor import Actor
from d3learn.bank.approving import approve_questions
from d3learn.bank.catalogue import catalogue, exam_entries
from d3learn.bank.generating import approve_generators, shipped_generators
from d3learn.demo.courses import add_pnd3_questions
from d3learn.demo.world import World
from d3learn.exams.answering import Desk, save_answer
from d3learn.exams.attempts import start_attempt, submit_attempt
from d3learn.exams.blueprints import change_blueprint, create_blueprint
from d3learn.exams.models import Attempt, ExamBlueprint, Result, Sitting
from d3learn.exams.oral import score_oral
from d3learn.exams.papers import as_shown, written_items
from d3learn.exams.pnd3 import pnd3_warning
from d3learn.exams.signing import sign_result
from d3learn.exams.sittings import Arrangement, examiners, open_sitting
from d3learn.lines.models import StoredLine
from d3learn.people.actors import actor_of
from d3learn.people.jobs import jobs_held
from d3learn.people.models import Organisation, Person
from d3learn.questions.asking import Answer
from d3learn.questions.question import Kind

_SHORT_EXAM = {"generated_count": 0, "oral_count": 0, "scenarios": (), "commission_size": 1}


# Who sat the drivers' exam a week ago: mistakes in writing, oral points, and whether it is signed.
_LAST_WEEK = {
    "eva.mala": (2, [10, 9, 9], True),
    "ruzena.stastna": (6, [8, 9, 10], True),
    "radek.tuma": (13, [9, 8, 8], True),
    "pavel.kriz": (8, [8, 8, 9], False),
}


def fill(world: World, now: datetime) -> None:
    db, examiner, line = world.db, world.actor("zkousejici"), world.line("lipnov")
    then = now.replace(minute=0, second=0, microsecond=0) - timedelta(days=7)
    blueprint = create_blueprint(db, examiner, "strojvedouci", line, then - timedelta(days=30))
    three_parts = blueprint.plan
    two_parts = three_parts.model_copy(update={"scenarios": ()})
    change_blueprint(db, examiner, blueprint, blueprint.name, two_parts, blueprint.created_at)
    create_blueprint(db, examiner, "dispecer", line, then)
    commission = [member.id for member in examiners(db, examiner.organisation_id)]

    def held(names: Iterable[str], start: datetime, length: timedelta) -> Sitting:
        arrangement = Arrangement(start, start + length, commission, [], "učebna Lipnov")
        ids = [world.person(name).id for name in names]
        return open_sitting(db, examiner, blueprint, arrangement, ids, f"demo {length}", start)

    attempts = {a.person_id: a for a in attempts_of(db, held(_LAST_WEEK, then, timedelta(hours=4)))}
    for name, (mistakes, points, signed) in _LAST_WEEK.items():
        attempt = attempts[world.person(name).id]
        write_paper(db, attempt, mistakes, then, timedelta(minutes=31 + mistakes))
        score_oral(db, examiner, attempt, points, then + timedelta(hours=2))
        if signed:
            sign_result(db, examiner, attempt, then + timedelta(hours=3))
    change_blueprint(db, examiner, blueprint, blueprint.name, three_parts, now - timedelta(days=1))
    held(["strojvedouci", "radek.tuma"], then + timedelta(days=7), timedelta(days=30))


def pass_exam(
    world: World, people: Sequence[Person], line: StoredLine, now: datetime
) -> list[Result]:
    """Each sits a short written exam for their job, and one of their examiners signs it."""
    db, results = world.db, {}
    jobs = jobs_held(db, [person.id for person in people])
    groups: dict[tuple[int, str], list[int]] = {}
    for person in people:
        organisation = db.get_one(Organisation, person.organisation_id)
        key = (organisation.issuer_id or organisation.id, jobs[person.id][0].id)
        groups.setdefault(key, []).append(person.id)
    for (organisation_id, job_id), ids in groups.items():
        free = min(e.id for e in examiners(db, organisation_id) if e.id not in ids)
        examiner = actor_of(db, free)
        blueprint = _short_blueprint(db, examiner, job_id, line, now)
        if pnd3_warning(db, blueprint):
            _ask_pnd3(db, examiner, blueprint, line, now)
        arrangement = Arrangement(now, now + timedelta(hours=2), [examiner.id], [])
        seed = f"demo {len(db.exec(select(Sitting.id)).all())}"
        sitting = open_sitting(db, examiner, blueprint, arrangement, ids, seed, now)
        for attempt in attempts_of(db, sitting):
            write_paper(db, attempt, 0, now)
            results[attempt.person_id] = sign_result(db, examiner, attempt, now)
    return [results[person.id] for person in people]


def attempts_of(db: Session, sitting: Sitting) -> Sequence[Attempt]:
    query = select(Attempt).where(Attempt.sitting_id == sitting.id)
    return db.exec(query.order_by(col(Attempt.id))).all()


def write_paper(
    db: Session, attempt: Attempt, mistakes: int, now: datetime, takes: timedelta = timedelta()
) -> None:
    """Start, answer all but so many questions rightly, and submit."""
    candidate, chance = actor_of(db, attempt.person_id), random.Random(attempt.id)
    start_attempt(db, candidate, attempt, db.get_one(Sitting, attempt.sitting_id).room_code, now)
    paper = as_shown(db, written_items(db, attempt.id))
    wrong, desk = chance.sample(range(len(paper)), mistakes), Desk(candidate, attempt.id, now)
    for index, placed in enumerate(paper):
        question, answer = placed.keyed.question, placed.key
        if index in wrong:
            others = [[place] for place in range(len(question.options)) if [place] != answer]
            answer = [*chance.choice(others)] if others else None
        save_answer(
            db, desk, index + 1, MultiDict[str, str](form_fields(question.kind, answer)).getlist, 1
        )
    submit_attempt(db, attempt, now + takes)


def form_fields(kind: Kind, answer: Answer) -> dict[str, list[str]]:
    """An answer as the exam page sends it."""
    if not isinstance(answer, list):
        return {"answer": [answer]} if answer else {}
    if kind in (Kind.ORDER, Kind.MATCH):
        return {f"answer-{row}": [str(pick)] for row, pick in enumerate(answer)}
    return {"answer": [str(place) for place in answer]}


def _short_blueprint(
    db: Session, examiner: Actor, job_id: str, line: StoredLine, now: datetime
) -> ExamBlueprint:
    ours = select(ExamBlueprint).filter_by(
        organisation_id=examiner.organisation_id, job_id=job_id, line_id=line.id
    )
    if made := db.exec(ours.where(col(ExamBlueprint.name).startswith("Přezkoušení"))).first():
        return made
    if not exam_entries(db, examiner.organisation_id):
        approve_questions(db, examiner, catalogue(db, examiner.organisation_id), now)
        approve_generators(db, examiner, shipped_generators(), now)
    blueprint = create_blueprint(db, examiner, job_id, line, now)
    count = min(blueprint.plan.question_count, 20)
    plan = blueprint.plan.model_copy(update=_SHORT_EXAM | {"question_count": count})
    change_blueprint(db, examiner, blueprint, f"Přezkoušení: {blueprint.name}", plan, now)
    return blueprint


def _ask_pnd3(
    db: Session, examiner: Actor, blueprint: ExamBlueprint, line: StoredLine, now: datetime
) -> None:
    if not any(entry.line_id == line.id for entry in catalogue(db, examiner.organisation_id)):
        add_pnd3_questions(db, examiner, line, now)
    plan = blueprint.plan.model_copy(update={"pnd3_count": 1, "single_only": False})
    change_blueprint(db, examiner, blueprint, blueprint.name, plan, now)
