from typing import Any

from flask import Blueprint, Response, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.czech import plural
from d3learn.notices.acknowledging import record_signatures, strike_signature
from d3learn.notices.finding import visible_notice, visible_notices
from d3learn.notices.forms import SignaturesForm
from d3learn.notices.models import Notice
from d3learn.notices.publishing import addressable_jobs, can_take_back, ways_to_follow
from d3learn.notices.roll import Search, acquainted_people, missing_counts, missing_people
from d3learn.pages.context import actor, db, now, today
from d3learn.pages.paging import page_of_query
from d3learn.pages.responses import download
from d3learn.pages.returning import typed
from d3learn.people.actors import visible_person
from d3learn.people.jobs import jobs_held
from d3learn.people.models import Person
from d3learn.storage.tables import MAX_ID
from d3learn.writing.tables import Cell, write_csv

NOTICES_A_PAGE = 10  # each is counted against all of the officer's people

roll = Blueprint("roll", __name__)


@roll.get("")
def index() -> str:
    page = page_of_query(db(), visible_notices(actor()), NOTICES_A_PAGE)
    live = [notice for notice in page.rows if not notice.has_ended(today())]
    counts = missing_counts(db(), actor(), live)
    return render_template("notices/office.html", page=page, missing=counts)


@roll.route("/<int:notice_id>", methods=["GET", "POST"])
def missing(notice_id: int) -> ResponseReturnValue:
    notice = visible_notice(db(), actor(), notice_id)
    form, ticked = SignaturesForm(data={"signed_on": today()}), _people_posted()
    if form.validate_on_submit():
        with form.refusals():
            count = record_signatures(db(), actor(), notice, ticked, form["signed_on"].data, now())
            flash(f"Zapsáno: {plural(count, 'podpis', 'podpisy', 'podpisů')}.")
            return redirect(request.full_path.rstrip("?"))
    page = page_of_query(db(), missing_people(actor(), notice, _search()))
    held = jobs_held(db(), [person.id for person in page.rows])
    return render_template(
        "notices/missing.html", form=form, page=page, held=held, ticked=ticked, **_frame(notice)
    )


@roll.route("/<int:notice_id>/seznameni", methods=["GET", "POST"])
def acquainted(notice_id: int) -> ResponseReturnValue:
    notice = visible_notice(db(), actor(), notice_id)
    if request.method == "POST":
        for person_id in _people_posted():
            strike_signature(db(), actor(), notice, visible_person(db(), actor(), person_id), now())
            flash("Zápis podpisu je zrušen.")
        return redirect(url_for(".acquainted", notice_id=notice.id))
    page = page_of_query(db(), acquainted_people(actor(), notice, _search()))
    return render_template("notices/acquainted.html", page=page, **_frame(notice))


@roll.get("/<int:notice_id>/doklad.pdf")
def printed(notice_id: int) -> Response:
    from d3learn.notices.proof import proof

    notice = visible_notice(db(), actor(), notice_id)
    return download(proof(db(), actor(), notice, _search(), now()), f"seznameni-{notice.id}.pdf")


@roll.get("/<int:notice_id>/seznam.csv")
def exported(notice_id: int) -> Response:
    notice, search = visible_notice(db(), actor(), notice_id), _search()

    def row(person: Person, *rest: Cell) -> list[Cell]:
        due_on = notice.due_for(person.created_at)
        return [person.last_name, person.first_name, person.card_number, due_on, *rest]

    rows = [row(one, None, "chybí") for one in db().exec(missing_people(actor(), notice, search))]
    for person, signed in db().exec(acquainted_people(actor(), notice, search)):
        rows.append(row(person, signed.signed_on, signed.way))
    header = ["Příjmení", "Jméno", "Číslo průkazu", "Lhůta", "Den seznámení", "Způsob"]
    return download(write_csv(header, rows), f"seznameni-{notice.id}.csv")


def _search() -> Search:
    job_id = request.args.get("funkce", "")
    known = job_id and job_id in addressable_jobs(db(), actor())
    return Search(request.args.get("hledat", "").strip(), job_id if known else "")


def _people_posted() -> set[int]:
    return {number for number in typed().getlist("person", type=int) if 0 < number <= MAX_ID}


def _frame(notice: Notice) -> dict[str, Any]:
    own = notice.organisation_id == actor().organisation_id
    return {
        "notice": notice,
        "jobs": addressable_jobs(db(), actor()),
        "ways": ways_to_follow(notice, today()) if own else [],
        "correctable": own and can_take_back(db(), notice),
    }
