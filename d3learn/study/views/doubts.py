from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlmodel import col, select

from d3learn.pages.context import actor, db, now
from d3learn.pages.links import topic_url
from d3learn.pages.paging import page_of_query
from d3learn.pages.responses import local_path
from d3learn.study.answering import find_recall, pose
from d3learn.study.course import find_section
from d3learn.study.deck import find_card
from d3learn.study.doubts import report_doubt
from d3learn.study.forms import DoubtForm
from d3learn.study.models import Doubt

doubts = Blueprint("doubts", __name__, url_prefix="/moje-podnety")


@doubts.get("")
def own() -> str:
    mine = select(Doubt).filter_by(person_id=actor().id).order_by(col(Doubt.id).desc())
    return render_template("study/own_doubts.html", page=page_of_query(db(), mine))


@doubts.route("/lekce/<section_topic>", methods=["GET", "POST"])
def about_section(section_topic: str) -> ResponseReturnValue:
    section = find_section(section_topic)
    about = f"{section.label}: {section.title}"
    return _report(about, local_path(topic_url(section.topic)), topic=section.topic)


@doubts.route("/otazka/<path:practised_code>", methods=["GET", "POST"])
def about_question(practised_code: str) -> ResponseReturnValue:
    card = find_card(db(), actor(), practised_code)
    recall = find_recall(db(), actor().id, card.code)
    about = pose(actor().id, card, recall.answers - 1 if recall else 0).question.text
    back = local_path(request.args.get("zpet") or url_for("study.practice.choose"))
    return _report(about, back, code=card.code)


def _report(about: str, back: str, **subject: str) -> ResponseReturnValue:
    form = DoubtForm()
    if form.validate_on_submit():
        with form.refusals():
            report_doubt(db(), actor(), about, form["text"].data, now(), **subject)
            flash("Děkujeme. Odpověď zkoušejícího najdete v Procvičování pod „Moje podněty“.")
            return redirect(back)
    return render_template("study/doubt.html", form=form, about=about, back_url=back)
