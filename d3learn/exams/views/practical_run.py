"""A run of an exam's practical part. It takes moves only until that part's time runs out."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from d3learn.drills.exam_runs import exam_run_url
from d3learn.drills.finding import own_exam_run
from d3learn.drills.views.playing import Frame, show_seat, take_turn
from d3learn.exams.practical import seconds_left
from d3learn.pages.context import actor, db, now
from d3learn.pages.responses import local_path

exam_drills = Blueprint("exam_drills", __name__)


@exam_drills.route("/prakticka-zkouska/<int:exam_run_id>", methods=["GET", "POST"])
def show(exam_run_id: int) -> ResponseReturnValue:
    run, back = own_exam_run(db(), actor(), exam_run_id), local_path(request.args.get("zpet"))
    if run.finished_at or not (left := seconds_left(db(), run, now())):
        return render_template("drills/exam_over.html", run=run, back=back)
    answer = take_turn if request.method == "POST" else show_seat
    return answer(run, Frame(exam_run_url(run.id, back), back, left))
