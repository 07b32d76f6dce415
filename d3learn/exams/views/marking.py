"""One candidate, as the examiner sees them: interventions, the parts, and signing."""

from typing import Any

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from wtforms import SelectChoice

from d3learn.bank.catalogue import questions_of
from d3learn.drills.exam_runs import replay_url
from d3learn.exams.answering import clock_of
from d3learn.exams.forms import InterventionForm, oral_form, paper_form, practical_form
from d3learn.exams.invigilating import (
    ALREADY_DONE,
    Step,
    intervene,
    intervention_count,
    possible_steps,
    supervised_attempt,
)
from d3learn.exams.letters import BLANK, in_letters
from d3learn.exams.marking import drill_records, marks_of, verdict_of
from d3learn.exams.models import Attempt, Sitting
from d3learn.exams.on_paper import MAX_VARIANTS, enter_paper, likely_day, variant_paper
from d3learn.exams.oral import oral_prompts, score_oral
from d3learn.exams.papers import as_shown, written_items
from d3learn.exams.practical import confirm_practical, engine_verdict
from d3learn.exams.protocolling import events_of
from d3learn.exams.results import current_result
from d3learn.exams.room import places_before
from d3learn.exams.secrecy import may_see_keys
from d3learn.exams.signing import sign_result
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import PAGE_SIZE
from d3learn.people.models import Person
from d3learn.refusal import Refusal
from d3learn.storage.tables import locked

marking = Blueprint("marking", __name__, url_prefix="/terminy/pokus/<int:attempt_id>")


@marking.route("", methods=["GET", "POST"])
def show(attempt_id: int) -> ResponseReturnValue:
    attempt, sitting = supervised_attempt(db(), actor(), attempt_id)
    form = InterventionForm(seen=intervention_count(db(), attempt))
    form.step.choices = [SelectChoice(step.value, step.label) for step in Step]
    if form.validate_on_submit():
        with form.refusals():
            count = intervention_count(db(), locked(db(), attempt))
            seen, form.seen.data = form.seen.data, str(count)
            if seen != form.seen.data:
                raise Refusal(ALREADY_DONE)
            step, minutes = Step(form.step.data), form.minutes.data or 0
            intervene(db(), actor(), attempt, step, form.reason.data, now(), minutes)
            return back_to(attempt, "Zásah je proveden a zapsán.")
    form.step.choices = [
        SelectChoice(step.value, step.label) for step in possible_steps(attempt, now())
    ]
    marks = marks_of(db(), [attempt], sitting.plan, now())[attempt_id]
    is_shown = attempt.state_at(now()).finished and may_see_keys(db(), actor(), attempt_id, now())
    items = written_items(db(), attempt_id) if is_shown else []
    return candidate_page(
        "candidate",
        attempt,
        sitting,
        form=form,
        clock=clock_of(attempt, now()),
        marks=marks,
        verdict=verdict_of(marks),
        result=current_result(db(), attempt_id),
        events=events_of(db(), attempt, now()),
        items=items,
        paper=as_shown(db(), items),
    )


@marking.post("/podpis")
def sign(attempt_id: int) -> ResponseReturnValue:
    attempt, _ = supervised_attempt(db(), actor(), attempt_id)
    result = sign_result(db(), actor(), attempt, now())
    return back_to(attempt, f"Výsledek je podepsán: {result.verdict}.")


@marking.route("/ustni", methods=["GET", "POST"])
@editing
def oral(attempt_id: int) -> ResponseReturnValue:
    attempt, sitting = supervised_attempt(db(), actor(), attempt_id)
    prompts = oral_prompts(db(), attempt, sitting)
    form = oral_form(len(prompts), [points for _, points in attempt.oral], is_signed(attempt))
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            points = [field.data for field in form if field.name != "reason"]
            score_oral(db(), actor(), attempt, points, now(), form.data.get("reason", ""))
            return marked(attempt, "ústní část je zapsána")
    questions = questions_of(db(), prompts)
    return candidate_page(
        "oral", attempt, sitting, form=form, prompts=[questions[v] for v in prompts]
    )


@marking.route("/prakticka", methods=["GET", "POST"])
@editing
def practical(attempt_id: int) -> ResponseReturnValue:
    attempt, sitting = supervised_attempt(db(), actor(), attempt_id)
    drills = drill_records(db(), attempt)
    proposed = (
        engine_verdict(drills) if attempt.practical_passed is None else attempt.practical_passed
    )
    form = practical_form(proposed, attempt.practical_note, is_signed(attempt))
    form.edits({"verdict": None} if attempt.practical_passed is None else {})  # only proposed
    if form.validate_on_submit():
        with form.refusals():
            passed, note = form.verdict.data == "yes", form.note.data or ""
            reason = form.data.get("reason", "")
            confirm_practical(db(), actor(), attempt, passed, note, now(), reason)
            return marked(attempt, "praktická část je potvrzena")
    return candidate_page(
        "practical", attempt, sitting, form=form, drills=drills, replay_url=replay_url
    )


@marking.route("/papir", methods=["GET", "POST"])
@editing
def paper(attempt_id: int) -> ResponseReturnValue:
    attempt, sitting = supervised_attempt(db(), actor(), attempt_id)
    variant = request.args.get("varianta", attempt.variant, type=int)
    if variant is None:
        return candidate_page("paper_entry", attempt, sitting, most=MAX_VARIANTS)
    placed = variant_paper(db(), sitting, variant)
    entered = written_items(db(), attempt_id) if variant == attempt.variant else []
    typed = [
        in_letters(p.shown, item.answer) or BLANK for p, item in zip(placed, entered, strict=False)
    ]
    form = paper_form(len(placed), typed, likely_day(attempt, sitting, now()), is_signed(attempt))
    form.edits(besides={"Varianta": (attempt.variant, variant)})
    if form.validate_on_submit():
        with form.refusals():
            typed = [field.data or "" for field in form if field.name.startswith("answer_")]
            reason, written_on = form.data.get("reason", ""), form.written_on.data
            enter_paper(db(), actor(), attempt, variant, typed, now(), reason, written_on)
            return marked(attempt, "odpovědi z papíru jsou zapsány")
    return candidate_page(
        "paper_entry", attempt, sitting, most=MAX_VARIANTS, form=form, variant=variant, paper=placed
    )


def candidate_page(name: str, attempt: Attempt, sitting: Sitting, **more: Any) -> str:
    person = db().get_one(Person, attempt.person_id)
    return render_template(
        f"exams/{name}.html", attempt=attempt, sitting=sitting, person=person, now=now(), **more
    )


def back_to(attempt: Attempt, message: str) -> ResponseReturnValue:
    flash(message)
    return redirect(url_for("exam_office.marking.show", attempt_id=attempt.id))


def marked(attempt: Attempt, news: str) -> ResponseReturnValue:
    """On to the next candidate among the results; a correction shows its new protocol."""
    message = f"{db().get_one(Person, attempt.person_id).label}: {news}."
    if is_signed(attempt):
        return back_to(attempt, message)
    flash(message)
    page = places_before(db(), attempt) // PAGE_SIZE + 1
    return redirect(
        url_for(
            "exam_office.room.results",
            sitting_id=attempt.sitting_id,
            strana=page if page > 1 else None,
        )
    )


def is_signed(attempt: Attempt) -> bool:
    return current_result(db(), attempt.id) is not None
