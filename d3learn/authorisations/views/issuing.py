from hashlib import sha256

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlmodel import col, select

from d3learn.actor import Role
from d3learn.authorisations.authority import issuing_for
from d3learn.authorisations.counting import count
from d3learn.authorisations.documents import MOST_PRINTED
from d3learn.authorisations.forms import IssueForm
from d3learn.authorisations.issuing import Issuing, draft_cards, issue_cards
from d3learn.authorisations.offers import issue_warnings, offers_for
from d3learn.authorisations.qualifications import PassRows, eligible, held_back
from d3learn.authorisations.reexams import MOST_INVITED, sitting_url
from d3learn.authorisations.register import line_names
from d3learn.authorisations.views.filtering import asked_ids
from d3learn.exams.models import Result
from d3learn.exams.pnd3 import missed_change
from d3learn.exams.results import protocol_url
from d3learn.pages.context import actor, db, now, site, today
from d3learn.pages.paging import PAGE_SIZE, page_of_list
from d3learn.pages.returning import returned_form, typed
from d3learn.people.listing import named

issuing = Blueprint("issuing", __name__)


def issuing_now() -> Issuing:
    return Issuing(actor(), site().settings.base_url, now())


@issuing.route("/k-vydani", methods=["GET", "POST"])
def issue() -> ResponseReturnValue:
    form = IssueForm()
    ticked, with_keys = asked_ids("result"), asked_ids("keys")
    if form.validate_on_submit() and "back" not in request.form:
        with form.refusals():
            return _confirm_or_issue(form, {key: key in with_keys for key in ticked})
    organisations = issuing_for(db(), actor()).keys()
    narrowed = bool(asked_ids("termin") or asked_ids("osoba"))
    # Finding them is the cost, so it is done once, and not for the count and again for the page.
    found = _asked(eligible(organisations, today())).with_only_columns(col(Result.id))
    page = page_of_list(db().scalars(found).all(), MOST_PRINTED if narrowed else PAGE_SIZE)
    results = db().exec(select(Result).where(col(Result.id).in_(page.rows))).all()
    offers = offers_for(db(), organisations, results, today())
    if returned_form():
        ticked, with_keys = (typed().getlist(name, type=int) for name in ("result", "keys"))
    elif request.method == "GET":
        offered = [offer for offer in offers if offer.person.id != actor().id]
        ticked = [offer.result.id for offer in offered] if narrowed else []
        with_keys = [offer.result.id for offer in offered if offer.keys]
    line_ids = {offer.result.line_id for offer in offers}
    return render_template(
        "authorisations/issue.html",
        form=form,
        page=page,
        offers=offers,
        warnings=issue_warnings(db(), site().settings.base_url, line_ids) if offers else [],
        issuer=bool(organisations),
        narrowed=narrowed,
        ticked=ticked,
        with_keys=with_keys,
        lines=line_names(db()),
        protocol_url=protocol_url,
        **_held_back(),
    )


def _confirm_or_issue(form: IssueForm, keys: dict[int, bool]) -> ResponseReturnValue:
    """Departures from the usual terms are issued only once the officer has seen those very ones."""
    until, unlimited = form["valid_until"].data, form["unlimited"].data
    drafts = draft_cards(db(), issuing_now(), keys, until, unlimited=unlimited)
    unusual = [draft for draft in drafts if draft.departures or draft.offer.notes]
    shown = [(one.offer.result.id, one.departures, one.offer.notes) for one in unusual]
    seen = sha256(repr(shown).encode()).hexdigest()
    if unusual and request.form.get("seen") != seen:
        return render_template(
            "authorisations/departures.html",
            form=form,
            keys=keys,
            total=len(drafts),
            unusual=unusual,
            seen=seen,
            lines=line_names(db()),
        )
    issued = issue_cards(db(), issuing_now(), keys, until, unlimited=unlimited)
    advice = "Vytiskněte je a nechte zkoušejícího doplnit razítko a podpis."
    flash(f"Vydali jste {len(issued)} Zmocnění. {advice}")
    if len(issued) == 1:
        return redirect(url_for("register.card.show", card_id=issued[0].id))
    return redirect(url_for("register.lists.cards", karta=[card.id for card in issued]))


def _asked(rows: PassRows) -> PassRows:
    if sittings := asked_ids("termin"):
        rows = rows.where(col(Result.sitting_id).in_(sittings))
    if people := asked_ids("osoba"):
        rows = rows.where(col(Result.person_id).in_(people))
    return rows.where(*named(request.args.get("hledat", "")))


def _held_back() -> dict[str, object]:
    query = _asked(held_back(actor().organisations, today()))
    rows = db().exec(query.limit(MOST_INVITED)).all()
    line_ids = {result.line_id for result, _ in rows}
    changes = {line_id: missed_change(db(), line_id, None) for line_id in line_ids}
    inviting = changes.values() if Role.EXAMINER in actor().roles else []
    return {
        "held_back": rows,
        "held_back_total": count(db(), query) if len(rows) == MOST_INVITED else len(rows),
        "changes": changes,
        "sittings": {v.line_id: sitting_url(db(), actor(), v, today()) for v in inviting if v},
    }
