from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.authorisations.authority import issuing_for
from d3learn.authorisations.documents import MOST_PRINTED
from d3learn.authorisations.eligibility import eligible
from d3learn.authorisations.forms import IssueForm
from d3learn.authorisations.issuing import Issuing, issue_cards
from d3learn.authorisations.passes import PASSES
from d3learn.authorisations.register import line_names
from d3learn.authorisations.views.filtering import asked_ids
from d3learn.exams.results import protocol_url
from d3learn.pages.context import actor, db, now, site, today
from d3learn.pages.paging import PAGE_SIZE, page_of_query
from d3learn.people.jobs import find_jobs
from d3learn.people.listing import named

issuing = Blueprint("issuing", __name__)


def issuing_now() -> Issuing:
    return Issuing(actor(), site().settings.base_url, now())


@issuing.route("/k-vydani", methods=["GET", "POST"])
def issue() -> ResponseReturnValue:
    form = IssueForm()
    ticked, with_keys = asked_ids("result"), asked_ids("keys")
    if form.validate_on_submit():
        with form.refusals():
            keys = {result_id: result_id in with_keys for result_id in ticked}
            issued = issue_cards(db(), issuing_now(), keys, form["valid_until"].data)
            advice = "Vytiskněte je a nechte zkoušejícího doplnit razítko a podpis."
            flash(f"Vydali jste {len(issued)} Zmocnění. {advice}")
            if len(issued) == 1:
                return redirect(url_for("register.card.show", card_id=issued[0].id))
            return redirect(url_for("register.lists.cards", karta=[card.id for card in issued]))
    organisations, sittings, people = (
        issuing_for(db(), actor()),
        asked_ids("termin"),
        asked_ids("osoba"),
    )
    rows = eligible(organisations.keys(), today()).where(*named(request.args.get("hledat", "")))
    if sittings:
        rows = rows.where(PASSES.c.sitting_id.in_(sittings))
    if people:
        rows = rows.where(PASSES.c.person_id.in_(people))
    page = page_of_query(db(), rows, MOST_PRINTED if sittings else PAGE_SIZE)
    if request.method == "GET":
        offered = [row for row in page.rows if row.person_id != actor().id]
        ticked = [row.result_id for row in offered] if sittings or people else []
        with_keys = [
            r.result_id for r in offered if r.Card and r.Card.keys and not r.Card.withdrawn_on
        ]
    return render_template(
        "authorisations/issue.html",
        form=form,
        page=page,
        issuer=bool(organisations),
        narrowed=bool(sittings or people),
        ticked=ticked,
        with_keys=with_keys,
        lines=line_names(db()),
        jobs=find_jobs(db(), {row.job_id for row in page.rows}),
        protocol_url=protocol_url,
    )
