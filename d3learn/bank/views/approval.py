from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from d3learn.bank.approving import approve_seen
from d3learn.bank.catalogue import catalogue, questions_of, units_of
from d3learn.bank.shelves import next_to_approve, shelves_of
from d3learn.czech import plural
from d3learn.pages.context import actor, db, now
from d3learn.pages.paging import page_of_list
from d3learn.pages.responses import local_path

approval = Blueprint("approval", __name__)

PAGE_SIZE = 200  # a shipped chapter fits one page


@approval.get("/otazky/schvalovani/<shelf_slug>")
def chapter(shelf_slug: str) -> str:
    shelves = shelves_of(catalogue(db(), actor().organisation_id))
    shelf = shelves.get(shelf_slug) or abort(404)
    page = page_of_list([e for e in shelf.waiting if not e.question.family], PAGE_SIZE)
    earlier = [entry.approved_version_id for entry in page.rows if entry.approved_version_id]
    return render_template(
        "bank/approval.html",
        shelf=shelf,
        page=page,
        families=units_of(e for e in shelf.waiting if e.question.family).values(),
        approved=questions_of(db(), earlier),
        following=next_to_approve(shelves, shelf_slug),
    )


@approval.post("/otazky/schvaleni")
def approve() -> ResponseReturnValue:
    seen = set(request.form.getlist("version", type=int))
    approved = approve_seen(db(), actor(), seen, now())
    if approved:
        flash(f"Pro zkoušky jste schválili {plural(approved, 'otázku', 'otázky', 'otázek')}.")
    if stale := len(seen) - approved:
        changed = plural(stale, "otázku", "otázky", "otázek")
        flash(f"Někdo mezitím změnil nebo vyřadil {changed}. Změny schváleny nejsou.", "warning")
    if not seen:
        flash("Neoznačili jste žádnou otázku.", "warning")
    return redirect(local_path(request.form.get("next") or _after(request.form.get("shelf", ""))))


def _after(slug: str) -> str:
    """The same chapter while anything in it waits, then the next one."""
    shelves = shelves_of(catalogue(db(), actor().organisation_id))
    shelf = shelves.get(slug)
    if shelf and not shelf.waiting:
        shelf = next_to_approve(shelves, slug)
    return (
        url_for(".chapter", shelf_slug=shelf.slug) if shelf else url_for("bank.browsing.chapters")
    )
