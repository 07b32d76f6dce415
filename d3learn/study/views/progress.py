from flask import Blueprint, render_template

from d3learn.pages.context import actor, db, now
from d3learn.study.course import gained_scope, parts_of
from d3learn.study.learner import load_learner
from d3learn.study.readiness import PASS_MARK, Grasp, readiness_of

progress = Blueprint("progress", __name__)


@progress.get("/pripravenost")
def readiness() -> str:
    learner = load_learner(db(), actor(), now())
    return render_template(
        "study/readiness.html",
        has_job=bool(learner.required.topics),
        readiness=readiness_of(learner),
        parts=parts_of(learner.scope),
        grasps=list(Grasp),
        pass_mark=PASS_MARK,
    )


@progress.get("/rozsah/nove")
def gained() -> str:
    scope = gained_scope(db(), actor())
    return render_template("study/gained.html", levels=scope.topics, parts=parts_of(scope))
