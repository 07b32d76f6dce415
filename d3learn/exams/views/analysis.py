"""Item analysis, the training agenda, and regrading."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.czech import day, plural
from d3learn.drills.exam_runs import breaches_by_article
from d3learn.exams.agenda import weakest_topics
from d3learn.exams.analysis import LATEST_ATTEMPTS, SUSPECT_FROM, analyse, attempts_under
from d3learn.exams.blueprints import own_blueprint
from d3learn.exams.forms import RegradeForm
from d3learn.exams.models import Attempt, ExamBlueprint, Sitting
from d3learn.exams.regrading import asked_question, preview_regrade, regrade
from d3learn.exams.sittings import own_sitting
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import page_of_list
from d3learn.pages.responses import download
from d3learn.questions.asking import read_answer, right_answer, show
from d3learn.refusal import Refusal

analysis = Blueprint("analysis", __name__)

ITEMS_ON_PAGE = 20


@analysis.get("/terminy/<int:sitting_id>/rozbor")
@analysis.get("/predlohy/<int:blueprint_id>/rozbor")
def items(**address: int) -> str:
    source = _source(address)
    found, is_sitting = analyse(db(), source, now()), isinstance(source, Sitting)
    return render_template(
        "exams/analysis.html",
        sitting=source if is_sitting else None,
        blueprint=None if is_sitting else source,
        address=address,
        analysis=found,
        page=page_of_list(found.families, ITEMS_ON_PAGE),
        latest=LATEST_ATTEMPTS,
        suspect_from=SUSPECT_FROM,
    )


@analysis.get("/terminy/<int:sitting_id>/skoleni.pdf")
@analysis.get("/predlohy/<int:blueprint_id>/skoleni.pdf")
def agenda(**address: int) -> ResponseReturnValue:
    from d3learn.exams.documents.agenda import agenda_pdf

    source = _source(address)
    group = set(db().exec(attempts_under(source, Attempt.person_id, now())))
    topics = weakest_topics(analyse(db(), source, now()), breaches_by_article(db(), group))
    held = f", {day(source.opens_at)}" if isinstance(source, Sitting) else ""
    return download(agenda_pdf(source.name + held, topics), "program-skoleni.pdf")


@analysis.route("/predlohy/<int:blueprint_id>/prehodnoceni/<int:asked>", methods=["GET", "POST"])
def correct(blueprint_id: int, asked: int) -> ResponseReturnValue:
    blueprint, current = (
        own_blueprint(db(), actor(), blueprint_id),
        asked_question(db(), actor(), asked),
    )
    form, shown, preview = RegradeForm(), show(current.question, current.order), None
    key = right_answer(current.question, current.order)
    if request.method == "POST":
        is_valid = form.validate()
        with form.refusals():
            key = None if form.void.data else read_answer(shown, request.form.getlist)
            if key is None and not form.void.data:
                raise Refusal("Označte správnou odpověď, nebo otázku vyřaďte.")
            if is_valid and (digest := request.form.get("confirm")):
                done = regrade(db(), actor(), asked, key, form.reason.data, digest, now())
                changed = plural(len(done.changes), "pokusu", "pokusů", "pokusů")
                flash(f"Přehodnoceno, body se změnily u {changed}. Otázku ještě opravte v bance.")
                return redirect(url_for(".correct", blueprint_id=blueprint_id, asked=asked))
            preview = preview_regrade(db(), actor(), asked, key, now()) if is_valid else None
    return render_template(
        "exams/regrade.html",
        blueprint=blueprint,
        current=current,
        shown=shown,
        key=key,
        form=form,
        preview=preview,
    )


def _source(address: dict[str, int]) -> Sitting | ExamBlueprint:
    if "sitting_id" in address:
        return own_sitting(db(), actor(), address["sitting_id"])
    return own_blueprint(db(), actor(), address["blueprint_id"])
