"""A national installation's worth of people, cards and answers."""

import random
from datetime import UTC, datetime, timedelta

from sqlalchemy import func, insert, literal, select

from d3learn.authorisations.models import Card, Ground, Suspension
from d3learn.czech import local_date, sort_key
from d3learn.demo.exams import attempts_of, pass_exam
from d3learn.demo.world import World
from d3learn.exams.models import Attempt, PaperItem, Result, Sitting, State
from d3learn.exams.papers import sitting_paper, store_paper
from d3learn.lines.keeping import enter_line
from d3learn.lines.models import LineWorker
from d3learn.lines.pnd3 import Document, VersionFacts, publish_version
from d3learn.people.models import Person, PersonJob
from tests.kit.room import fill_room

LINES, FIRST_ID, PAST_ID = 20, 10_000, 200_000
NOW = datetime.now(UTC)


def fill_register(db, people):
    """Everyone has passed an exam for one line and every second also holds a paper card for
    another. One line's PND3 has changed since."""
    world, chance = World(db), random.Random(1)
    officer, driver, lipnov = (
        world.actor("referent"),
        world.person("eva.mala"),
        world.line("lipnov"),
    )
    layouts = (lipnov.line.model_copy(update={"name": f"Trať {n}"}) for n in range(LINES))
    lines = [enter_line(db, officer, layout, NOW) for layout in layouts]
    facts = VersionFacts("Změna", local_date(NOW), reexam=True, approver="náměstek")
    publish_version(db, officer, lines[0], facts, Document("a.pdf", b"%PDF"), NOW)
    [result] = pass_exam(world, [driver], lipnov, NOW)
    models = {Person: driver, Attempt: db.get(Attempt, result.attempt_id), Result: result}
    like = {table: row.model_dump() for table, row in models.items()}
    rows = {table: [] for table in (*like, PersonJob, LineWorker, Card, Ground, Suspension)}
    for n in range(FIRST_ID, FIRST_ID + people):
        name, own = "Novák" + "".join(chance.choices("abcčdeěřšž", k=6)), {"person_id": n}
        examined, line_id = NOW - timedelta(chance.randint(1, 1100)), lines[n % LINES].id
        names = {"last_name": name, "sort_name": sort_key(name), "search_name": f"novak {n}"}
        unique = {"id": n, "card_number": f"B{n}", "username": f"b{n}"}
        left = {"left_on": local_date(NOW) if n % 97 == 0 else None}
        rows[Person].append(like[Person] | names | unique | left)
        rows[PersonJob].append(own | {"job_id": "strojvedouci", "supervised": False})
        rows[Attempt].append(like[Attempt] | own | {"id": n, "started_at": examined})
        sat = {"examined_at": examined}
        verdict = {"id": n, "attempt_id": n, "line_id": line_id, "passed": n % 23 > 0}
        rows[Result].append(like[Result] | own | verdict | sat)
        held = [(line_id, n), *[(lines[(n + 7) % LINES].id, None)] * (n % 2)]
        for card_line, result_id in held:
            rows[LineWorker].append(own | {"line_id": card_line})
            if n % 23 and n % 101:
                card = {"id": len(rows[Card]) + 1, "line_id": card_line, "result_id": result_id}
                rows[Card].append(own | card | _terms(officer, examined, not result_id))
                job = {"card_id": card["id"], "job_id": "strojvedouci", "attempt_id": result_id}
                rows[Ground].append(job | sat)
                if n % 89 == 0:
                    since = {"since": local_date(NOW), "reason": "šetření", "for_reexam": False}
                    rows[Suspension].append({"card_id": card["id"]} | since)
    for table, values in rows.items():
        db.connection().execute(insert(table), values)


def _terms(officer, examined, paper):
    moments = dict.fromkeys(("examined_at", "exams_count_after", "entered_at"), examined)
    day = local_date(examined)
    terms = {"keys": day.day > 9, "issued_on": day, "valid_until": day + timedelta(1080)}
    return moments | terms | {"issuer_id": officer.organisation_id, "job_ids": [], "paper": paper}


def fill_sitting(db, candidates):
    """Everyone has written a paper of their own, each as well as their ability allows."""
    (sitting, _), chance = fill_room(db, candidates), random.Random(1)
    for attempt in attempts_of(db, sitting):
        paper, ability = sitting_paper(db, sitting, str(attempt.id)), chance.uniform(0.4, 1)
        answers = [p.key if chance.random() < ability else [chance.randrange(3)] for p in paper]
        store_paper(db, attempt.id, paper, answers)
        attempt.state, attempt.deadline = State.SUBMITTED, NOW
        attempt.started_at = attempt.closed_at = NOW
    db.flush()
    return sitting


def fill_past(db, sitting, times):
    """The sitting was held so many times before, by others among the register's people."""
    ours, first = Attempt.sitting_id == sitting.id, attempts_of(db, sitting)[0]
    size = db.scalar(select(func.count()).where(ours))
    for turn in range(times):
        past = {"id": PAST_ID + turn, "form_key": f"past {turn}"}
        db.execute(insert(Sitting), [sitting.model_dump() | past])
        shift = PAST_ID + turn * size - first.id
        sitter = Attempt.id - first.id + FIRST_ID + turn % 20 * size
        moved = {"id": Attempt.id + shift, "sitting_id": literal(past["id"]), "person_id": sitter}
        _copy(db, Attempt, ours, moved)
        papers = PaperItem.attempt_id.between(first.id, first.id + size - 1)
        _copy(db, PaperItem, papers, {"attempt_id": PaperItem.attempt_id + shift})


def _copy(db, model, which, changes):
    columns = model.__table__.c
    rows = select(*(changes.get(column.name, column) for column in columns)).where(which)
    db.execute(insert(model).from_select(columns.keys(), rows))
