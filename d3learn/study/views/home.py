"""Pages that stay open during an exam, and therefore show nothing of the course then."""

from flask import Blueprint, Response, jsonify, render_template

from d3learn.courses.syllabus import syllabus_of
from d3learn.pages.context import actor, db, in_exam, now, today
from d3learn.people.jobs import find_jobs, scope_of
from d3learn.study.course import parts_of, studied_scope
from d3learn.study.learner import load_learner
from d3learn.study.queues import daily_queue, overdue
from d3learn.study.readiness import PASS_MARK, readiness_of

home = Blueprint("home", __name__)


@home.get("/")
def overview() -> str:
    if in_exam():
        return render_template("study/home_in_exam.html")
    if not scope_of(db(), actor().jobs).topics:
        return render_template("study/home_without_job.html")
    learner = load_learner(db(), actor(), now())
    readiness, parts = readiness_of(learner), parts_of(learner.scope)
    return render_template(
        "study/home.html",
        jobs=find_jobs(db(), actor().jobs).values(),
        readiness=readiness,
        parts=parts,
        next_part=next((part for part in parts if readiness.untried(part.topics)), None),
        queue=daily_queue(learner),
        overdue=overdue(learner),
        pass_mark=PASS_MARK,
        gained=learner.gained.topics,
    )


@home.get("/bez-signalu")
def no_signal() -> str:
    return render_template("study/no_signal.html")


@home.get("/bez-signalu.json")
def kept_pages() -> Response:
    """What the service worker keeps. A page is fetched again when the stamp changes."""
    pages = ["/bez-signalu"]
    if not in_exam():
        parts = parts_of(studied_scope(scope_of(db(), actor().jobs)))
        pages += ["/lekce", *(f"/lekce/{part.chapter.slug}" for part in parts), "/slovnik"]
        pages += syllabus_of(db(), actor(), today()).addresses()
    return jsonify(pages=pages, stamp=" ".join([today().isoformat(), *actor().jobs]))
