"""Signed results, for examiners and officers."""

from flask import Blueprint, render_template
from flask.typing import ResponseReturnValue
from sqlmodel import col, select

from d3learn.bank.catalogue import questions_of
from d3learn.exams.models import Result, Sitting
from d3learn.exams.papers import as_shown
from d3learn.exams.protocolling import protocol_facts, signed_protocol
from d3learn.exams.results import visible_result, visible_results
from d3learn.exams.secrecy import WITHHELD, may_see_keys
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import page_of_query
from d3learn.pages.responses import download
from d3learn.people.models import Person
from d3learn.refusal import NotFound

protocols = Blueprint("protocols", __name__, url_prefix="/protokoly")


@protocols.get("/<int:result_id>")
def show(result_id: int) -> str:
    result = visible_result(db(), actor(), result_id)
    protocol = signed_protocol(db(), result)
    keys = may_see_keys(db(), actor(), result.attempt_id, now())
    detailed = [part for part in protocol.parts if part.sat and keys]
    items = [item for part in detailed for item in part.items]
    chain = select(Result).where(Result.attempt_id == result.attempt_id).order_by(col(Result.id))
    return render_template(
        "exams/protocol.html",
        result=result,
        protocol=protocol,
        facts=protocol_facts(result, protocol),
        chain=db().exec(chain).all(),
        detailed=detailed,
        withheld="" if keys else WITHHELD,
        items=items,
        paper=as_shown(db(), items),
        prompts=questions_of(db(), (v for part in detailed for v, _ in part.oral)),
    )


@protocols.get("/<int:result_id>.pdf")
def pdf(result_id: int) -> ResponseReturnValue:
    from d3learn.exams.documents.protocol import protocol_pdf

    result = visible_result(db(), actor(), result_id)
    keys = may_see_keys(db(), actor(), result.attempt_id, now())
    return download(protocol_pdf(db(), result, keys=keys), f"protokol-{result_id}.pdf")


@protocols.get("/termin/<int:sitting_id>")
def of_sitting(sitting_id: int) -> str:
    signed = visible_results(actor()).where(Result.sitting_id == sitting_id, col(Result.current))
    page = page_of_query(db(), signed.order_by(Person.sort_name, col(Result.id)))
    sitting = db().get(Sitting, sitting_id)
    if sitting is None or not (page.total or sitting.organisation_id == actor().organisation_id):
        raise NotFound
    people = select(Person).where(col(Person.id).in_([result.person_id for result in page.rows]))
    names = {person.id: person.label for person in db().exec(people)}
    return render_template("exams/protocols.html", sitting=sitting, page=page, names=names)
