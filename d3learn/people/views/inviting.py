"""Hand out one-time codes, to one person or to all who wait, by e-mail or on paper."""

from collections.abc import Sequence

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.czech import number
from d3learn.mailing.sending import can_mail
from d3learn.pages.context import actor, db, in_steps, now, site
from d3learn.pages.responses import download
from d3learn.people.code_letters import BY_MAIL, queue_letters
from d3learn.people.codes import Code, issue_code
from d3learn.people.inviting import (
    BATCH,
    ON_PAPER,
    count_newcomers,
    count_queued,
    invite,
    mail_problems,
    withdraw_invitations,
)
from d3learn.people.keeping import is_administrator, kept_person
from d3learn.people.listing import unfilled_roles
from d3learn.people.views.choosing import choose_organisation
from d3learn.people.views.courier import wake_courier
from d3learn.refusal import Refusal
from d3learn.storage.transactions import transaction

inviting = Blueprint("inviting", __name__)


@inviting.get("/aktivace")
def newcomers() -> ResponseReturnValue:
    organisation, kept = choose_organisation()
    if queued := count_queued(db(), organisation, now()):
        wake_courier()  # the process that queued them may have been stopped
    return render_template(
        "people/newcomers.html",
        organisation=organisation,
        kept=kept,
        counts=count_newcomers(db(), actor(), organisation, now()),
        queued=queued,
        mail_problems=mail_problems(db(), actor(), organisation),
        batch=BATCH,
        roles_first=is_administrator(actor()) and unfilled_roles(db()),
        can_mail=can_mail(site().settings),
    )


@inviting.post("/aktivace")
@in_steps
def invite_all() -> ResponseReturnValue:
    organisation, _ = choose_organisation()
    mails = can_mail(site().settings)
    with transaction(db()):
        codes = invite(db(), actor(), organisation, now(), by_mail=_by_mail(), can_mail=mails)
        _queue(codes)
    return _hand_over(codes, url_for(".newcomers", organizace=organisation.id))


@inviting.post("/aktivace/zrusit")
def withdraw() -> ResponseReturnValue:
    organisation, _ = choose_organisation()
    withdraw_invitations(db(), actor(), organisation, now())
    flash("Nepoužité aktivační kódy jsou zrušeny. Můžete vydat nové.")
    return redirect(url_for(".newcomers", organizace=organisation.id))


@inviting.post("/<int:person_id>/kod")
@in_steps
def invite_one(person_id: int) -> ResponseReturnValue:
    with transaction(db()):
        person = kept_person(db(), actor(), person_id)
        if _by_mail() and not person.email:
            raise Refusal("Tato osoba nemá e-mail. Kód jí vytiskněte.")
        code = issue_code(db(), actor(), person, BY_MAIL if _by_mail() else ON_PAPER, now())
        _queue([code])
    return _hand_over([code], url_for("people.show", person_id=person.id))


def _by_mail() -> bool:
    return request.form.get("way") == "mail"


def _queue(codes: Sequence[Code]) -> None:
    if _by_mail():
        queue_letters(db(), site().settings, codes, now())


def _hand_over(codes: Sequence[Code], back: str) -> ResponseReturnValue:
    if not _by_mail():
        from d3learn.people.code_sheet import code_sheet

        return download(code_sheet(site().settings, codes), "kody.pdf")
    wake_courier()
    flash(f"E-maily s kódem předané k odeslání: {number(len(codes))}.")
    return redirect(back)
