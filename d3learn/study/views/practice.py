from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.courses.syllabus import sources_of
from d3learn.courses.texts import lines_worked
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import page_of_list
from d3learn.questions.asking import Answer, read_answer, remark_on
from d3learn.refusal import Refusal
from d3learn.study.answering import Posed, answer_question, find_recall, pose
from d3learn.study.course import course, parts_of
from d3learn.study.deck import find_card, load_deck
from d3learn.study.learner import load_learner
from d3learn.study.queues import daily_queue, mistakes, overdue, queue_named, queue_title
from d3learn.study.readiness import readiness_of

practice = Blueprint("practice", __name__, url_prefix="/procvicovani")


@practice.get("")
def choose() -> str:
    learner = load_learner(db(), actor(), now())
    asked = {line_id for card in learner.cards for line_id in card.lines}
    return render_template(
        "study/practice.html",
        queue=daily_queue(learner),
        overdue=overdue(learner),
        mistakes=len(mistakes(learner)),
        gained=learner.gained.topics,
        lines=[line for line in lines_worked(db(), actor()) if line.id in asked],
        parts=parts_of(learner.scope),
        readiness=readiness_of(learner),
        supplements=[chapter for chapter in course().supplements if not chapter.history],
    )


@practice.get("/chyby")
def list_mistakes() -> str:
    learner = load_learner(db(), actor(), now())
    memory = learner.memory
    missed = sorted(mistakes(learner), key=lambda card: memory.recalls[card.code].answered_at)
    still_due = {t for card in learner.cards if memory.is_breached(card) for t in card.topics}
    return render_template(
        "study/mistakes.html",
        page=page_of_list([pose(actor().id, c, memory.turn(c) - 1) for c in reversed(missed)]),
        memory=memory,
        broken=[t for t in learner.scope.topics if t in still_due and t in memory.breaches],
    )


@practice.get("/<queue_name>")
def ask(queue_name: str) -> str:
    title = queue_title(queue_name)
    learner = load_learner(db(), actor(), now())
    queue = queue_named(learner, queue_name)
    shown = {"title": title, "queue_name": queue_name, "queue": queue}
    if not queue.waiting:
        readiness = readiness_of(learner)
        untried = [part for part in parts_of(learner.scope) if readiness.untried(part.topics)]
        return render_template(
            "study/queue_done.html", untried=untried, overdue=overdue(learner), **shown
        )
    card = queue.waiting[0]
    posed = pose(actor().id, card, learner.memory.turn(card))
    return render_template("study/ask.html", posed=posed, answer=None, **shown)


@practice.post("/<queue_name>")
def answer(queue_name: str) -> ResponseReturnValue:
    title, form = queue_title(queue_name), request.form
    cards = load_deck(db(), actor(), form.get("code", ""))
    if not cards or form.get("version", type=int) != cards[0].version:
        flash("Otázka se mezitím změnila, odpověď se proto nepočítá.", "warning")
        return redirect(url_for(".ask", queue_name=queue_name))
    posed = pose(actor().id, cards[0], form.get("turn", -1, type=int))
    given: Answer = None
    if "unknown" not in form:
        try:
            given = read_answer(posed.shown, form.getlist)
            _require_whole(posed, given)
            if remark := remark_on(posed.shown, given):
                raise Refusal(remark)
        except Refusal as refusal:
            return render_template(
                "study/ask.html",
                title=title,
                queue_name=queue_name,
                posed=posed,
                answer=given if posed.question.choices else form.get("answer"),
                problem=refusal.problems[0].message,
            )
    answer_question(db(), actor(), posed, given, now())
    return redirect(url_for(".explain", queue_name=queue_name, practised_code=posed.card.code))


@practice.get("/<queue_name>/<path:practised_code>")
def explain(queue_name: str, practised_code: str) -> ResponseReturnValue:
    title, card = queue_title(queue_name), find_card(db(), actor(), practised_code)
    if (recall := find_recall(db(), actor().id, card.code)) is None:
        return redirect(url_for(".ask", queue_name=queue_name))
    return render_template(
        "study/explain.html",
        title=title,
        queue_name=queue_name,
        posed=pose(actor().id, card, recall.answers - 1),
        recall=recall,
        sources=sources_of(db(), card.code, card.lines[0]) if card.lines else [],
    )


def _require_whole(posed: Posed, given: Answer) -> None:
    """A slip of the finger must not count as a mistake."""
    if given is None:
        raise Refusal("Nejdřív odpovězte, nebo zvolte „Nevím“.")
    if posed.question.choices and None in list(given):
        raise Refusal("Zvolte odpověď u každé položky.")
