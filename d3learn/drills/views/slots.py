"""Drills on the pages of other features."""

from collections.abc import Sequence

from flask import render_template
from sqlmodel import col

from d3learn.actor import Role
from d3learn.drills.catalogue import shipped_catalogue
from d3learn.drills.finding import latest_runs
from d3learn.drills.models import Run
from d3learn.drills.progress import own_seat, progress_of, required_drills, weak_rules
from d3learn.drills.starting import ENTERED
from d3learn.lines.models import StoredLine
from d3learn.pages.context import actor, db, in_exam
from d3learn.pages.slots import fills
from d3learn.people.models import Person
from d3learn.rulebook.citing import cited

LATEST = 5


@fills("home", order=60)
def _next_drill() -> str:
    listed = required_drills(db(), actor())
    if not listed or in_exam():
        return ""
    progress = progress_of(db(), actor().id)
    key = progress.next_of(listed, own_seat(actor()))
    return render_template("drills/slots/home.html", listed=listed, progress=progress, key=key)


@fills("lesson", order=70)
def _on_lesson(topics: Sequence[str]) -> str:
    """From the shipped scenarios alone, so that a lesson costs no query more."""
    taught, seat = set(topics), own_seat(actor())
    found = [
        (key, one)
        for key, one in shipped_catalogue().items()
        if taught.intersection(map(str, cited(one.articles)))
    ]
    found.sort(key=lambda item: item[1].seat is not seat)
    return render_template("drills/slots/lesson.html", found=found) if found else ""


@fills("line", order=60)
def _on_line(line: StoredLine) -> str:
    return render_template("drills/slots/line.html", key=f"{ENTERED}{line.id}")


@fills("person", order=60)
def _played_by(person: Person) -> str:
    latest = latest_runs().where(col(Run.person_id) == person.id).limit(LATEST)
    if not (runs := db().execute(latest).all()):
        return ""
    return render_template(
        "drills/slots/person.html",
        person=person,
        runs=runs,
        passed=len(progress_of(db(), person.id).passed - {""}),
        weak=weak_rules(db(), person.id),
        examiner=Role.EXAMINER in actor().roles,
    )
