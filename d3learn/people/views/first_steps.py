"""What a new installation's administrator and officer should do first."""

from flask import render_template

from d3learn.actor import Role
from d3learn.pages.context import actor, db, now
from d3learn.pages.slots import fills
from d3learn.people.inviting import uninvited_staff
from d3learn.people.listing import has_plain_staff, unfilled_roles


@fills("home", order=5)
def _first_steps() -> str:
    administrator, officer = (role in actor().roles for role in (Role.ADMIN, Role.OFFICER))
    if not (administrator or officer):
        return ""
    return render_template(
        "people/first_steps.html",
        unfilled=unfilled_roles(db()) if administrator else [],
        uninvited=uninvited_staff(db(), now()) if administrator else [],
        nobody=officer and not has_plain_staff(db(), actor().organisations),
    )
