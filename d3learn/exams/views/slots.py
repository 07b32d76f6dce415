"""What exams show on other features' pages."""

from flask import render_template
from sqlmodel import col

from d3learn.actor import Role
from d3learn.exams.attempts import own_places
from d3learn.exams.models import REOPENS_WITHIN, Attempt, Result, Sitting, State
from d3learn.exams.results import visible_results
from d3learn.exams.room import sittings_to_sign
from d3learn.exams.running import UNDER_WAY
from d3learn.pages.context import actor, db, now
from d3learn.pages.slots import fills
from d3learn.people.models import Person


@fills("home", order=10)
def _waiting() -> str:
    ahead = (col(Sitting.closes_at) > now()) | UNDER_WAY
    mine = own_places(actor()).where(
        ahead, col(Result.id).is_(None), col(Attempt.state) != State.VOID
    )
    places = db().execute(mine.limit(5), {"since": now() - REOPENS_WITHIN}).all()
    to_sign = sittings_to_sign(db(), actor(), now()) if Role.EXAMINER in actor().roles else []
    if not places and not to_sign:
        return ""
    return render_template("exams/home.html", places=places, to_sign=to_sign, now=now())


@fills("person", order=60)
def _results_of(person: Person) -> str:
    if not actor().roles & {Role.EXAMINER, Role.OFFICER}:
        return ""
    theirs = visible_results(actor()).where(Result.person_id == person.id, col(Result.current))
    results = db().exec(theirs.order_by(col(Result.id).desc()).limit(20)).all()
    return render_template("exams/person.html", results=results) if results else ""
