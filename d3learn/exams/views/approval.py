"""Approval that starts from a blueprint: one decision to a page, beside its article."""

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.bank.catalogue import questions_of
from d3learn.exams.blueprints import own_blueprint
from d3learn.exams.forms import AdoptionForm, RejectionForm
from d3learn.exams.models import ExamBlueprint
from d3learn.exams.reviewing import adopt_waiting, approve_task, reject_task
from d3learn.exams.supply import Supply, supply_for
from d3learn.exams.worklist import Task, Worklist, worklist_of
from d3learn.pages.context import actor, db, now
from d3learn.questions.generators import twins
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.study.views.lesson_text import section_context

approval = Blueprint("approval", __name__, url_prefix="/predlohy/<int:blueprint_id>/schvalovani")


@approval.get("")
def overview(blueprint_id: int) -> str:
    blueprint = own_blueprint(db(), actor(), blueprint_id)
    return _overview(blueprint, AdoptionForm())


@approval.post("")
def adopt(blueprint_id: int) -> ResponseReturnValue:
    blueprint, form = own_blueprint(db(), actor(), blueprint_id), AdoptionForm()
    if not form.validate():
        return _overview(blueprint, form)
    adopt_waiting(db(), actor(), blueprint, form.reason.data, now())
    flash("Otázky jsou převzaty bez čtení. Uvede to auditní záznam i protokoly.")
    return redirect(url_for("exam_office.planning.show", blueprint_id=blueprint_id))


@approval.route("/<unit_key>", methods=["GET", "POST"])
def decide(blueprint_id: int, unit_key: str) -> ResponseReturnValue:
    blueprint, form = own_blueprint(db(), actor(), blueprint_id), RejectionForm()
    rejects = request.form.get("decision") == "reject"
    if request.method == "POST" and (not rejects or form.validate()):
        before, seen = worklist_of(supply_for(db(), blueprint)), request.form.get("seen", "")
        with form.refusals():
            if rejects:
                reject_task(db(), actor(), blueprint, unit_key, seen, form.reason.data, now())
            else:
                approve_task(db(), actor(), blueprint, unit_key, seen, now())
            return redirect(_onward(blueprint, before, unit_key))
    supply = supply_for(db(), blueprint)
    worklist = worklist_of(supply)
    task = worklist.find(unit_key) or abort(404)
    later = worklist.after(unit_key, worklist.needed or worklist.further)
    return render_template(
        "exams/approval_task.html",
        blueprint=blueprint,
        worklist=worklist,
        task=task,
        later=_address(blueprint, later if later is not task else None),
        form=form,
        **_shown(task, supply),
    )


def _overview(blueprint: ExamBlueprint, form: AdoptionForm) -> str:
    supply = supply_for(db(), blueprint)
    return render_template(
        "exams/approval.html",
        blueprint=blueprint,
        supply=supply,
        worklist=worklist_of(supply),
        form=form,
    )


def _shown(task: Task, supply: Supply) -> dict[str, object]:
    sample = request.args.get("ukazka", 1, type=int) % 10**6
    cases = [entry.question for entry in task.entries]
    if task.source:
        cases = twins(task.source.generator, supply.layout, sample)
    known = load_course(current_edition()).sections
    topics = dict.fromkeys(topic for case in cases for topic in case.topics if topic in known)
    earlier = [entry.approved_version_id for entry in task.entries if entry.approved_version_id]
    return section_context(db(), actor().organisation_id, [known[topic] for topic in topics]) | {
        "cases": cases,
        "sample": sample,
        "approved": questions_of(db(), earlier),
    }


def _onward(blueprint: ExamBlueprint, before: Worklist, key: str) -> str:
    """The examiner is stopped when the blueprint has what it needs, and may then go on."""
    after = worklist_of(supply_for(db(), blueprint))
    queue = after.needed if before.needed or after.needed else after.further
    return _address(blueprint, (after if after.find(key) else before).after(key, queue))


def _address(blueprint: ExamBlueprint, task: Task | None) -> str:
    if task is None:
        return url_for(".overview", blueprint_id=blueprint.id)
    return url_for(".decide", blueprint_id=blueprint.id, unit_key=task.key)
