"""A sitting: its live view, its results, and its paper variants."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.czech import plural
from d3learn.exams.answering import clock_of
from d3learn.exams.exporting import HEADER, result_rows
from d3learn.exams.forms import TimeBackForm
from d3learn.exams.invigilating import ALREADY_DONE, give_time_back, supervised_attempt
from d3learn.exams.marking import marks_of, verdict_of
from d3learn.exams.on_paper import MAX_VARIANTS, variant_paper
from d3learn.exams.pnd3 import pnd3_warning
from d3learn.exams.room import answered_counts, head_count, is_silent, places
from d3learn.exams.signing import sign_result
from d3learn.exams.sittings import commission_names, own_sitting
from d3learn.exams.views.choosing import ids_in
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import PAGE_SIZE, page_of_query
from d3learn.pages.responses import download
from d3learn.refusal import NotFound, Refusal
from d3learn.storage.tables import locked
from d3learn.writing.tables import write_csv, write_xlsx

room = Blueprint("room", __name__, url_prefix="/terminy/<int:sitting_id>")


@room.get("")
def live(sitting_id: int) -> str:
    sitting = own_sitting(db(), actor(), sitting_id)
    group, name = request.args.get("stav", ""), request.args.get("jmeno", "")[:100]
    page = page_of_query(db(), places(sitting, now(), group, name))
    return render_template(
        "exams/room.html",
        pnd3_warning=pnd3_warning(db(), sitting),
        sitting=sitting,
        commission=commission_names(db(), sitting),
        counts=head_count(db(), sitting, now()),
        page=page,
        answered=answered_counts(db(), [attempt.id for attempt, _, _ in page.rows]),
        clock_of=clock_of,
        is_silent=is_silent,
        now=now(),
    )


@room.route("/cas", methods=["GET", "POST"])
def time_back(sitting_id: int) -> ResponseReturnValue:
    sitting = own_sitting(db(), actor(), sitting_id)
    form = TimeBackForm(seen=sitting.closes_at.isoformat())
    if form.validate_on_submit():
        with form.refusals():
            seen, form.seen.data = form.seen.data, locked(db(), sitting).closes_at.isoformat()
            if seen != form.seen.data:
                raise Refusal(ALREADY_DONE)
            minutes, began, reason = (form[n].data for n in ("minutes", "outage_began", "reason"))
            count = give_time_back(db(), actor(), sitting, minutes, began, reason, now())
            flash(f"Čas je vrácen, týká se to {plural(count, 'pokusu', 'pokusů', 'pokusů')}.")
            return redirect(url_for(".live", sitting_id=sitting_id))
    return render_template("exams/time_back.html", sitting=sitting, form=form)


@room.get("/vysledky")
def results(sitting_id: int) -> str:
    sitting = own_sitting(db(), actor(), sitting_id)
    page = page_of_query(db(), places(sitting, now()))
    marks = marks_of(db(), [attempt for attempt, _, _ in page.rows], sitting.plan, now())
    return render_template(
        "exams/results.html",
        sitting=sitting,
        page=page,
        marks=marks,
        verdict_of=verdict_of,
        now=now(),
    )


@room.post("/vysledky")
def sign(sitting_id: int) -> ResponseReturnValue:
    sitting = own_sitting(db(), actor(), sitting_id)
    ticked = sorted(set(ids_in(",".join(request.form.getlist("attempts")))))
    if not 0 < len(ticked) <= PAGE_SIZE:
        raise Refusal(f"Označte výsledky, které chcete podepsat, najednou nejvýše {PAGE_SIZE}.")
    for attempt_id in ticked:
        attempt, its_sitting = supervised_attempt(db(), actor(), attempt_id)
        if its_sitting is not sitting:
            raise NotFound
        sign_result(db(), actor(), attempt, now())
    flash(f"Podepsáno: {plural(len(ticked), 'výsledek', 'výsledky', 'výsledků')}.")
    page = request.args.get("strana", type=int)
    return redirect(url_for(".results", sitting_id=sitting_id, strana=page))


@room.get("/vysledky.<any(xlsx, csv):table_format>")
def export(sitting_id: int, table_format: str) -> ResponseReturnValue:
    rows = result_rows(db(), own_sitting(db(), actor(), sitting_id), now())
    data = (
        write_csv(HEADER, rows) if table_format == "csv" else write_xlsx(HEADER, rows, "Výsledky")
    )
    return download(data, f"vysledky-{sitting_id}.{table_format}")


@room.get("/papir")
def on_paper(sitting_id: int) -> str:
    sitting = own_sitting(db(), actor(), sitting_id)
    return render_template("exams/variants.html", sitting=sitting, most=MAX_VARIANTS)


@room.get("/<any(varianty, klic, archy):sheet>.pdf")
def variants(sitting_id: int, sheet: str) -> ResponseReturnValue:
    from d3learn.exams.documents.answer_sheets import answer_sheets_pdf
    from d3learn.exams.documents.variants import key_pdf, variants_pdf

    sitting = own_sitting(db(), actor(), sitting_id)
    count = max(request.args.get("pocet", 2, type=int), 1)
    papers = [variant_paper(db(), sitting, variant) for variant in range(1, count + 1)]
    if sheet == "varianty":
        printed = variants_pdf(db(), sitting, papers)
    else:
        printed = {"klic": key_pdf, "archy": answer_sheets_pdf}[sheet](sitting, papers)
    return download(printed, f"{sheet}-{sitting_id}.pdf")
