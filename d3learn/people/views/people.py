"""The staff's list of people, and each person's page."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from d3learn.mailing.sending import can_mail
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now, site, today
from d3learn.pages.paging import page_of_query
from d3learn.people.details import Details, details_of
from d3learn.people.editing import edit_person
from d3learn.people.enrolling import enrol_person
from d3learn.people.forms import LeavingForm, PersonForm
from d3learn.people.jobs import jobs_held, jobs_open_to
from d3learn.people.keeping import is_administrator, kept_person, may_touch_account
from d3learn.people.leaving import disable_person, enable_person, record_leaving
from d3learn.people.listing import STATES, activated_among, people_query, roles_held
from d3learn.people.models import AccessCode, Organisation, Person
from d3learn.people.views.choosing import choose_organisation
from d3learn.people.views.facts import facts_about

people = Blueprint("people", __name__, url_prefix="/lide")


def to_person(person: Person, message: str) -> Response:
    flash(message)
    return redirect(url_for("people.show", person_id=person.id))


@people.get("")
def index() -> ResponseReturnValue:
    organisation, kept = choose_organisation()
    shown = [organisation] if request.args.get("organizace") else kept
    filters = (request.args.get(name, "") for name in ("hledat", "funkce", "stav"))
    page = page_of_query(db(), people_query([one.id for one in shown], *filters))
    ids = [person.id for person in page.rows]
    return render_template(
        "people/index.html",
        page=page,
        kept={one.id: one.name for one in kept},
        offered=[(job.id, job.name) for job in jobs_open_to(db(), organisation).values()],
        states=[(key, label) for key, (label, _) in STATES.items()],
        jobs=jobs_held(db(), ids),
        roles=roles_held(db(), ids),
        activated=activated_among(db(), ids),
    )


@people.route("/nova", methods=["GET", "POST"])
def add() -> ResponseReturnValue:
    organisation, kept = choose_organisation()
    form = _form(organisation)
    if form.validate_on_submit():
        with form.refusals():
            person = enrol_person(db(), actor(), organisation, _typed(form), now())
            return to_person(person, "Osoba je v evidenci. Přihlásí se, až dostane aktivační kód.")
    return render_template("people/edit.html", form=form, organisation=organisation, kept=kept)


@people.get("/<int:person_id>")
def show(person_id: int) -> ResponseReturnValue:
    person = kept_person(db(), actor(), person_id)
    code = db().get(AccessCode, (person.id, False))
    return render_template(
        "people/person.html",
        **facts_about(person),
        code=code if code and code.expires_at > now() else None,
        may_touch=may_touch_account(db(), actor(), person),
        administrator=is_administrator(actor()),
        letter=code,
        can_mail=can_mail(site().settings),
    )


@people.route("/<int:person_id>/upravit", methods=["GET", "POST"])
@editing
def edit(person_id: int) -> ResponseReturnValue:
    person = kept_person(db(), actor(), person_id)
    form = _form(db().get_one(Organisation, person.organisation_id), details_of(db(), person))
    form.edits()
    if not may_touch_account(db(), actor(), person):
        form["email"].render_kw = {"readonly": True}
        form["email"].description = "E-mail osoby, která má roli, mění jen správce."
    if form.validate_on_submit():
        with form.refusals():
            edit_person(db(), actor(), person, _typed(form), now())
            return to_person(person, "Údaje jsou uloženy.")
    return render_template("people/edit.html", form=form, person=person)


@people.post("/<int:person_id>/zablokovat")
def disable(person_id: int) -> ResponseReturnValue:
    person = kept_person(db(), actor(), person_id)
    disable_person(db(), actor(), person, now())
    return to_person(person, "Přístup je zablokován a všechna přihlášení jsou ukončena.")


@people.post("/<int:person_id>/obnovit")
def enable(person_id: int) -> ResponseReturnValue:
    person = kept_person(db(), actor(), person_id)
    enable_person(db(), actor(), person, now())
    return to_person(person, "Přístup je obnoven.")


@people.route("/<int:person_id>/odchod", methods=["GET", "POST"])
def leave(person_id: int) -> ResponseReturnValue:
    person, form = kept_person(db(), actor(), person_id), LeavingForm(left_on=today())
    if form.validate_on_submit():
        with form.refusals():
            record_leaving(db(), actor(), person, form["left_on"].data, now())
            return to_person(person, "Odchod je zapsán.")
    return render_template("people/leave.html", form=form, person=person)


def _form(organisation: Organisation, details: Details | None = None) -> PersonForm:
    form, jobs = PersonForm(obj=details), jobs_open_to(db(), organisation).values()
    form["jobs"].choices = {job.id: job.name for job in jobs}
    form["supervised"].choices = {job.id: job.name for job in jobs if not job.derived}
    return form


def _typed(form: PersonForm) -> Details:
    # A group with nothing ticked is not sent at all, so only what was sent counts.
    ticked = {name: frozenset(request.form.getlist(name)) for name in ("jobs", "supervised")}
    return Details(**form.data | ticked)
