"""The administrator's pages: organisations, roles and the second factor."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.actor import Role
from d3learn.pages.conflicts import editing
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import page_of_list
from d3learn.people import second_factor
from d3learn.people.forms import OrganisationForm, PolicyForm, RolesForm
from d3learn.people.keeping import kept_organisation, kept_organisations, kept_person, roles_of
from d3learn.people.listing import headcounts
from d3learn.people.models import Organisation, OrganisationKind
from d3learn.people.organisations import Charter, create_organisation, edit_organisation
from d3learn.people.roles import set_roles
from d3learn.people.views.people import to_person

admin = Blueprint("admin", __name__)


@admin.route("/organizace", methods=["GET", "POST"])
@editing
def organisations() -> ResponseReturnValue:
    form = PolicyForm(required=second_factor.staff_need_second_factor(db()))
    form.edits()
    if form.validate_on_submit():
        second_factor.require_second_factor(db(), actor(), "required" in request.form, now())
        flash("Nastavení je uloženo.")
        return redirect(url_for(".organisations"))
    kept = kept_organisations(db(), actor())
    return render_template(
        "people/organisations.html",
        form=form,
        page=page_of_list(kept),
        names={one.id: one.name for one in kept},
        headcounts=headcounts(db()),
    )


@admin.route("/organizace/nova", methods=["GET", "POST"])
def add() -> ResponseReturnValue:
    return _charter_page(None)


@admin.route("/organizace/<int:organisation_id>", methods=["GET", "POST"])
@editing
def edit(organisation_id: int) -> ResponseReturnValue:
    return _charter_page(kept_organisation(db(), actor(), organisation_id))


@admin.route("/lide/<int:person_id>/role", methods=["GET", "POST"])
@editing
def roles(person_id: int) -> ResponseReturnValue:
    person = kept_person(db(), actor(), person_id)
    held = roles_of(db(), person.id)
    form = RolesForm(roles=held)
    form.edits()
    if form.validate_on_submit():
        with form.refusals():
            wanted = {Role(role) for role in request.form.getlist("roles")}
            set_roles(db(), actor(), person, wanted, now())
            response = to_person(person, "Role jsou uloženy.")
            stepped_down = person.id == actor().id and not wanted & {Role.ADMIN, Role.OFFICER}
            return redirect("/ucet") if stepped_down else response
    return render_template("people/roles.html", form=form, person=person, held=held)


@admin.post("/lide/<int:person_id>/zrusit-overeni")
def reset_second_factor(person_id: int) -> ResponseReturnValue:
    person = kept_person(db(), actor(), person_id)
    second_factor.reset_second_factor(db(), actor(), person, now())
    return to_person(person, "Ověření ve dvou krocích je zrušeno. Osoba si je nastaví znovu.")


def _charter_page(organisation: Organisation | None) -> ResponseReturnValue:
    form = OrganisationForm(obj=organisation)
    issuers = {
        one.id: one.name
        for one in kept_organisations(db(), actor())
        if one.kind is OrganisationKind.OSRP and one is not organisation
    }
    form["issuer_id"].choices = {0: "organizace sama"} | issuers
    form["issuer_id"].data = form["issuer_id"].data or 0
    if organisation:
        form.edits({"issuer_id": organisation.issuer_id or 0})
    if form.validate_on_submit():
        with form.refusals():
            kind, issuer_id = OrganisationKind(form["kind"].data), form["issuer_id"].data or None
            charter = Charter(form["name"].data, kind, issuer_id, form["agreement"].data)
            if organisation:
                edit_organisation(db(), actor(), organisation, charter, now())
            else:
                create_organisation(db(), actor(), charter, now())
            flash("Organizace je uložena.")
            return redirect(url_for(".organisations"))
    return render_template("people/organisation.html", form=form, organisation=organisation)
