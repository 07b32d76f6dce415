"""A sitting full of logged-in candidates, for the fault tests and the benchmarks."""

import secrets
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from flask import Flask
from flask.sessions import SecureCookieSessionInterface
from itsdangerous import URLSafeTimedSerializer
from sqlalchemy import func, insert, select

from d3learn.demo.exams import attempts_of
from d3learn.demo.world import World
from d3learn.exams.blueprints import change_blueprint, create_blueprint
from d3learn.exams.sittings import Arrangement, open_sitting
from d3learn.people.logins import start_login
from d3learn.people.models import Person, PersonJob
from d3learn.storage.models import fact

WRITTEN_ONLY = {"oral_count": 0, "scenarios": (), "commission_size": 1}


@dataclass(frozen=True)
class Seat:
    attempt_id: int
    headers: dict

    @property
    def path(self):
        return f"/zkousky/{self.attempt_id}"


def login_headers(db, person_id):
    """A real login's cookie and form token, without the wait for hashing a password."""
    app, raw = Flask("signing"), secrets.token_hex(20)
    app.secret_key = fact(db, "secret")
    login = start_login(db, person_id, datetime.now(UTC))
    session = {"_user_id": login.token, "_fresh": True, "_permanent": True, "csrf_token": raw}
    cookie = SecureCookieSessionInterface().get_signing_serializer(app).dumps(session)
    token = URLSafeTimedSerializer(app.secret_key, salt="wtf-csrf-token").dumps(raw)
    return {"Cookie": f"d3learn={cookie}", "X-CSRFToken": token}


def add_drivers(db, count):
    like = World(db).person("eva.mala").model_dump(exclude={"id"})
    last = db.scalar(select(func.max(Person.id)))
    own = [{"card_number": f"R{last + n}", "username": f"r{last + n}"} for n in range(count)]
    db.connection().execute(insert(Person), [like | fields for fields in own])
    ids = db.scalars(select(Person.id).where(Person.id > last)).all()
    jobs = [{"person_id": one, "job_id": "strojvedouci", "supervised": False} for one in ids]
    db.connection().execute(insert(PersonJob), jobs)
    return ids


def fill_room(db, count, **plan):
    """An open sitting of the drivers' written exam in the demo's world, and its seats."""
    world, now = World(db), datetime.now(UTC)
    examiner = world.actor("zkousejici")
    blueprint = create_blueprint(db, examiner, "strojvedouci", world.line("lipnov"), now)
    plan = blueprint.plan.model_copy(update=WRITTEN_ONLY | plan)
    change_blueprint(db, examiner, blueprint, blueprint.name, plan, now)
    window = Arrangement(now, now + timedelta(hours=3), [examiner.id], [])
    people = add_drivers(db, count)
    sitting = open_sitting(db, examiner, blueprint, window, people, f"room {people[0]}", now)
    seats = [Seat(a.id, login_headers(db, a.person_id)) for a in attempts_of(db, sitting)]
    return sitting, seats
