"""Which organisation a page is about: `?organizace=`, or else the viewer's own."""

from flask import request

from d3learn.pages.context import actor, db
from d3learn.people.keeping import kept_organisations
from d3learn.people.models import Organisation
from d3learn.refusal import NotFound


def choose_organisation(*, served_only: bool = False) -> tuple[Organisation, list[Organisation]]:
    """Also all that could be chosen. `served_only` leaves out an administrator's wider view."""
    kept = kept_organisations(db(), actor())
    kept = [one for one in kept if one.id in actor().organisations or not served_only]
    wanted = request.args.get("organizace") or str(actor().organisation_id)
    for organisation in kept:
        if str(organisation.id) == wanted:
            return organisation, kept
    raise NotFound
