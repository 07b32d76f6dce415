"""An examiner watches the runs of the people they examine."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue
from sqlmodel import col

from d3learn.czech import fold
from d3learn.drills.finding import latest_runs, watched_run
from d3learn.drills.models import Run
from d3learn.drills.views.debrief import debrief_of, script_file
from d3learn.engine.play import Outcome
from d3learn.pages.context import actor, db
from d3learn.pages.paging import page_of_query
from d3learn.people.models import Person
from d3learn.refusal import Refusal

watching = Blueprint("watching", __name__)


@watching.get("")
def index() -> str:
    query = (
        latest_runs(Person.first_name, Person.last_name, Person.card_number)
        .join_from(Run, Person)
        .where(col(Person.organisation_id).in_(actor().organisations))
    )
    for word in fold(request.args.get("hledat", "")[:200]).split()[:6]:
        query = query.where(col(Person.search_name).contains(word, autoescape=True))
    if (outcome := request.args.get("vysledek")) in list(Outcome):
        query = query.where(col(Run.outcome) == outcome)
    return render_template("drills/office.html", page=page_of_query(db(), query))


@watching.get("/jizdy/<int:watched_run_id>")
def replay(watched_run_id: int) -> str:
    run, person = _watched(watched_run_id)
    return render_template("drills/replay.html", person=person, **debrief_of(run))


@watching.get("/jizdy/<int:watched_run_id>/skript")
def script(watched_run_id: int) -> ResponseReturnValue:
    return script_file(_watched(watched_run_id)[0])


def _watched(run_id: int) -> tuple[Run, Person]:
    run, person = watched_run(db(), actor(), run_id)
    if person.id == actor().id and not run.finished_at:
        raise Refusal("Vlastní jízdu si přehrajete, až ji v trenažéru dokončíte.")
    return run, person
