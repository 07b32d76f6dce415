from flask import Blueprint, Response, flash, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from sqlmodel import col, select

from d3learn.audit.models import AuditEntry
from d3learn.authorisations.attention import DOUBTS
from d3learn.authorisations.authority import issuing_for
from d3learn.authorisations.documents import cards_pdf
from d3learn.authorisations.forms import ReasonForm, RenewalForm
from d3learn.authorisations.grounds import assess_cards, printed_name
from d3learn.authorisations.issuing import renew_card, replace_card
from d3learn.authorisations.models import Card, CardDocument
from d3learn.authorisations.offers import issue_warnings
from d3learn.authorisations.paper import can_be_struck, strike_paper_card
from d3learn.authorisations.register import line_names, open_suspension, status_of, visible_card
from d3learn.authorisations.standing import (
    keep_card,
    open_decisions,
    reinstate_card,
    suspend_card,
    withdraw_card,
)
from d3learn.authorisations.views.issuing import issuing_now
from d3learn.exams.results import current_result, protocol_url
from d3learn.pages.context import actor, db, now, site, today
from d3learn.pages.responses import download
from d3learn.people.jobs import find_jobs
from d3learn.people.models import Organisation
from d3learn.rulebook.citing import recited

card = Blueprint("card", __name__, url_prefix="/zmocneni/<int:card_id>")

# Each decision's address, its button, its heading, and what it means.
DECISIONS = {
    "keep": (
        "ponechat",
        "Ponechat beze změny",
        "Ponechání Zmocnění",
        "Zmocnění zůstane, jak bylo vydáno, a ze seznamu k prověření zmizí.",
    ),
    "suspend": (
        "pozastavit",
        "Pozastavit",
        "Pozastavení Zmocnění",
        "Zmocnění přestane platit, dokud pozastavení nezrušíte.",
    ),
    "reinstate": (
        "zrusit-pozastaveni",
        "Zrušit pozastavení",
        "Zrušení pozastavení",
        "Dosavadní Zmocnění bude znovu platit, pokud mezitím neskončila jeho platnost.",
    ),
    "replace": (
        "nahradit",
        "Nahradit ztracené",
        "Náhrada Zmocnění",
        "Vydá se nové Zmocnění se stejným oprávněním a s dnešními údaji o držiteli. "
        "Dosavadní přestane platit.",
    ),
    "renew": (
        "obnovit",
        "Obnovit",
        "Obnovení Zmocnění",
        "Vydá se nové Zmocnění na základě dosavadní zkoušky a dosavadní přestane platit. "
        "Po nové zkoušce je vydejte v části K vydání.",
    ),
    "withdraw": (
        "odebrat",
        "Odebrat",
        "Odebrání Zmocnění",
        "Odebrání nelze vzít zpět. Další Zmocnění pro tuto trať vyžaduje novou zkoušku.",
    ),
    "strike": (
        "smazat",
        "Smazat chybný zápis",
        "Smazání chybného zápisu",
        "Zápis zmizí z evidence i ze stavu k minulým dnům. V auditním záznamu zůstane.",
    ),
}


@card.get("")
def show(card_id: int) -> str:
    shown, holder, status = visible_card(db(), actor(), card_id, today())
    possible = [key for key in open_decisions(status, holder) if key != "keep" or shown.doubts]
    if can_be_struck(db(), shown):
        possible.append("strike")
    if holder.organisation_id not in issuing_for(db(), actor()):
        possible = []
    history = select(AuditEntry).filter_by(person_id=holder.id, subject=f"card:{shown.id}")
    history = history.where(AuditEntry.at >= shown.entered_at).order_by(col(AuditEntry.number))
    grounds = assess_cards(db(), [shown.id])[shown.id]
    jobs = find_jobs(db(), [one.ground.job_id for one in grounds])
    attempts = [one.ground.attempt_id for one in grounds if one.ground.attempt_id]
    results = {key: current_result(db(), key) for key in attempts}
    return render_template(
        "authorisations/card.html",
        card=shown,
        holder=holder,
        status=status,
        lines=line_names(db()),
        issuer=db().get(Organisation, shown.issuer_id),
        document=db().get(CardDocument, shown.id),
        suspension=open_suspension(db(), shown),
        grounds=grounds,
        job_names={key: printed_name(job) for key, job in jobs.items()},
        protocols={key: protocol_url(result.id) for key, result in results.items() if result},
        doubts=[recited(DOUBTS[key]) for key in shown.doubts.split()],
        decisions={key: words[1] for key, words in DECISIONS.items() if key in possible},
        history=db().exec(history).all(),
    )


@card.get("/pdf")
def pdf(card_id: int) -> Response:
    shown, holder, _ = visible_card(db(), actor(), card_id, today())
    return download(cards_pdf(db(), [shown.id]), f"Zmocnění {holder.name}.pdf")


def decide(card_id: int, decision: str) -> ResponseReturnValue:
    shown, holder, _ = visible_card(db(), actor(), card_id, today())
    # An empty date means no limit, so one that still runs must not be dropped unnoticed.
    running = shown.valid_until if shown.valid_until and shown.valid_until >= today() else None
    terms = {"keys": "ano" if shown.keys else "ne", "valid_until": running}
    form = RenewalForm(data=terms) if decision == "renew" else ReasonForm()
    if form.validate_on_submit():
        with form.refusals():
            if outcome := _carry_out(decision, shown, form):
                status = status_of(db(), outcome, today()).label
                news = f"Zmocnění je teď {status}."
                flash(news if outcome is shown else "Nové Zmocnění je vydáno. Vytiskněte je.")
                return redirect(url_for(".show", card_id=outcome.id))
            flash("Zápis je smazán.")
            return redirect(url_for("register.lists.cards"))
    _, button, heading, meaning = DECISIONS[decision]
    warnings = [recited(DOUBTS[key]) for key in shown.doubts.split()]
    if decision in ("replace", "renew"):
        warnings += issue_warnings(db(), site().settings.base_url, [shown.line_id])
    return render_template(
        "authorisations/decision.html",
        form=form,
        card=shown,
        holder=holder,
        lines=line_names(db()),
        button=button,
        heading=heading,
        meaning=meaning,
        warnings=warnings,
        final=decision in ("withdraw", "strike"),
    )


for key, (address, *_) in DECISIONS.items():
    card.add_url_rule(address, key, decide, methods=["GET", "POST"], defaults={"decision": key})


def _carry_out(decision: str, shown: Card, form: ReasonForm) -> Card | None:
    """Returns the card that now stands in its place."""
    reason = form["reason"].data
    if decision == "replace":
        return replace_card(db(), issuing_now(), shown, reason)
    if decision == "renew":
        keys, valid_until = form["keys"].data == "ano", form["valid_until"].data
        return renew_card(db(), issuing_now(), shown, keys, valid_until, reason)
    verbs = {"suspend": suspend_card, "reinstate": reinstate_card, "withdraw": withdraw_card}
    (verbs | {"keep": keep_card, "strike": strike_paper_card})[decision](
        db(), actor(), shown, reason, now()
    )
    return None if decision == "strike" else shown
